// Checks of a problem's size and costs, whatever format it has.
import { limits, type Shape } from "../../problem/problem";
import { FormatError, type Params } from "./errors";
import { Misfits } from "./misfits";
import type { ReadOptions, ReadProblem } from "./types";

/** Call before taking memory for a problem of this size. */
export function checkSize(sizes: readonly number[]): void {
  if (sizes.reduce((product, size) => product * size, 1) > limits.cells) {
    throw new FormatError("tooManyCells", { size: sizes.join(" × "), limit: limits.cells });
  }
}

export function notThreeAxes(sizes: readonly unknown[], choices?: ReadOptions[]): FormatError {
  const count = sizes.length;
  const params = { size: sizes.slice(0, 9).map(Number).join(", "), count };
  if (count > 3) return new FormatError("notThreeAxes.many", params, choices);
  return new FormatError(count === 2 ? "notThreeAxes.two" : "notThreeAxes", params, choices);
}

export function toShape(sizes: readonly unknown[]): Shape {
  if (sizes.length !== 3 || !sizes.every((size) => Number.isInteger(size) && Number(size) > 0)) {
    throw notThreeAxes(sizes);
  }
  const shape = [...sizes] as Shape;
  checkSize(shape);
  return shape;
}

export function cellCount([layers, rows, columns]: readonly number[]): number {
  return layers * rows * columns;
}

export function isCube(count: number): boolean {
  return Math.round(Math.cbrt(count)) ** 3 === count;
}

export function isForbidden(cost: number, maximize: boolean | undefined): boolean {
  return cost === Infinity || (cost === -Infinity && maximize === true);
}

function placeOf([, rows, columns]: readonly number[], cell: number): Params {
  return {
    k: Math.floor(cell / (rows * columns)) + 1,
    i: (Math.floor(cell / columns) % rows) + 1,
    j: (cell % columns) + 1,
  };
}

export function badCell(shape: readonly number[], cell: number, value: unknown): FormatError {
  const text = typeof value === "object" && value !== null ? "[…]" : String(value);
  const choices = value === -Infinity ? [{ maximize: true }] : [];
  return new FormatError("badCell", { ...placeOf(shape, cell), text }, choices);
}

/**
 * Checks costs that came with no lines to point at. Forbidden cells all become Infinity, which
 * stays forbidden if the user then switches between minimising and maximising. `words` has what
 * stood in the cells that are NaN.
 */
export function settleCosts(
  shape: Shape,
  costs: Float64Array,
  options: ReadOptions = {},
  words?: readonly unknown[],
): void {
  const misfits = new Misfits(options);
  for (let cell = 0; cell < costs.length; cell++) {
    const cost = costs[cell];
    const sound = Math.abs(cost) <= limits.cost;
    if (sound && !misfits.forbidden) continue;
    if (isForbidden(cost, options.maximize)) {
      costs[cell] = Infinity;
      continue;
    }
    const text = String(words?.[cell] ?? cost);
    if (misfits.forbidden?.has(text)) costs[cell] = Infinity;
    else if (cost === -Infinity) throw badCell(shape, cell, cost);
    else if (!sound) misfits.add(text, "badCell", placeOf(shape, cell));
  }
  misfits.check();
}

export function sameProblems(first: ReadProblem[], second: ReadProblem[]): boolean {
  const outline = (problems: ReadProblem[]): string =>
    JSON.stringify(
      problems.map(({ shape, labels, axes, maximize }) => [shape, labels, axes, maximize]),
    );
  return (
    outline(first) === outline(second) &&
    first.every(({ costs }, at) => costs.every((cost, cell) => cost === second[at].costs[cell]))
  );
}
