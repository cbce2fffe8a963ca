// 1:30 is the name of a slot in one table and a cost in another, and a table may have both.
import { asDuration, type Cell, isClock, isNumber } from "../cells/cell";
import type { Row } from "../cells/table";
import { attempt, FormatError, orThrow } from "../common/errors";
import type { ReadProblem } from "../common/types";

export type Respell = (row: Row) => Row;

/** A smaller table may fill a grid by chance, whichever column is taken for the cost. */
const TELLING_CELLS = 16;

const markDurations: Respell = (row) => ({ ...row, cells: row.cells.map(asDuration) });

function cellsOf(problems: ReadProblem[]): number {
  return problems.reduce((sum, { costs }) => sum + costs.length, 0);
}

/** Reads times as names only. If that fails or leaves gaps, lets them be numbers too, and compares. */
export function withDurations(head: Row[], read: (respell?: Respell) => ReadProblem[]) {
  const count = (test: (cell: Cell) => boolean): number =>
    head.reduce((sum, { cells }) => sum + cells.filter(test).length, 0);
  const times = count(isClock);
  if (times === 0) return read();
  const asNames = attempt(read);
  const failed = asNames instanceof FormatError;
  if (!failed && !asNames.some(({ source }) => source.absent)) return asNames;
  const asCosts = attempt(() => read(markDurations));
  const needed = failed && (times > count(isNumber) || isClock(asNames.params.text ?? ""));
  if (asCosts instanceof FormatError) return orThrow(needed ? asCosts : asNames);
  const used = asCosts[0].source.warnings?.some(({ code }) => code === "durations");
  // Costs come last: times to the left of a column of numbers are slots.
  const denser = (than: ReadProblem[]): boolean =>
    Number(asCosts[0].source.costColumn) > Number(than[0].source.costColumn) &&
    cellsOf(than) >= TELLING_CELLS &&
    (!asCosts[0].source.absent || cellsOf(asCosts) * 2 <= cellsOf(than));
  const better = failed ? needed || !asNames.findings : denser(asNames);
  return used && better ? asCosts : orThrow(asNames);
}
