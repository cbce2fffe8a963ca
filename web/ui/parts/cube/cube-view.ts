import type { Angles, CubeSpec } from "./cube-spec";

export type Spot = [x: number, y: number];

/** How far apart the layers lie once they are stacked, and before they close, in cube sides. */
const openHeight = 1.9;
const gapBetweenGrids = 0.18;
/** The part of the fold in which the grids stack; in the rest, the stack closes. */
const stacking = 0.6;
/** However unequal the axes, none is drawn shorter than this part of the longest. */
const shortestSide = 0.4;

export function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

function ease(share: number): number {
  const within = Math.max(0, Math.min(share, 1));
  return within * within * (3 - 2 * within);
}

/** An orthographic view of the cube, fitted into a box on the screen. */
export class CubeView {
  /** How far the grids have been stacked, and how far the stack has closed, each from 0 to 1. */
  readonly stacked: number;
  readonly closed: number;
  private readonly sides: number[];
  private readonly yaw: number;
  private readonly pitch: number;
  private scale = 1;
  private origin: Spot = [0, 0];

  constructor(
    private readonly spec: CubeSpec,
    angles: Angles,
    box: { left: number; top: number; width: number; height: number },
  ) {
    const { shape, fold = 1 } = spec;
    this.stacked = ease(fold / stacking);
    this.closed = ease((fold - stacking) / (1 - stacking));
    this.sides = shape.map((length) => Math.max(length / Math.max(...shape), shortestSide));
    this.yaw = angles.yaw * this.stacked;
    this.pitch = mix(Math.PI / 2, angles.pitch, this.stacked);

    const corners = [0, shape[0] - 1].flatMap((layer) =>
      [0, 1].flatMap((depth) => this.corners().map(([i, j]) => this.at(layer, depth, i, j))),
    );
    // The closed cube gets room for every turn, so that it keeps its size while it is turned.
    const diagonal = Math.hypot(this.sides[1], this.sides[2]);
    const turning = [
      diagonal,
      diagonal * Math.sin(this.pitch) + this.sides[0] * Math.cos(this.pitch),
    ];
    const [width, height] = [0, 1].map((axis) =>
      mix(2 * Math.max(...corners.map((spot) => Math.abs(spot[axis]))), turning[axis], this.closed),
    );
    this.scale = Math.max(0, Math.min(box.width / width, box.height / height));
    this.origin = [box.left + box.width / 2, box.top + box.height / 2];
  }

  /** Of a layer, in order around it, as (row, column). */
  corners(): Spot[] {
    const [, rows, columns] = this.spec.shape;
    return [
      [0, 0],
      [0, columns],
      [rows, columns],
      [rows, 0],
    ];
  }

  /** A point of a layer, at a depth in it from 0 (its top) to 1. Rows and columns may be fractions. */
  at(layer: number, depth: number, row: number, column: number): Spot {
    const { sides, stacked, closed, yaw, pitch } = this;
    const [layers, rows, columns] = this.spec.shape;
    const fromMiddle = layer - (layers - 1) / 2;
    const thickness = sides[0] / layers;
    const y =
      fromMiddle * thickness * mix(openHeight, 1, closed) * stacked +
      (depth - 0.5) * thickness * closed;
    const z = (row / rows - 0.5) * sides[1];
    const x = (column / columns - 0.5) * sides[2];
    const aside = fromMiddle * (sides[2] + gapBetweenGrids) * (1 - stacked);
    const toward = x * Math.sin(yaw) + z * Math.cos(yaw);
    return [
      this.origin[0] + this.scale * (aside + x * Math.cos(yaw) - z * Math.sin(yaw)),
      this.origin[1] + this.scale * (toward * Math.sin(pitch) + y * Math.cos(pitch)),
    ];
  }

  /** Which end of the rows and which of the columns faces the viewer, each 0 or 1. */
  get nearEnds(): Spot {
    return [Number(Math.cos(this.yaw) >= 0), Number(Math.sin(this.yaw) >= 0)];
  }

  /** The length of a cell along each axis, in pixels. */
  get cellSizes(): number[] {
    return this.sides.map((side, axis) => (this.scale * side) / this.spec.shape[axis]);
  }
}
