import { fontFamily, type Palette } from "../../state/palette";
import type { CubeSpec } from "./cube-spec";
import { type CubeView, mix, type Spot } from "./cube-view";

/** The members of an axis that get a label: all of a short one, or else its ends. */
function labelled(
  { shape, names }: CubeSpec,
  axis: number,
  roomForAll: boolean,
): [number, string][] {
  const indices = roomForAll ? [...Array(shape[axis]).keys()] : [0, shape[axis] - 1];
  return indices.map((index) => {
    const name = names?.[axis][index] ?? `${index + 1}`;
    return [index, name.length > 11 ? `${name.slice(0, 10)}…` : name];
  });
}

/** How much room the labels take at the sides, in ems. */
export function labelWidth(spec: CubeSpec): number {
  const texts = labelled(spec, 0, spec.shape[0] <= 30).map(([, text]) => text);
  return 1 + 0.58 * Math.max(0.6 * spec.axes[0].length, ...texts.map(({ length }) => length));
}

/** Layers are named down the leftmost edge, and rows and columns along the nearest bottom edges. */
export function drawLabels(
  context: CanvasRenderingContext2D,
  spec: CubeSpec,
  view: CubeView,
  palette: Palette,
  em: number,
  canvasWidth: number,
): void {
  const { shape, axes } = spec;
  const write = (text: string, [x, y]: Spot, bold = false) => {
    context.font = `${bold ? 600 : 400} ${em}px ${fontFamily}`;
    context.fillStyle = bold ? palette.ink : palette.muted;
    const { width } = context.measureText(text);
    const left = x - width * ({ right: 1, center: 0.5 }[context.textAlign as string] ?? 0);
    const shift = Math.max(0, -left) - Math.max(0, left + width - canvasWidth);
    context.fillText(text, x + shift, y);
  };
  context.textBaseline = "middle";

  const [leftmost] = view.corners().sort((a, b) => view.at(0, 0, ...a)[0] - view.at(0, 0, ...b)[0]);
  const beside = (layer: number, depth: number): Spot => {
    const [x, y] = view.at(layer, depth, ...leftmost);
    const [overX, overY] = view.at(layer, 0, 0, shape[2] / 2);
    return [mix(overX + em, x - 0.5 * em, view.stacked), mix(overY - em, y, view.stacked)];
  };
  context.textAlign = "right";
  const roomy = view.closed < 1 || view.cellSizes[0] > 1.15 * em;
  for (const [layer, text] of labelled(spec, 0, roomy)) write(text, beside(layer, 0.5));
  context.globalAlpha = view.stacked ** 4;
  const [x, y] = beside(0, 0);
  write(axes[0], [x, y - mix(1.5, 0.9, view.closed) * em], true);

  for (const axis of [1, 2]) {
    const near = view.nearEnds[2 - axis];
    const onEdge = (along: number, across: number) =>
      view.at(shape[0] - 1, 1, ...((axis === 1 ? [along, across] : [across, along]) as Spot));
    const [outer, inner] = [near, 1 - near].map((end) => onEdge(0, end * shape[3 - axis]));
    const sideways = Math.sign(outer[0] - inner[0]);
    const [from, to] = [0, shape[axis]].map((along) => onEdge(along, near * shape[3 - axis]));
    const [run, rise] = [0, 1].map((part) => Math.abs(to[part] - from[part]) / shape[axis]);
    const widest = Math.max(
      ...labelled(spec, axis, shape[axis] <= 30).map(([, text]) => text.length),
    );
    const fits = rise > 0.95 * em || run > (0.6 * widest + 0.15) * em;
    const away = (along: number, ems: number): Spot => {
      const [left, top] = onEdge(along, near * shape[3 - axis]);
      return [
        left + sideways * (spec.names ? 0.2 : fits || ems > 1 ? 0.5 : 0.45 * widest) * ems * em,
        top + 0.8 * ems * em,
      ];
    };
    context.textAlign = !spec.names ? "center" : sideways < 0 ? "right" : "left";
    // Seen end on, an edge has no room for any.
    if (Math.hypot(run, rise) * shape[axis] > 3 * em) {
      for (const [index, text] of labelled(spec, axis, fits)) write(text, away(index + 0.5, 1));
    }
    context.textAlign = sideways < 0 ? "right" : "left";
    const [left, top] = spec.names
      ? away(view.nearEnds[axis - 1] * shape[axis], 2.5)
      : away(shape[axis] / 2, 2.5);
    write(axes[axis], [left + sideways * (spec.names ? 1.5 : 0) * em, top], true);
  }
  context.globalAlpha = 1;
}
