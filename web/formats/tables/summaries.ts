// A row, column or sheet that sums up the others would pass for one more job, day or person.
import type { Shape } from "../../problem/problem";
import { isText } from "../cells/cell";
import { SUMMARY } from "../cells/words";
import { toShape } from "../common/checks";
import { warned, warning } from "../common/errors";
import type { ReadOptions, ReadProblem } from "../common/types";

/** Fewer sums than this may agree by chance. */
const TELLING_LINES = 6;
/** A mean is often rounded to one decimal. */
const ROUNDING = 0.051;

/** Whether a member's every cost is the others' sum, mean, least or greatest. */
function sumsUp({ shape, costs }: ReadProblem, axis: number, member: number, others: number[]) {
  const stride = [shape[1] * shape[2], shape[2], 1][axis];
  let kinds = [0, 1, 2, 3];
  let telling = 0;
  for (let line = 0; line < costs.length / shape[axis] && kinds.length > 0; line++) {
    const start = Math.floor(line / stride) * stride * shape[axis] + (line % stride);
    const values = others.map((at) => costs[start + at * stride]).filter(Number.isFinite);
    if (values.length === 0) continue;
    const sum = values.reduce((a, b) => a + b);
    const [least, most] = [Math.min, Math.max].map((pick) => values.reduce((a, b) => pick(a, b)));
    const expected = [sum, sum / values.length, least, most];
    const slack = Math.min(ROUNDING, Math.abs(sum) / 1000);
    kinds = kinds.filter(
      (kind) => Math.abs(costs[start + member * stride] - expected[kind]) <= slack,
    );
    if (least < most) telling++;
  }
  return kinds.length > 0 && telling >= TELLING_LINES;
}

function without(
  problem: ReadProblem,
  labels: readonly (readonly string[])[],
  omit: Set<string>,
): ReadProblem {
  const kept = labels.map((names) => [...names.keys()].filter((at) => !omit.has(names[at])));
  const shape: Shape = toShape(kept.map(({ length }) => length));
  const [, rows, columns] = problem.shape;
  const costs = new Float64Array(shape[0] * shape[1] * shape[2]);
  let cell = 0;
  for (const k of kept[0])
    for (const i of kept[1])
      for (const j of kept[2]) costs[cell++] = problem.costs[(k * rows + i) * columns + j];
  return {
    ...problem,
    shape,
    costs,
    labels: kept.map((all, axis) => all.map((at) => labels[axis][at])),
  };
}

/** Leaves out the names in `omit`. If that is not given, warns of those that look like summaries. */
export function withoutSummaries(problem: ReadProblem, { omit }: ReadOptions): ReadProblem {
  const { labels, source, uses, rules } = problem;
  if (!labels || uses || rules || !/^(?:long|stacked)$/.test(source.format)) return problem;
  if (omit) return without(problem, labels, new Set(omit));
  const found = labels.flatMap((names, axis) => {
    const plain = [...names.keys()].filter((at) => !SUMMARY.test(names[at]));
    const isSummary = (end: number): boolean =>
      isText(names[end]) &&
      sumsUp(
        problem,
        axis,
        end,
        plain.filter((at) => at !== end),
      );
    const end = plain.length > 2 ? [plain[plain.length - 1], plain[0]].find(isSummary) : undefined;
    return names.filter((name, at) => at === end || SUMMARY.test(name));
  });
  if (found.length === 0) return problem;
  return warned(problem, warning("summary", { text: found.join(", ") }, [{ omit: found }]));
}
