// Turns records of three names and a cost into a problem, whatever kind of table they came from.
import type { Shape } from "../../../problem/problem";
import type { Cell, Line } from "../../cells/cell";
import { CostReader } from "../../cells/cost-reader";
import { Axis, nameOf, usefulLabels } from "../../cells/names";
import { findSlips } from "../../cells/slips";
import { cellCount, checkSize } from "../../common/checks";
import { FormatError, warning } from "../../common/errors";
import type { Finding, ReadOptions, ReadProblem, Source } from "../../common/types";

/** `names` may be one array that is refilled for each record. */
export type RecordVisitor = (names: readonly Cell[], cost: Cell, line: Line) => void;

export interface Records {
  /** Visits the same records each time. `axes` has the names that were seen so far. */
  scan(visit: RecordVisitor, axes: readonly Axis[]): void;
  delimiter?: string;
}

/** The most slips that a question lists. */
const MOST_FINDINGS = 20;
/** The choice in each warning costs a reading. */
const MOST_WARNINGS = 5;

function shapeOf(axes: Axis[]): Shape {
  return axes.map((axis) => axis.names.length) as Shape;
}

/** The costs in array order, with NaN for each triple that is not listed. */
function place(records: Records, axes: Axis[], reader: CostReader): Float64Array {
  const shape = shapeOf(axes);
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
  return costs;
}

function straysOf(axes: Axis[], costs: Float64Array) {
  const names = axes.map((axis) => axis.names);
  return findSlips(costs, shapeOf(axes), names).map(({ axis, stray, meant, count, isSure }) => {
    const finding = { text: names[axis][stray], other: names[axis][meant], count };
    return { axis, isSure, finding, line: axes[axis].lines.get(finding.text) ?? 1 };
  });
}

/** Asks about names that are all but certainly slips. Of the others, a warning is enough. */
function askAboutNames(axes: Axis[], strays: ReturnType<typeof straysOf>): void {
  const similar = axes.flatMap(({ similar, lines }) =>
    similar.map((finding) => ({ finding, line: lines.get(finding.text) ?? 1 })),
  );
  const known = new Set(similar.flatMap(({ finding }) => [finding.text, finding.other]));
  const sure = strays.filter(({ isSure, finding }) => isSure && !known.has(finding.text));
  const suspects: { finding: Finding; line: Line }[] = [...similar, ...sure];
  if (suspects.length === 0) return;
  const [{ finding, line }] = suspects;
  const merge = sure.map((stray) => stray.finding.text);
  const isMixed = /[a-z][а-я]|[а-я][a-z]/i.test(`${finding.text} ${finding.other}`);
  throw new FormatError(
    isMixed ? "similarNames.alphabets" : finding.count ? "similarNames.rare" : "similarNames",
    { ...finding, line },
    [{ mergeSimilar: true, ...(merge.length > 0 && { merge }) }, { mergeSimilar: false }],
    suspects.slice(0, MOST_FINDINGS).map((suspect) => suspect.finding),
  );
}

export function readTriples(records: Records, options: ReadOptions, source: Source): ReadProblem {
  const axes = [0, 1, 2].map(() => new Axis(options.mergeSimilar));
  const reader = new CostReader(options, records.delimiter);
  records.scan((names, cost, line) => {
    for (let axis = 0; axis < 3; axis++) {
      if (axes[axis].find(names[axis]) !== undefined) continue;
      axes[axis].add(names[axis], line);
      checkSize(shapeOf(axes));
    }
    reader.observe(cost, line);
  }, axes);
  if (axes[0].names.length === 0) throw new FormatError("noCosts");
  for (const axis of axes) axis.sortIndices();
  let costs = place(records, axes, reader);
  const { decimal, warnings = [] } = reader.finish();

  // In a full table each of two similar names has all its own triples, so they are really two.
  const { mergeSimilar, merge } = options;
  if ((merge || mergeSimilar !== false) && costs.includes(Number.NaN)) {
    const strays = straysOf(axes, costs);
    if (mergeSimilar === undefined && !merge) askAboutNames(axes, strays);
    const chosen = new Set(merge);
    const merged = strays.filter(({ finding }) => chosen.has(finding.text));
    for (const [at, axis] of axes.entries()) {
      const own = merged.filter((stray) => stray.axis === at);
      axis.merge(new Map(own.map(({ finding }) => [finding.text, finding.other])));
    }
    if (merged.length > 0) costs = place(records, axes, reader);
    for (const { finding, line } of strays.slice(0, MOST_WARNINGS)) {
      const choice = { merge: [...chosen, finding.text] };
      warnings.push(
        chosen.has(finding.text)
          ? warning("mergedName", finding)
          : warning("rareName", { ...finding, line }, [choice]),
      );
    }
  }

  let absent = 0;
  for (let cell = 0; cell < costs.length; cell++) {
    if (!Number.isNaN(costs[cell])) continue;
    costs[cell] = Infinity;
    absent++;
  }
  const labels = usefulLabels(axes.map((axis) => axis.names));
  return { shape: shapeOf(axes), costs, labels, source: { ...source, absent, decimal, warnings } };
}
