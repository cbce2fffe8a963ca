// The file's own words for its axes and members, and numbers from 1 where it has none.
import { DEFAULT_AXES } from "../../formats/cells/words";
import type { Problem } from "../../problem/problem";

export function axisName({ axes }: Problem, axis: number): string {
  return axes?.[axis] || DEFAULT_AXES[axis];
}

export function memberName({ labels }: Problem, axis: number, index: number): string {
  return labels?.[axis][index] ?? `${index + 1}`;
}

export function tripleNames(problem: Problem, triple: readonly number[]): string[] {
  return triple.map((index, axis) => memberName(problem, axis, index));
}

export function tripleText(problem: Problem, triple: readonly number[]): string {
  return `(${tripleNames(problem, triple).join(", ")})`;
}

export function indices(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}
