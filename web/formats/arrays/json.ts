// JSON other than a bare nested list: axial3's own file, a plain problem, or a list of records.
import { limits } from "../../problem/problem";
import type { Cell } from "../cells/cell";
import { makeTable } from "../cells/table";
import { badCell, cellCount, checkSize, settleCosts, toShape } from "../common/checks";
import { FormatError } from "../common/errors";
import { FORMAT_VERSION, isRecord, optionalFields } from "../common/json-fields";
import type { ReadOptions, ReadProblem } from "../common/types";
import { readLong } from "../tables/layouts/long";
import { lineAt } from "../text/decode";

/** Room for the labels and the brackets of nested costs, beyond one value for each cell. */
const SPARE_VALUES = 2 ** 21;

/** Refuses what would be too large once parsed, by its declared shape or its count of values. */
function checkBeforeParsing(text: string): void {
  const declared = /"shape"\s*:\s*\[([\d\s,]{5,200})\]/.exec(text.slice(0, 2 ** 16));
  if (declared) checkSize(declared[1].split(",").map(Number));
  let values = 0;
  for (const mark of ",[{") {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) values++;
  }
  if (values > limits.cells + SPARE_VALUES) checkSize([values]);
}

function parse(text: string): unknown {
  checkBeforeParsing(text);
  try {
    return JSON.parse(text);
  } catch (strictError) {
    try {
      // Python writes Infinity and NaN bare, and hands leave comments and final commas.
      const loose = /("(?:[^"\\\n]|\\.)*"?)|\/\/.*|,(?=\s*[\]}])|(-?Infinity|NaN)/g;
      return JSON.parse(
        text.replace(loose, (_, string, word) => string ?? (word ? `"${word}"` : "")),
      );
    } catch {
      const detail = (strictError as Error).message;
      const named = /line (\d+)/.exec(detail)?.[1];
      const position = /position (\d+)/.exec(detail)?.[1];
      // Where an engine gives no position, it quotes the text around it.
      const quoted = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(detail)?.[1];
      const near = quoted ? text.indexOf(quoted) + quoted.length / 2 : text.trimEnd().length;
      const line = named ? Number(named) : lineAt(text, Number(position ?? near));
      throw new FormatError("badJson", { line, detail });
    }
  }
}

function checkVersion({ version }: Record<string, unknown>): void {
  if (version === FORMAT_VERSION) return;
  if (typeof version !== "number" || version < FORMAT_VERSION) {
    throw new FormatError("badField", { field: "version" });
  }
  throw new FormatError("laterVersion", { version, supported: FORMAT_VERSION });
}

/** The sizes along the first path through nested lists. */
function nesting(value: unknown): number[] {
  const sizes: number[] = [];
  for (let list = value; Array.isArray(list) && sizes.length < 9; list = list[0]) {
    sizes.push(list.length);
  }
  return sizes;
}

function isListOf(value: unknown, [size, ...inner]: readonly number[]): boolean {
  if (!Array.isArray(value) || value.length !== size) return false;
  return inner.length === 0 || value.every((item) => isListOf(item, inner));
}

function readProblem(data: Record<string, unknown>, options: ReadOptions): ReadProblem {
  const own = data.format === "axial3";
  if (own) checkVersion(data);
  const field =
    "costs" in data
      ? "costs"
      : Object.keys(data)
          .filter((key) => nesting(data[key]).length === 3)
          .join();
  const listed = data[field];
  if (!Array.isArray(listed)) throw new FormatError("badField", { field: "costs" });
  const isNested = Array.isArray(listed[0]);
  const sizes = data.shape ?? (isNested ? nesting(listed) : undefined);
  if (!Array.isArray(sizes)) throw new FormatError("badField", { field: "shape" });
  const shape = toShape(sizes);
  if (!isListOf(listed, isNested ? shape : [cellCount(shape)])) {
    throw new FormatError("badField", { field });
  }
  const values: unknown[] = isNested ? listed.flat(2) : listed;
  const costs = new Float64Array(values.length);
  values.forEach((value, cell) => {
    if (value === null || value === "Infinity" || value === "inf") costs[cell] = Infinity;
    else if (value === "-Infinity" || value === "-inf") costs[cell] = -Infinity;
    else if (Number.isFinite(value)) costs[cell] = value as number;
    else throw badCell(shape, cell, value);
  });
  const fields = optionalFields(data, shape);
  settleCosts(shape, costs, options.maximize || fields.maximize === true);
  return { shape, costs, ...fields, source: { format: own ? "axial3" : "nested" } };
}

function toCell(value: unknown): Cell {
  if (typeof value === "number") return value;
  return typeof value === "object" && value !== null ? "[…]" : String(value ?? "").trim();
}

/** Objects or lists, one for each triple. Messages count them from 1 in place of lines. */
function readRecords(records: unknown[], options: ReadOptions): ReadProblem {
  const [first] = records;
  const keys = isRecord(first) ? Object.keys(first).slice(0, 64) : undefined;
  if (!keys && !(Array.isArray(first) && first.some((cell) => typeof cell === "string"))) {
    const isLong = options.layout === "long";
    const sizes = nesting(records);
    const choices = sizes.length === 2 && sizes[1] >= 4 ? [{ layout: "long" as const }] : [];
    if (!isLong) throw new FormatError("notThreeAxes", { size: sizes.join(", ") }, choices);
  }
  const cellsOf = (record: unknown): unknown[] => {
    if (keys && isRecord(record)) return keys.map((key) => record[key]);
    return Array.isArray(record) ? record : [record];
  };
  const table = makeTable((visit) => {
    if (keys && visit({ cells: keys, line: 1 }) === false) return;
    records.some(
      (record, at) => visit({ cells: cellsOf(record).map(toCell), line: at + 1 }) === false,
    );
  }, ",");
  return readLong(table, keys ? { ...options, header: true } : options);
}

/** Objects three deep, keyed by names, as rows of a long table. */
function keyedRecords(data: unknown, names: string[] = []): unknown[][] {
  if (names.length === 3) return [[...names, data]];
  if (!isRecord(data)) throw new FormatError("badField", { field: names.at(-1) ?? "costs" });
  return Object.entries(data).flatMap(([name, inner]) => keyedRecords(inner, [...names, name]));
}

/** An opening brace or bracket followed by what JSON would have there, unlike "[Draft] costs". */
export function looksLikeJson(text: string): boolean {
  return /^\s*(?:\/\/[^\n]*\n\s*)*(?:\{\s*["'}]|\[\s*[[\]{\d"-])/.test(text.slice(0, 2 ** 14));
}

export function readJson(text: string, options: ReadOptions): ReadProblem {
  const data = parse(text);
  if (Array.isArray(data)) return readRecords(data, options);
  const values = Object.values(Object(data));
  if (values.length === 0 || !values.every(isRecord)) return readProblem(Object(data), options);
  return readRecords(keyedRecords(data), { header: false, costColumn: 3, ...options });
}
