/** Layers, rows, columns. */
export type Shape = [layers: number, rows: number, columns: number];

/** A cell, counted from 0. */
export type Triple = [k: number, i: number, j: number];

export type Samples = Float64Array | readonly number[];

/** A problem is plain data. */
export interface Problem {
  shape: readonly number[];
  /**
   * Cell [k][i][j] is at (k * rows + i) * columns + j. Infinity forbids a cell, and so does
   * -Infinity when maximising.
   */
  costs: Float64Array | readonly number[];
  maximize?: boolean;
  /** The names of the layers, of the rows and of the columns. */
  labels?: readonly (readonly string[])[];
  /** What the three axes are, such as ["Teacher", "Class", "Period"]. */
  axes?: readonly string[];
  name?: string;
}

/** A problem as axial3 itself hands it out. */
export interface DenseProblem extends Problem {
  shape: Shape;
  costs: Float64Array;
}

export interface Assignment {
  /** null where there is no full assignment. */
  cost: number | null;
  triples: Triple[];
}

export const limits = {
  cells: 256 ** 3,
  /** The greatest magnitude of an allowed cost. */
  cost: 1e300,
  iterations: 100_000,
  fileBytes: 256 * 2 ** 20,
} as const;
