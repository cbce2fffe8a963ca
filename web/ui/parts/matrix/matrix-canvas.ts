import { channels, type Palette } from "../../state/palette";
import type { Cell, MatrixSpec } from "./matrix-spec";

/** The share of the canvas that the bars of R and S take, at the right and at the bottom. */
const barShare = 0.07;
/** The share left clear at the left and the top, for marks on cells at the edge. */
const inset = 0.03;
const gridShare = 1 - barShare - inset;

/** The cell at a place on the canvas, given as shares of its side. */
export function cellAt({ values, columns }: MatrixSpec, x: number, y: number): Cell | null {
  const [down, across] = [y, x].map((share) => (share - inset) / gridShare);
  if (Math.min(down, across) < 0 || Math.max(down, across) >= 1) return null;
  return [Math.floor((down * values.length) / columns), Math.floor(across * columns)];
}

export function canvasOf(image: ImageData): HTMLCanvasElement {
  const canvas = Object.assign(document.createElement("canvas"), {
    width: image.width,
    height: image.height,
  });
  canvas.getContext("2d")?.putImageData(image, 0, 0);
  return canvas;
}

function cellImage(spec: MatrixSpec, palette: Palette): HTMLCanvasElement {
  const { values, columns, usedRows, usedColumns } = spec;
  const rows = values.length / columns;
  const image = new ImageData(columns, rows);
  const [hot, struck] = [palette.accent, palette.edge].map(channels);
  const columnUsed = Array.from({ length: columns }, (_, column) => usedColumns.has(column));
  const { data } = image;
  for (let row = 0, cell = 0; row < rows; row++) {
    const rowUsed = usedRows.has(row);
    for (let column = 0; column < columns; column++, cell++) {
      const used = rowUsed || columnUsed[column];
      const colour = used ? struck : hot;
      for (let channel = 0; channel < 3; channel++) data[4 * cell + channel] = colour[channel];
      const heat = values[cell] === Infinity ? 0 : 0.06 + 0.94 * spec.heat(values[cell]);
      data[4 * cell + 3] = 255 * (used ? 0.14 + 0.4 * heat : heat);
    }
  }
  return canvasOf(image);
}

/** Colours for numbers, where a layer has too many cells to print them. */
export function drawMatrix(
  canvas: HTMLCanvasElement,
  pixels: number,
  spec: MatrixSpec,
  palette: Palette,
  cursor: Cell | null,
): void {
  const side = Math.round(pixels * devicePixelRatio);
  canvas.width = canvas.height = side;
  const context = canvas.getContext("2d");
  if (!context || side === 0) return;
  const grid = side * gridShare;
  context.translate(side * inset, side * inset);
  const [width, height] = [grid / spec.columns, (grid * spec.columns) / spec.values.length];
  context.imageSmoothingEnabled = false;
  context.drawImage(cellImage(spec, palette), 0, 0, grid, grid);

  // A lone likely cell among thousands would be a speck, so it is drawn larger than life.
  context.fillStyle = palette.accent;
  for (let cell = 0; spec.sparse && cell < spec.values.length; cell++) {
    if (spec.values[cell] < 0.01) continue;
    context.globalAlpha = spec.heat(spec.values[cell]);
    context.beginPath();
    const centre = [
      ((cell % spec.columns) + 0.5) * width,
      (Math.floor(cell / spec.columns) + 0.5) * height,
    ] as const;
    context.arc(...centre, 4 * devicePixelRatio, 0, 2 * Math.PI);
    context.fill();
  }
  context.globalAlpha = 1;

  const [R, S] = [spec.R ?? [], spec.S ?? []].map((sums) => Array.from(sums, Math.abs));
  const perUnit =
    (side * barShare * 0.85) / ([...R, ...S].reduce((a, b) => Math.max(a, b), 0) || 1);
  const start = grid + side * barShare * 0.15;
  context.fillStyle = palette.muted;
  for (const [row, sum] of R.entries())
    context.fillRect(start, row * height, sum * perUnit, height * 0.85);
  for (const [column, sum] of S.entries())
    context.fillRect(column * width, start, width * 0.85, sum * perUnit);

  const mark = (
    cell: Cell | null | undefined,
    colour: string,
    least: number,
    dash: number[] = [],
  ) => {
    if (!cell) return;
    const [across, down] = [width, height].map((size) => Math.max(size, least * devicePixelRatio));
    const frame = [
      (cell[1] + 0.5) * width - across / 2,
      (cell[0] + 0.5) * height - down / 2,
      across,
      down,
    ] as const;
    for (const [style, thickness] of [
      [palette.paper, 5],
      [colour, 2.5],
    ] as const) {
      context.strokeStyle = style;
      context.lineWidth = thickness * devicePixelRatio;
      context.setLineDash(style === colour ? dash.map((length) => length * devicePixelRatio) : []);
      context.strokeRect(...frame);
    }
  };
  mark(spec.greedy, palette.greedy, 20, [4, 3]);
  mark(spec.chosen, palette.ink, 12);
  mark(cursor, palette.violet, 7);
}
