// Turns records of three names and a cost into a problem, whatever kind of table they came from.
import type { Shape } from "../../../problem/problem";
import type { Cell, Line } from "../../cells/cell";
import { CostReader } from "../../cells/cost-reader";
import { Axis, nameOf, usefulLabels } from "../../cells/names";
import { cellCount, checkSize } from "../../common/checks";
import { FormatError } from "../../common/errors";
import type { ReadOptions, ReadProblem, Source } from "../../common/types";

/** `names` may be one array that is refilled for each record. */
export type RecordVisitor = (names: readonly Cell[], cost: Cell, line: Line) => void;

export interface Records {
  /** Visits the same records each time. `axes` has the names that were seen so far. */
  scan(visit: RecordVisitor, axes: readonly Axis[]): void;
  delimiter?: string;
}

export function readTriples(records: Records, options: ReadOptions, source: Source): ReadProblem {
  const axes = [0, 1, 2].map(() => new Axis(options.mergeSimilar));
  const sizes = (): Shape => axes.map((axis) => axis.names.length) as Shape;
  const reader = new CostReader(options, records.delimiter);
  records.scan((names, cost, line) => {
    for (let axis = 0; axis < 3; axis++) {
      if (axes[axis].find(names[axis]) !== undefined) continue;
      axes[axis].add(names[axis], line);
      checkSize(sizes());
    }
    reader.observe(cost, line);
  }, axes);
  const shape = sizes();
  if (shape[0] === 0) throw new FormatError("noCosts");
  for (const axis of axes) axis.sortIndices();

  const cellOf = (names: readonly Cell[]): number =>
    axes.reduce((cell, axis, at) => cell * shape[at] + (axis.find(names[at]) ?? 0), 0);
  const costs = new Float64Array(cellCount(shape)).fill(Number.NaN);
  records.scan((names, text, line) => {
    const cell = cellOf(names);
    const cost = reader.read(text, line);
    if (!Number.isNaN(costs[cell]) && costs[cell] !== cost) {
      // Looking for the earlier line now saves keeping a line number for every cell.
      const triple = names.map(nameOf).join(", ");
      records.scan((earlier, _, first) => {
        if (cellOf(earlier) !== cell) return;
        throw new FormatError("duplicateTriple", { line, text: triple, first });
      }, axes);
    }
    costs[cell] = cost;
  }, axes);

  let absent = 0;
  for (let cell = 0; cell < costs.length; cell++) {
    if (!Number.isNaN(costs[cell])) continue;
    costs[cell] = Infinity;
    absent++;
  }
  // In a full table each of two similar names has all its own triples, so they are really two.
  const similar = axes.find((axis) => axis.similar)?.similar;
  if (similar && absent > 0 && options.mergeSimilar === undefined) {
    throw new FormatError("similarNames", similar, [
      { mergeSimilar: true },
      { mergeSimilar: false },
    ]);
  }
  const labels = usefulLabels(axes.map((axis) => axis.names));
  return { shape, costs, labels, source: { ...source, absent, decimal: reader.decimal } };
}
