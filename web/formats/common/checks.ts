// Checks of a problem's size and costs, whatever format it has.
import { limits, type Shape } from "../../problem/problem";
import { FormatError } from "./errors";

/** Call before taking memory for a problem of this size. */
export function checkSize(sizes: readonly number[]): void {
  if (sizes.reduce((product, size) => product * size, 1) > limits.cells) {
    throw new FormatError("tooManyCells", { size: sizes.join(" × "), limit: limits.cells });
  }
}

export function toShape(sizes: readonly unknown[]): Shape {
  if (sizes.length !== 3 || !sizes.every((size) => Number.isInteger(size) && Number(size) > 0)) {
    throw new FormatError("notThreeAxes", { size: sizes.slice(0, 9).map(Number).join(", ") });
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

export function badCell(shape: readonly number[], cell: number, value: unknown): FormatError {
  const [, rows, columns] = shape;
  const params = {
    k: Math.floor(cell / (rows * columns)) + 1,
    i: (Math.floor(cell / columns) % rows) + 1,
    j: (cell % columns) + 1,
    text: typeof value === "object" && value !== null ? "[…]" : String(value),
  };
  return new FormatError("badCell", params, value === -Infinity ? [{ maximize: true }] : []);
}

/**
 * Checks costs that came with no lines to point at. Forbidden cells all become Infinity, which
 * stays forbidden if the user then switches between minimising and maximising.
 */
export function settleCosts(shape: Shape, costs: Float64Array, maximize?: boolean): void {
  for (let cell = 0; cell < costs.length; cell++) {
    const cost = costs[cell];
    if (isForbidden(cost, maximize)) costs[cell] = Infinity;
    else if (!(Math.abs(cost) <= limits.cost)) throw badCell(shape, cell, cost);
  }
}
