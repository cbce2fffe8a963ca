// The flags that would make room, where a whole axis has too little.
import { usesOf } from "../../formats/common/conditions";
import type { Problem } from "../../problem/problem";
import { axisName, indices } from "../common/names";
import { shellWord } from "../common/text";

export function usesFlag(problem: Problem, axis: number, range: string): string {
  return `--uses ${shellWord(`${axisName(problem, axis)}=${range}`)}`;
}

function limitsOf(problem: Problem, axis: number): [min: number, max: number][] {
  return indices(problem.shape[axis]).map((index) => usesOf(problem, axis, index));
}

function roomFlags(problem: Problem, need: number): string[] {
  return problem.shape.flatMap((size, axis) =>
    limitsOf(problem, axis).reduce((room, [, max]) => room + max, 0) < need
      ? usesFlag(problem, axis, `0..${Math.ceil(need / size)}`)
      : [],
  );
}

/** For the triples that the minima call for. */
export function roomForMinima(problem: Problem): string[] {
  const needs = indices(3).map((axis) =>
    limitsOf(problem, axis).reduce((need, [min]) => need + min, 0),
  );
  const flags = roomFlags(problem, Math.max(...needs));
  return flags.length > 0 ? [`To make room, add ${flags.join(" ")}`] : [];
}

/** For every member of the longest axis whose members take one triple each. */
export function roomForAll(problem: Problem): string[] {
  const { shape } = problem;
  const [axis] = indices(3)
    .filter((each) => limitsOf(problem, each).every(([, max]) => max === 1))
    .sort((a, b) => shape[b] - shape[a]);
  const flags = axis === undefined ? [] : roomFlags(problem, shape[axis]);
  if (flags.length === 0) return [];
  return [
    `To place every ${axisName(problem, axis)}, add ${usesFlag(problem, axis, "1")} ${flags.join(" ")}`,
  ];
}
