import type { Triple } from "../../../problem/problem";

/** A problem as a solid: layers from the top down, with an assignment's cells inside. */
export interface CubeSpec {
  /** The picture in words. */
  description: string;
  shape: Triple;
  /** What the layers, the rows and the columns are called, and each member where they have names. */
  axes: readonly string[];
  names?: readonly (readonly string[])[];
  cells: readonly Triple[];
  /** Drawn in outline, to compare with. */
  outlined?: readonly Triple[];
  /** A cell whose three planes are shown: no other cell may lie in them. */
  focus?: Triple | null;
  /** From 0, the layers flat and side by side, to 1, the closed cube. 1 unless given. */
  fold?: number;
  /** What is written in a cell while the layers are apart. */
  text?(cell: Triple): string;
}

export interface Angles {
  yaw: number;
  pitch: number;
}
