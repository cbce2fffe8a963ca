import type { Triple } from "../../../problem/problem";
import { channels, fontFamily, type Palette } from "../../state/palette";
import { drawLabels, labelWidth } from "./cube-labels";
import type { Angles, CubeSpec } from "./cube-spec";
import { CubeView, mix, type Spot } from "./cube-view";

/** Beyond this many, the lines between members would only be a grey wash. */
export const mostLines = 24;
/** A cell of a large cube is drawn larger than life. */
const smallestCellPixels = 6;
/** A block is smaller than its cell, so that two which line up on the screen are still told apart. */
const blockShare = 0.8;

function shade(colour: string, toward: number, share: number): string {
  return `rgb(${channels(colour).map((value) => Math.round(mix(value, toward, share)))})`;
}

class Painter {
  constructor(
    private readonly context: CanvasRenderingContext2D,
    private readonly spec: CubeSpec,
    private readonly view: CubeView,
    private readonly palette: Palette,
  ) {}

  private trace(spots: Spot[]): void {
    this.context.beginPath();
    for (const spot of spots) this.context.lineTo(...spot);
    this.context.closePath();
  }

  private fill(spots: Spot[], colour: string, alpha = 1): void {
    this.trace(spots);
    Object.assign(this.context, { fillStyle: colour, globalAlpha: alpha }).fill();
  }

  private stroke(spots: Spot[], colour: string, alpha = 1, lineWidth = 1): void {
    this.trace(spots);
    Object.assign(this.context, { strokeStyle: colour, globalAlpha: alpha, lineWidth }).stroke();
  }

  private square(layer: number, depth: number, [i, j]: Spot, [down, across]: Spot): Spot[] {
    const corners: Spot[] = [
      [i, j],
      [i, j + across],
      [i + down, j + across],
      [i + down, j],
    ];
    return corners.map((corner) => this.view.at(layer, depth, ...corner));
  }

  /** A vertical rectangle through every layer. */
  private wall(from: Spot, to: Spot): Spot[] {
    const { view } = this;
    const last = this.spec.shape[0] - 1;
    return [
      view.at(0, 0, ...from),
      view.at(0, 0, ...to),
      view.at(last, 1, ...to),
      view.at(last, 1, ...from),
    ];
  }

  private grid(layer: number, depth: number, alpha: number): void {
    const { view, palette } = this;
    const [, rows, columns] = this.spec.shape;
    const whole = this.square(layer, depth, [0, 0], [rows, columns]);
    this.fill(whole, palette.panel, 0.8 * alpha);
    const line = (from: Spot, to: Spot) =>
      this.stroke(
        [view.at(layer, depth, ...from), view.at(layer, depth, ...to)],
        palette.edge,
        0.4 * alpha,
      );
    for (let i = 1; i < rows && rows <= mostLines; i++) line([i, 0], [i, columns]);
    for (let j = 1; j < columns && columns <= mostLines; j++) line([0, j], [rows, j]);
    this.stroke(whole, palette.edge, alpha);
  }

  /** The two far walls, ruled by layer, and the floor, on which each cell casts a shadow. */
  room(cells: readonly Triple[]): void {
    const { view, palette } = this;
    const { closed } = view;
    const [layers, rows, columns] = this.spec.shape;
    const [i, j] = [(1 - view.nearEnds[0]) * rows, (1 - view.nearEnds[1]) * columns];
    for (const [from, to] of [
      [
        [i, 0],
        [i, columns],
      ],
      [
        [0, j],
        [rows, j],
      ],
    ] as [Spot, Spot][]) {
      this.fill(this.wall(from, to), palette.panel, 0.6 * closed);
      this.stroke(this.wall(from, to), palette.edge, 0.7 * closed);
      for (let k = 1; k < layers && layers <= mostLines; k++) {
        this.stroke([view.at(k, 0, ...from), view.at(k, 0, ...to)], palette.edge, 0.3 * closed);
      }
    }
    this.grid(layers - 1, 1, closed);
    for (const [k, row, column] of cells) {
      const [, down, across] = this.extents().map((extent) => Math.max(extent / 2, 1));
      this.fill(
        this.square(layers - 1, 1, [row, column], [down, across]),
        palette.accent,
        0.25 * closed,
      );
      if (layers > mostLines) continue;
      const plumb = [k, layers - 1].map((layer) => view.at(layer, 1, row + 0.5, column + 0.5));
      this.stroke(plumb, palette.accent, 0.35 * closed);
    }
  }

  /** A layer while it is still a sheet of numbers. */
  sheet(layer: number, cells: readonly Triple[]): void {
    const { context, view, spec, palette } = this;
    const alpha = 1 - view.closed;
    const own = cells.find((cell) => cell[0] === layer);
    this.grid(layer, 1, alpha);
    if (own) this.block(own, palette.accent);
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.globalAlpha = alpha ** 3;
    for (let i = 0; i < spec.shape[1]; i++) {
      for (let j = 0; j < spec.shape[2]; j++) {
        const taken = own && Math.round(own[1]) === i && Math.round(own[2]) === j;
        context.fillStyle = taken ? palette.paper : palette.muted;
        context.font = `${taken ? 700 : 400} ${mix(0.42, 0.3, view.stacked) * view.cellSizes[2]}px ${fontFamily}`;
        context.fillText(
          spec.text?.([layer, i, j]) ?? "",
          ...view.at(layer, taken ? 0 : 1, i + 0.5, j + 0.5),
        );
      }
    }
  }

  /** How many members a drawn cell spans along each axis. */
  private extents(): number[] {
    return this.view.cellSizes.map((size) =>
      Math.max(mix(1, blockShare, this.view.closed), smallestCellPixels / size),
    );
  }

  /** The top of a cell, and the two sides that face the viewer. */
  private faces([k, row, column]: Triple): Spot[][] {
    const { view } = this;
    const [tall, down, across] = this.extents();
    const [top, bottom] = [0.5 - tall / 2, 0.5 + tall / 2];
    const [i, j] = [row + 0.5 - down / 2, column + 0.5 - across / 2];
    const [nearI, nearJ] = [i + view.nearEnds[0] * down, j + view.nearEnds[1] * across];
    const side = (from: Spot, to: Spot) => [
      view.at(k, top, ...from),
      view.at(k, top, ...to),
      view.at(k, bottom, ...to),
      view.at(k, bottom, ...from),
    ];
    return [
      this.square(k, top, [i, j], [down, across]),
      side([nearI, j], [nearI, j + across]),
      side([i, nearJ], [i + down, nearJ]),
    ];
  }

  block(cell: Triple, colour: string): void {
    const shades = [shade(colour, 255, 0.3 * this.view.closed), colour, shade(colour, 0, 0.25)];
    for (const [place, face] of this.faces(cell).entries()) this.fill(face, shades[place]);
  }

  outline(cell: Triple): void {
    for (const face of this.faces(cell)) this.stroke(face, this.palette.muted, 0.8);
  }

  /** The layer, the row and the column of a cell, each a plane through the whole cube. */
  planes([k, i, j]: Triple): void {
    const [, rows, columns] = this.spec.shape;
    for (const plane of [
      this.square(k, 0.5, [0, 0], [rows, columns]),
      this.wall([i + 0.5, 0], [i + 0.5, columns]),
      this.wall([0, j + 0.5], [rows, j + 0.5]),
    ]) {
      this.fill(plane, this.palette.violet, 0.11 * this.view.closed);
      this.stroke(plane, this.palette.violet, 0.7 * this.view.closed);
    }
  }

  lid(): void {
    const [, rows, columns] = this.spec.shape;
    this.stroke(
      this.square(0, 0, [0, 0], [rows, columns]),
      this.palette.edge,
      0.45 * this.view.closed,
    );
  }
}

/** `cells` are the spec's own, or somewhere on their way to them. */
export function drawCube(
  canvas: HTMLCanvasElement,
  { width, height, em }: { width: number; height: number; em: number },
  spec: CubeSpec,
  cells: readonly Triple[],
  angles: Angles,
  palette: Palette,
): void {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  context.lineJoin = "round";
  const room = Math.min(1, 2 * (spec.fold ?? 1));
  const [left, right] = [labelWidth(spec), spec.names ? 2.5 : 0.6].map(
    (ems) => 2 + ems * em * room,
  );
  const box = {
    left,
    top: 0.6 * em,
    width: width - left - right,
    height: height - (spec.names ? 3.2 : 2.4) * em,
  };
  const view = new CubeView(spec, angles, box);
  const painter = new Painter(context, spec, view, palette);

  painter.room(cells);
  if (view.closed < 1) {
    for (let layer = spec.shape[0] - 1; layer >= 0; layer--) painter.sheet(layer, cells);
  }
  if (spec.focus) painter.planes(spec.focus);
  if (view.closed === 1) {
    for (const cell of spec.shape[0] <= mostLines ? (spec.outlined ?? []) : [])
      painter.outline(cell);
    // Seen from above, a higher layer hides a lower one.
    for (const cell of cells.toSorted((a, b) => b[0] - a[0])) {
      painter.block(cell, cell[0] === spec.focus?.[0] ? palette.violet : palette.accent);
    }
  }
  painter.lid();
  context.globalAlpha = 1;
  drawLabels(context, spec, view, palette, em, width);
}
