// Three tables of pairwise costs: a triple costs the sum of its three pairs.
import { limits } from "../../../problem/problem";
import { type Grid, layerGrids, readGrids, sizeOf } from "../../cells/grid";
import { countFromOne, usefulLabels } from "../../cells/names";
import { cellCount, settleCosts, toShape } from "../../common/checks";
import { attempt, FormatError, warned, warning } from "../../common/errors";
import type { ReadOptions, ReadProblem } from "../../common/types";

/** An order gives the axes, from 1, of each table's rows and columns. These are the usual ones. */
const USUAL = ["12 13 23", "12 23 13", "12 23 31"];
const ORDERS = [...USUAL, "12 13 32", "12 31 23", "12 31 32", "12 32 13", "12 32 31"];

/** Errors that mean only that the tables are not equal layers. */
const UNEQUAL =
  /^(?:layerHeight|raggedRow|unknownName|duplicate|wrongCount|ambiguousLayout|ambiguousField|listLength|badField|notThreeAxes|singleMatrix|tooFew|noCosts)/;

function axesOf(order: string): number[][] {
  return order.split(" ").map((pair) => [...pair].map((digit) => Number(digit) - 1));
}

/** What the tables say of each axis, if the two that share it never disagree. */
function agreed<T>(order: string, say: (table: number, side: number) => T | undefined) {
  const said: (T | undefined)[] = [undefined, undefined, undefined];
  const agree = axesOf(order).every((pair, table) =>
    pair.every((axis, side) => {
      const value = say(table, side);
      said[axis] ??= value;
      return value === undefined || value === said[axis];
    }),
  );
  return agree ? said : undefined;
}

/** The two axes in a title such as "Pilot/Plane", "cost_pilot_plane" or "d_ij". */
function titleAxes({ name }: Grid): string[] {
  const words = name.replace(/[\s:=]+$/, "").split(/\s*[/\\×–_.-]\s*| (?:x|to|vs|by) /);
  return words.length > 1 &&
    !/^(?:[ijk]{2}|[abc]{2}|[xyz]{2}|[0-3]{2})$/i.test(words[words.length - 1])
    ? words.slice(-2)
    : [...words[words.length - 1].slice(-2)];
}

function nameSet({ labels }: Grid, side: number): string | undefined {
  return labels?.[side]?.toSorted().join("\n");
}

/** The orders that the sides and the names allow, and the axes' titles if those decide. */
function fittingOrders(grids: Grid[]): { orders: string[]; titles?: string[] } {
  const fitting = ORDERS.filter(
    (order) =>
      agreed(order, (table, side) => grids[table].shape[side]) &&
      agreed(order, (table, side) => nameSet(grids[table], side)),
  );
  for (const order of fitting) {
    const titles = agreed(order, (table, side) => titleAxes(grids[table])[side] ?? "");
    if (new Set(titles).size === 3) return { orders: [order], titles: titles as string[] };
  }
  const usual = fitting.filter((order) => USUAL.includes(order));
  return { orders: usual.length > 0 ? usual : fitting };
}

/** `pairs` has the three tables one after another; `places` where each has a member of an axis. */
function sumPairs(pairs: Float64Array, shape: number[], places: number[][][]): Float64Array {
  const costs = new Float64Array(cellCount(shape));
  for (const [layers, rows, columns] of places) {
    let cell = 0;
    for (const k of layers)
      for (const i of rows) for (const j of columns) costs[cell++] += pairs[k + i + j];
  }
  return costs;
}

export function readPairwise(grids: Grid[], options: ReadOptions, delimiter?: string): ReadProblem {
  const { orders, titles } = fittingOrders(grids);
  const order = options.pairs ?? orders[0];
  const sizes = ORDERS.includes(order) && agreed(order, (table, side) => grids[table].shape[side]);
  if (!sizes || !agreed(order, (table, side) => nameSet(grids[table], side))) {
    throw new FormatError("badOption", { option: "pairs", text: order });
  }
  const shape = toShape(sizes);
  const namesIn = (table: number, axis: number): string[] | undefined =>
    grids[table].labels?.[axesOf(order)[table].indexOf(axis)];
  const names = shape.map(
    (size, axis) => namesIn(0, axis) ?? namesIn(1, axis) ?? namesIn(2, axis) ?? countFromOne(size),
  );
  const places = axesOf(order).map((pair, table) => {
    const start = grids.slice(0, table).reduce((sum, grid) => sum + sizeOf(grid), 0);
    return names.map((members, axis) => {
      const positions = new Map((namesIn(table, axis) ?? members).map((name, at) => [name, at]));
      const stride = [grids[table].shape[1], 1][pair.indexOf(axis)] ?? 0;
      return members.map((name) => (positions.get(name) ?? 0) * stride + (axis === 0 ? start : 0));
    });
  });
  const { costs: pairs, understood } = readGrids(grids, options, delimiter);
  const costs = sumPairs(pairs, shape, places);
  settleCosts(shape, costs);
  const axes =
    orders[0] === order && titles?.every((title) => title.length > 1) ? titles : undefined;
  return {
    shape,
    costs,
    labels: usefulLabels(names),
    axes,
    source: { format: "crama-spieksma", ...understood },
  };
}

/**
 * Reads three matrices as pairwise costs if the options ask for it or nothing else could be meant.
 * If they could as well be three layers, `otherwise` reads them and the pairs become a choice.
 */
export function orPairwise(
  grids: Grid[],
  options: ReadOptions,
  otherwise: () => ReadProblem,
  delimiter?: string,
): ReadProblem {
  const asked = options.layout === "crama-spieksma" || options.pairs !== undefined;
  const { layout, nameColumns, rowsPerLayer, costColumn, indexColumns } = options;
  const declined =
    !asked && (layout ?? nameColumns ?? rowsPerLayer ?? costColumn ?? indexColumns) !== undefined;
  const possible =
    !declined && grids.length === 3 && grids.every(({ shape }) => shape.length === 2);
  const { orders, titles } = possible ? fittingOrders(grids) : { orders: [] };
  if (orders.length === 0) return otherwise();
  const read = (): ReadProblem => readPairwise(grids, options, delimiter);
  if (asked) return read();

  const choices = orders.map((pairs) => ({ pairs }));
  const named = grids.every(({ labels }) => labels?.[0] && labels[1]);
  const kinds = new Set(
    grids.map((grid) => `${named ? [nameSet(grid, 0), nameSet(grid, 1)] : grid.shape}`),
  );
  const outcome = attempt(otherwise);
  // Two tables alike and one that differs may be layers, one of which has lost a row. So may three
  // with no names, where rows of forbidden cells look like gaps.
  const isLayers =
    !named && !(outcome instanceof FormatError) && outcome.source.format === "stacked";
  if (kinds.size === 3 && orders.length === 1 && !isLayers) return read();
  if (outcome instanceof FormatError) {
    if (!UNEQUAL.test(outcome.code)) throw outcome;
    if (titles) return read();
    throw outcome.offering(choices);
  }
  // Their numbers may happen to make a cube.
  const numbers = grids.reduce((sum, grid) => sum + sizeOf(grid), 0);
  if (kinds.size > 1 && outcome.source.format === "benchmark" && outcome.costs.length === numbers) {
    throw new FormatError("ambiguousLayout", { line: grids[0].line }, [
      ...choices,
      { layout: "benchmark" },
    ]);
  }
  // A cube of three is ordinary, and names that every table shares mean layers.
  const suspect = titles || (outcome.shape[1] !== 3 && !grids[0].labels?.some(Boolean));
  const asLayers = /^(?:stacked|nested|npy)$/.test(outcome.source.format);
  const fits = outcome.shape[1] ** 3 <= limits.cells;
  return suspect && asLayers && fits
    ? warned(outcome, warning("threeLayers", {}, choices))
    : outcome;
}

/** An array of three layers may be the three tables. */
export function layersOrPairwise(problem: ReadProblem, options: ReadOptions): ReadProblem {
  if (problem.shape[0] !== 3) return problem;
  const read = orPairwise(layerGrids(problem), options, () => problem);
  if (read.costs === problem.costs) return read;
  const { maximize, name, source } = problem;
  return { ...read, maximize, name, source: { ...source, format: read.source.format } };
}
