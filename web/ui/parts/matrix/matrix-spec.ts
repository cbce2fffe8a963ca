import type { Triple } from "../../../problem/problem";

export type Cell = [row: number, column: number];

/** One layer's numbers, with what the step has made of its cells. */
export interface MatrixSpec {
  name: string;
  columns: number;
  /** Infinity is a forbidden cell. */
  values: ArrayLike<number>;
  format(value: number): string;
  /** From 0 to 1: how much a value stands out. */
  heat(value: number): number;
  /** Probabilities: few cells matter. */
  sparse?: boolean;
  usedRows: Set<number>;
  usedColumns: Set<number>;
  chosen?: Cell | null;
  greedy?: Cell | null;
  picked?: Cell | null;
  R?: ArrayLike<number>;
  S?: ArrayLike<number>;
  formatSum?(sum: number): string;
}

export function sameCell(a: Cell | null | undefined, [row, column]: Cell): boolean {
  return a?.[0] === row && a[1] === column;
}

/** Low values stand out, the lowest few most of all. */
export function heatOfLow(values: ArrayLike<number>): MatrixSpec["heat"] {
  let [low, high] = [Infinity, -Infinity];
  for (let cell = 0; cell < values.length; cell++) {
    if (values[cell] === Infinity) continue;
    low = Math.min(low, values[cell]);
    high = Math.max(high, values[cell]);
  }
  return (value) => {
    const share = high > low ? (high - value) / (high - low) : 0;
    return share * share * share;
  };
}

/** The root keeps small probabilities visible beside large ones. */
export const heatOfProbability = Math.sqrt;

export function cellOf(triple: Triple | null): Cell | null {
  return triple && [triple[1], triple[2]];
}

export function usedBy(cells: Triple[]): Pick<MatrixSpec, "usedRows" | "usedColumns"> {
  return {
    usedRows: new Set(cells.map((cell) => cell[1])),
    usedColumns: new Set(cells.map((cell) => cell[2])),
  };
}
