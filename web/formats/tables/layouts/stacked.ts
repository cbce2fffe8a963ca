// Stacked matrices: one for each layer.
import type { Shape } from "../../../problem/problem";
import type { Cell, Line } from "../../cells/cell";
import { CostReader } from "../../cells/cost-reader";
import { Axis, countFromOne, MOST_NAMES, nameOf, usefulLabels } from "../../cells/names";
import { noteSkipped, type Table } from "../../cells/table";
import { LAYER_CAPTION, TOTAL } from "../../cells/words";
import { cellCount, checkSize } from "../../common/checks";
import { FormatError } from "../../common/errors";
import type { ReadOptions, ReadProblem, Source } from "../../common/types";
import { chooseSplit, type Layer, type Walk, walkLayers } from "./stacked-rows";
import { detectStyle, type Style } from "./stacked-style";

interface Outline {
  walk: Walk;
  shape: Shape;
  /** Each layer's titles. */
  titles: string[][];
  first: Layer;
  source: Source;
}

const MOST_CHOICES = 4;

function firstCostColumn(style: Style): number {
  return style.margin + (style.namedRows ? 1 : 0);
}

/** The count of columns of costs, without a last one of totals. */
function widthOf({ columns }: Layer, style: Style): number {
  const width = style.end - firstCostColumn(style);
  if (!columns) return width;
  if (columns.names.length !== width) {
    const found = style.end - width + columns.names.length;
    throw new FormatError("raggedRow", { line: columns.line, found, expected: style.end });
  }
  return width > 1 && TOTAL.test(String(columns.names.at(-1))) ? width - 1 : width;
}

/** The first pass: counts the layers and their rows. */
function measure(table: Table, style: Style, walk: Walk, reader: CostReader): Outline {
  const source: Source = { format: "stacked" };
  const shape: Shape = [0, 0, 0];
  const titles: string[][] = [];
  let first: Layer | undefined;
  let line: Line = 1;
  let height = 0;
  const closeLayer = (): void => {
    if (height === shape[1]) return;
    throw new FormatError("layerHeight", { line, found: height, expected: shape[1] });
  };
  walkLayers(table, style, walk, {
    layer(layer) {
      closeLayer();
      first ??= layer;
      shape[0]++;
      shape[2] = widthOf(first, style);
      if (layer.titles.some(Boolean)) titles.push(layer.titles);
      [line, height] = [layer.line, 0];
      if (shape[0] > MOST_NAMES) throw new FormatError("tooManyNames", { line, limit: MOST_NAMES });
    },
    costs({ cells, line }) {
      height++;
      if (shape[0] === 1) shape[1] = height;
      checkSize(shape);
      for (let at = firstCostColumn(style); at < style.end; at++) reader.observe(cells[at], line);
    },
    skipped: (row) => noteSkipped(source, row),
  });
  closeLayer();
  if (!first || shape[2] === 0) throw new FormatError("noCosts");
  return { walk, shape, titles, first, source };
}

/** Empty rows can be gaps, slips or forbidden rows: takes the first view that gives equal layers. */
function outline(table: Table, style: Style, options: ReadOptions, reader: CostReader): Outline {
  const attempt = (walk: Walk): Outline => measure(table, style, walk, reader);
  const split = options.rowsPerLayer ?? chooseSplit(table, style);
  try {
    return attempt({ split });
  } catch (error) {
    if (!(error instanceof FormatError) || error.code !== "layerHeight" || style.namedRows) {
      throw error;
    }
    try {
      const withEmptyRows = attempt({ split, keepEmptyRows: true });
      if (withEmptyRows.shape[0] > 1) return withEmptyRows;
    } catch {
      // The first complaint is the one about the likelier view.
    }
    throw error;
  }
}

function singleMatrix({ shape: [, rows, columns], first }: Outline): FormatError {
  const choices: ReadOptions[] = [];
  for (let layers = 2; layers * 2 <= rows && choices.length < MOST_CHOICES; layers++) {
    if (rows % layers === 0) choices.push({ layout: "stacked", rowsPerLayer: rows / layers });
  }
  const params = { line: first.line, rows, columns };
  return new FormatError("singleMatrix", params, rows === columns ? [] : choices);
}

/** Puts each layer's names where the first layer has them. */
class Placer {
  readonly axis = new Axis();
  private readonly taken = new Set<number>();
  private layers = 0;

  nextLayer(): void {
    this.layers++;
    // A later layer can have no new names, so a near miss must mean the first layer's.
    this.axis.mergeSimilar = this.layers > 1;
    this.taken.clear();
  }

  place(cell: Cell, line: Line, column: number): number {
    if (cell === "") throw new FormatError("missingName", { line, column });
    const known = this.axis.names.length;
    const position = this.axis.add(cell, line);
    const params = { line, text: nameOf(cell) };
    if (this.layers > 1 && position >= known) {
      const other = this.axis.names.find((_, at) => !this.taken.has(at)) ?? "";
      throw new FormatError("unknownName", { ...params, other });
    }
    if (this.taken.has(position)) throw new FormatError("duplicateName", params);
    this.taken.add(position);
    return position;
  }
}

function layerNames({ titles, shape: [layers] }: Outline): string[] | undefined {
  if (titles.length < layers) return undefined;
  const names = titles[0]
    .map((_, kind) => titles.map((all) => all[kind].replace(/[:=]$/, "").trimEnd()))
    .find((all) => all.every(Boolean) && new Set(all).size === layers);
  return names?.every((name) => LAYER_CAPTION.test(name))
    ? names.map((name) => name.replace(/\D/g, ""))
    : names;
}

/** `oneLayerIsError` makes even n² rows of n costs count as one matrix, as on one of many sheets. */
export function readStacked(table: Table, options: ReadOptions, oneLayerIsError = false) {
  const style = detectStyle(table, options);
  const reader = new CostReader(options, table.delimiter);
  let found = outline(table, style, options, reader);
  if (found.shape[0] === 1 && options.rowsPerLayer === undefined) {
    const [, rows, columns] = found.shape;
    if (rows === columns ** 2 && columns > 1 && !style.namedRows && !oneLayerIsError) {
      found = measure(table, style, { split: columns }, reader);
    } else if (oneLayerIsError || !LAYER_CAPTION.test(found.first.titles[1])) {
      throw singleMatrix(found);
    }
  }
  return fill(table, style, found, reader);
}

/** The second pass: reads the costs into place. */
function fill(table: Table, style: Style, found: Outline, reader: CostReader): ReadProblem {
  const { shape, source } = found;
  const [, height, width] = shape;
  const costs = new Float64Array(cellCount(shape));
  const [rows, columns] = [new Placer(), new Placer()];
  const offset = firstCostColumn(style);
  let order = Array.from({ length: width }, (_, j) => j);
  let [k, i] = [-1, 0];
  walkLayers(table, style, found.walk, {
    layer(layer) {
      [k, i] = [k + 1, 0];
      rows.nextLayer();
      columns.nextLayer();
      if (!layer.columns) return;
      widthOf(layer, style);
      const { names, line } = layer.columns;
      order = order.map((_, j) => columns.place(names[j], line, offset + j + 1));
    },
    costs({ cells, line }) {
      const row = style.namedRows ? rows.place(cells[offset - 1], line, offset) : i++;
      const start = (k * height + row) * width;
      for (let j = 0; j < width; j++)
        costs[start + order[j]] = reader.read(cells[offset + j], line);
    },
  });
  const names = [layerNames(found), rows.axis.names, columns.axis.names];
  const labels = usefulLabels(
    names.map((all, at) => (all?.length ? all : countFromOne(shape[at]))),
  );
  return { shape, costs, labels, source: { ...source, ...reader.finish() } };
}
