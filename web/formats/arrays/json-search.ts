// Finds the arrays in JSON, however deep a wrapper keeps them.
import type { Cell } from "../cells/cell";
import { type Grid, gridOfPairs } from "../cells/grid";
import { COST, MEASURE } from "../cells/words";
import { cellCount, notThreeAxes } from "../common/checks";
import { attempt, FormatError } from "../common/errors";
import { isRecord } from "../common/json-fields";
import type { ReadOptions } from "../common/types";
import { orPairwise } from "../tables/layouts/pairwise";
import { isListOf, nesting, readProblem } from "./json";
import { isCondition } from "./json-conditions";
import { readRecords } from "./records";

/** An array, and the objects that it lies in, outermost first. */
export type Found = Grid & { around?: Record<string, unknown>[] };

const DEEPEST = 8;
/** A list or an object with more items than this is data, not a wrapper. */
const MOST_ITEMS = 200;
const MOST_KEYS = 64;
const NAMES_THEN_COST = { header: false, costColumn: 3 };
const SIZES = /^(?:n|sizes?|dims?|dimensions|shape)$/i;

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  return typeof value === "object" && value !== null ? "[…]" : String(value ?? "").trim();
}

function isPlain(value: unknown): boolean {
  return typeof value !== "object" || value === null;
}

/** Objects or lists, one for each triple. Messages count them from 1 in place of lines. */
function recordGrid(records: unknown[], name = ""): Grid {
  const [first] = records;
  const keys = isRecord(first) ? Object.keys(first).slice(0, MOST_KEYS) : undefined;
  const cellsOf = (record: unknown): unknown[] => {
    if (keys && isRecord(record)) return keys.map((key) => record[key]);
    return Array.isArray(record) ? record : [record];
  };
  // A list in a record, as in { "triple": [0, 1, 2], "cost": 5 }, is a column for each item.
  const isWhole = cellsOf(first).filter(isPlain).length >= 4;
  const widths = cellsOf(first).map((cell) =>
    !isWhole && Array.isArray(cell) && cell.length === 3 && cell.every(isPlain) ? 3 : 1,
  );
  const spread = widths.includes(3);
  const header = keys?.flatMap((key, at) =>
    widths[at] > 1 ? [1, 2, 3].map((n) => `${key} ${n}`) : key,
  );
  const width = widths.reduce((sum: number, each) => sum + each, 0);
  const each: Grid["each"] = (visit) =>
    records.forEach((record, at) => {
      const cells = spread ? cellsOf(record).flat() : cellsOf(record);
      if (cells.length !== width)
        throw new FormatError("raggedRow", { line: at + 1, found: cells.length, expected: width });
      for (const cell of cells) visit(toCell(cell), at + 1);
    });
  return { name, line: 1, shape: [records.length, width], each, labels: [undefined, header] };
}

/** Objects `depth` deep, keyed by names, as rows of names and a value; or none if it is not such. */
function keyedRows(data: unknown, depth: number, names: string[] = []): unknown[][] | undefined {
  if (names.length === depth) return isPlain(data) ? [[...names, data]] : undefined;
  if (!isRecord(data)) return undefined;
  const rows: unknown[][] = [];
  for (const [name, inner] of Object.entries(data)) {
    const more = keyedRows(inner, depth, [...names, name]);
    if (!more) return undefined;
    for (const row of more) rows.push(row);
  }
  return rows;
}

function keyedMatrix(data: unknown, name: string): Grid | undefined {
  const rows = keyedRows(data, 2);
  if (!rows?.some((row) => typeof row[2] === "number")) return undefined;
  return gridOfPairs(
    name,
    rows.map((row, at) => ({ cells: row.map(toCell), line: at + 1 })),
  );
}

/** JSON has no tuples for keys, so a triple is written as "0,1,2" or "(0, 1, 2)". */
function namesIn(key: string): string[] {
  return key.replace(/^\((.*)\)$/, "$1").split(",");
}

function isKeyedByTriples(data: unknown): boolean {
  const entries = isRecord(data) ? Object.entries(data) : [];
  return (
    entries.length > 0 &&
    entries.every(([key, value]) => isPlain(value) && namesIn(key).length === 3)
  );
}

/** Flat lists in array order, beside a field that gives the sizes. */
function flatWithSizes(data: Record<string, unknown>, inner: (key: string) => string): Grid[] {
  const sizes = data[Object.keys(data).find((key) => SIZES.test(key)) ?? ""];
  const shape = Array.isArray(sizes) ? sizes : [sizes, sizes, sizes];
  return Object.entries(data).flatMap(([key, list]) => {
    if (
      !Array.isArray(list) ||
      list === sizes ||
      !isPlain(list[0]) ||
      list.length !== cellCount(shape)
    )
      return [];
    if (data.order === "F") throw new FormatError("badField", { field: inner("order") });
    return whole(inner(key), (options) => readProblem({ ...data, shape, costs: list }, options));
  });
}

function whole(name: string, read: Grid["read"]): Grid {
  return { name, line: 1, shape: [], each() {}, read };
}

function searchObject(data: Record<string, unknown>, name: string, depth: number): Grid[] {
  const inner = (key: string): string => (name ? `${name}.${key}` : key);
  const entries = Object.entries(data);
  const within = (some: typeof entries): Grid[] =>
    some.slice(0, MOST_ITEMS).flatMap(([key, value]) => search(value, inner(key), depth + 1));
  const cubes = entries.filter(([, value]) => nesting(value).length === 3);
  const { costs } = data;
  const stated =
    Array.isArray(costs) && (nesting(costs).length === 3 || (isPlain(costs[0]) && "shape" in data));
  if (stated || (cubes.length === 1 && !("costs" in data))) {
    const field = stated ? "costs" : cubes[0][0];
    const list = data[field] as unknown[];
    const [uneven] = list.length === 3 ? searchList(list, inner(field), depth) : [];
    // A cube under another name may be a plan or a mask, with the costs further in.
    const rest = entries.filter(([key]) => !stated && key !== field && key !== "labels");
    const rivals = attempt(() => within(rest));
    const own = whole(inner(field), (options) => readProblem(data, options));
    if (!uneven?.fault) return [own, ...(rivals instanceof FormatError ? [] : rivals)];
  }
  const rows = keyedRows(data, 3);
  if (rows?.length) {
    const asLong = (options: ReadOptions) =>
      readRecords(recordGrid(rows), { ...NAMES_THEN_COST, ...options });
    const layers =
      entries.length === 3 ? entries.flatMap(([key, value]) => keyedMatrix(value, key) ?? []) : [];
    return [whole(name, (options) => orPairwise(layers, options, () => asLong(options)))];
  }
  const deeper = entries.length > 1 && keyedRows(data, 4);
  if (deeper && deeper.length > 0)
    throw notThreeAxes([0, 1, 2, 3].map((at) => new Set(deeper.map((row) => row[at])).size));
  if (isKeyedByTriples(data)) {
    const records = recordGrid(entries.map(([key, value]) => [...namesIn(key), value]));
    return [whole(name, (options) => readRecords(records, { ...NAMES_THEN_COST, ...options }))];
  }
  const flat = flatWithSizes(data, inner);
  if (flat.length > 0) return flat;
  const matrix = keyedMatrix(data, name);
  if (matrix && !Object.values(data).some(isKeyedByTriples)) return [matrix];
  return within(entries);
}

/** Whether an item of a list holds arrays of costs, and is not itself a triple with extras. */
function isWrapper(item: Record<string, unknown>): boolean {
  const plain = Object.keys(item).filter((key) => isPlain(item[key]));
  const isRecordSized = plain.length >= 4;
  if (isRecordSized && plain.some((key) => COST.test(key) || MEASURE.test(key))) {
    return nesting(item.costs).length === 3;
  }
  return Object.values(item).some(
    (value) =>
      nesting(value).length > (isRecordSized ? 2 : 1) ||
      (Array.isArray(value) &&
        isRecord(value[0]) &&
        Object.keys(value[0]).length > (isRecordSized ? 3 : 0)),
  );
}

function searchList(list: unknown[], name: string, depth: number): Grid[] {
  const [first] = list;
  const shape = nesting(list);
  const items = (): Grid[] =>
    list.slice(0, MOST_ITEMS).flatMap((item, at) => search(item, `${name}[${at}]`, depth + 1));
  if (isRecord(first)) return isWrapper(first) ? items() : [recordGrid(list, name)];
  if (shape.length < 2) return [];
  if (shape.length === 2 || isPlain((first as unknown[]).at(-1))) return [recordGrid(list, name)];
  if (isListOf(list, shape)) {
    const each: Grid["each"] = (visit) => {
      for (const value of list.flat(shape.length - 1)) visit(toCell(value), 1);
    };
    return [{ name, line: 1, shape, each }];
  }
  const fault = new FormatError("badField", { field: name });
  if (list.length !== 3) throw fault;
  return items().map((grid) => ({ ...grid, fault }));
}

export function search(data: unknown, name = "", depth = 0): Found[] {
  if (depth > DEEPEST) return [];
  if (Array.isArray(data)) return searchList(data, name, depth);
  if (!isRecord(data)) return [];
  const rest =
    "uses" in data || "rules" in data
      ? Object.fromEntries(Object.entries(data).filter((entry) => !isCondition(...entry)))
      : data;
  return searchObject(rest, name, depth).map((grid: Found) => ({
    ...grid,
    around: [data, ...(grid.around ?? [])],
  }));
}
