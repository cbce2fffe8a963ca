import { checkSize } from "../common/checks";
import type { FormatError } from "../common/errors";
import type { ReadOptions, ReadProblem } from "../common/types";
import type { Cell, Line } from "./cell";
import { CostReader } from "./cost-reader";
import { Axis } from "./names";

export type CellVisitor = (cell: Cell, line: Line) => void;

/** A rectangular array found in a file, with any number of indices and its cells still unread. */
export interface Grid {
  /** Its variable, field, sheet or caption, or "". */
  name: string;
  line: Line;
  shape: number[];
  /** The cells in order, the last index fastest. */
  each(visit: CellVisitor): void;
  /** The last two indices come the other way round, as MATLAB and R store them. */
  byColumns?: boolean;
  /** The names along each index, where it has them. */
  labels?: (string[] | undefined)[];
  /** It is one item of a list whose items differ in size, which suits only pairwise costs. */
  fault?: FormatError;
  /** It holds a whole problem in a way of its own. */
  read?(options: ReadOptions): ReadProblem;
}

export function sizeOf({ shape }: Grid): number {
  return shape.reduce((product, size) => product * size, 1);
}

/** The costs of the grids, one after another, in array order. */
export function readGrids(grids: Grid[], options: ReadOptions, delimiter?: string) {
  const count = grids.reduce((sum, grid) => sum + sizeOf(grid), 0);
  checkSize([count]);
  const reader = new CostReader(options, delimiter);
  if (!reader.decimal) {
    for (const grid of grids) grid.each((cell, line) => reader.observe(cell, line));
  }
  const costs = new Float64Array(count);
  let next = 0;
  for (const { shape, each, byColumns } of grids) {
    const [rows, columns] = shape.slice(-2);
    each((cell, line) => {
      const inPage = byColumns ? next % (rows * columns) : 0;
      const shift = inPage && (inPage % rows) * columns + Math.floor(inPage / rows) - inPage;
      costs[next++ + shift] = reader.read(cell, line);
    });
  }
  return { costs, understood: reader.finish() };
}

export function gridOfRows(name: string, rows: { cells: Cell[]; line: Line }[]): Grid {
  return {
    name,
    line: rows[0].line,
    shape: [rows.length, rows[0].cells.length],
    each(visit) {
      for (const { cells, line } of rows) for (const cell of cells) visit(cell, line);
    },
  };
}

/** Rows of two names and a cost as a matrix, unless a pair comes twice. An absent pair is empty. */
export function gridOfPairs(
  name: string,
  pairs: { cells: Cell[]; line: Line }[],
): Grid | undefined {
  const [down, across] = [new Axis(), new Axis()];
  const places = pairs.map(({ cells, line }) => [
    down.add(cells[0], line),
    across.add(cells[1], line),
  ]);
  const shape = [down.names.length, across.names.length];
  const byPlace = new Map(places.map(([i, j], at) => [i * shape[1] + j, pairs[at]]));
  if (byPlace.size < pairs.length) return undefined;
  const [{ line }] = pairs;
  const each: Grid["each"] = (visit) => {
    for (let place = 0; place < shape[0] * shape[1]; place++) {
      const pair = byPlace.get(place);
      visit(pair?.cells[2] ?? "", pair?.line ?? line);
    }
  };
  return { name, line, shape, each, labels: [down.names, across.names] };
}

/** Each layer of a problem that is already read, as a matrix. */
export function layerGrids({ shape: [layers, ...shape], costs, labels }: ReadProblem): Grid[] {
  const size = shape[0] * shape[1];
  return Array.from({ length: layers }, (_, k) => ({
    name: labels?.[0][k] ?? "",
    line: 1,
    shape,
    labels: labels?.slice(1).map((names) => [...names]),
    each(visit) {
      for (const cost of costs.subarray(k * size, (k + 1) * size))
        visit(cost === Infinity ? "" : cost, 1);
    },
  }));
}
