// A problem made, or made again, from three typed lists of names.
import type { Shape } from "../../../problem/problem";
import { cellIndex, type Posed } from "../../../worker/instance";
import { commonLimit, limitsOf, usesOf } from "./limits";

export function labelsOf({ shape, labels }: Posed): readonly (readonly string[])[] {
  return labels ?? shape.map((length) => Array.from({ length }, (_, index) => `${index + 1}`));
}

/** A name that both lists have stands for itself, and any other for its nearest such neighbours. */
function spotsOf(names: readonly string[], others: readonly string[]): string[] {
  const shared = (name: string) => others.includes(name);
  return names.map((name, place) =>
    shared(name)
      ? name
      : `${names.slice(0, place).findLast(shared)}\n${names.slice(place).find(shared)}`,
  );
}

/** For each name its old place, or −1. Names are renamed only where as many came as went. */
export function origins(before: readonly string[], after: string[]): number[] {
  const [was, is] = [spotsOf(before, after), spotsOf(after, before)];
  return is.map((spot, place) => {
    const [went, came] = [was, is].map((spots) =>
      [...spots.keys()].filter((at) => spots[at] === spot),
    );
    return went.length === came.length ? went[came.indexOf(place)] : -1;
  });
}

export function blankProblem(axes: string[], labels: string[][]): Posed {
  const shape = labels.map(({ length }) => length) as Shape;
  return { shape, costs: new Float64Array(shape[0] * shape[1] * shape[2]), axes, labels };
}

/** Costs, limits and rules follow their members. A new member has no allowed triple yet. */
export function relisted(problem: Posed, axes: string[], labels: string[][]): Posed {
  const from = labelsOf(problem).map((before, axis) => origins(before, labels[axis]));
  const costs = from[0].flatMap((k) =>
    from[1].flatMap((i) =>
      from[2].map((j) =>
        Math.min(k, i, j) < 0 ? Infinity : problem.costs[cellIndex(problem.shape, [k, i, j])],
      ),
    ),
  );
  const limits = limitsOf(problem).map((members, axis) =>
    from[axis].map((origin) => members[origin] ?? commonLimit(members)),
  );
  const [fix, ban] = [problem.rules?.fix, problem.rules?.ban].map((lines) =>
    lines
      ?.map((line) => line.map((index, axis) => from[axis].indexOf(index)))
      .filter((line) => !line.includes(-1)),
  );
  return {
    ...problem,
    ...blankProblem(axes, labels),
    costs: Float64Array.from(costs),
    uses: problem.uses && usesOf(limits),
    rules: { ...problem.rules, fix, ban },
  };
}
