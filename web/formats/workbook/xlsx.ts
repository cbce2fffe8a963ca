// Opens an .xlsx file safely. read-excel-file reads the cells; this adds what it leaves out.
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import readXlsxFile from "read-excel-file/universal";
import { limits } from "../../problem/problem";
import type { Cell } from "../cells/cell";
import { FormatError } from "../common/errors";

export interface Sheet {
  name: string;
  hidden: boolean;
  rows: Cell[][];
}

type Range = [top: number, left: number, bottom: number, right: number];

const NEEDED = /^xl\/(?:[^/]+\.xml|worksheets\/[^/]+\.xml|_rels\/workbook\.xml\.rels)$/;
const ROW_OR_CELL =
  /<(?:\w+:)?(?:c|row)(?=\s)[^<]*?\sr\s*=\s*["']([^"'<]*)[^<>]*?(?:(\/>|><\/)|>|(?=<)|$)/g;
const WORKBOOK = "xl/workbook.xml";
/** The library pads every sheet to a rectangle, empty cells and all. */
export const MOST_GRID_CELLS = 2 * limits.cells;
/** What a row's array costs in memory, in cells. */
const ROW_OVERHEAD = 8;
const DAY = 86_400_000;

function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  // The directory is read first, so that nothing is inflated unless everything fits.
  let total = 0;
  const names: string[] = [];
  unzipSync(bytes, {
    filter({ name, size, originalSize }) {
      if (names.push(name) > 2 ** 16) throw new FormatError("workbookTooLarge");
      if (NEEDED.test(name)) total += Math.max(size, originalSize);
      return false;
    },
  });
  if (total > limits.fileBytes) throw new FormatError("workbookTooLarge");
  if (!names.includes(WORKBOOK)) {
    const kind = names.includes("content.xml")
      ? ".ods"
      : names[0]?.endsWith(".npy")
        ? ".npz"
        : "zip";
    throw new FormatError("unsupported", { kind });
  }
  return unzipSync(bytes, { filter: ({ name }) => NEEDED.test(name) });
}

function tags(xml: string, name: string): Iterable<RegExpMatchArray> {
  return xml.matchAll(new RegExp(`<(?:\\w+:)?${name}(?=[\\s/>])(?:[^<>"]|"[^<"]*")*>`, "g"));
}

function attribute(tag: string, name: string): string {
  return new RegExp(`[\\s:]${name}\\s*=\\s*["']([^"']*)`).exec(tag)?.[1] ?? "";
}

/** "B3" as [3, 2]. */
function position(address: string): [row: number, column: number] {
  const digits = address.search(/\d/);
  let column = 0;
  for (let at = 0; at < digits; at++) column = column * 26 + address.charCodeAt(at) - 64;
  return [Number(address.slice(digits)), column];
}

/** The memory, in cells, that the sheet's grid will take. Cells that are only styled take none. */
function gridSize(xml: string): number {
  let [rows, lastRow, columns] = [0, 0, 0];
  for (const [, address, empty] of xml.matchAll(ROW_OR_CELL)) {
    const [row, column] = position(address);
    if (!(row >= 0 && column >= 0)) throw new Error(address);
    rows = Math.max(rows, row);
    if (column === 0 || empty) continue;
    lastRow = Math.max(lastRow, row);
    columns = Math.max(columns, column);
  }
  return lastRow * columns + rows * ROW_OVERHEAD;
}

function mergedRanges(xml: string): Range[] {
  return Array.from(tags(xml, "mergeCell"), ([tag]) => {
    const [from, to = from] = attribute(tag, "ref").split(":");
    return [...position(from), ...position(to)];
  });
}

/** The library gives an error value, or a formula with no result, as empty: that is, forbidden. */
function exposeFailures(xml: string): string {
  const uncalculated =
    /<c r="(\w+)"(?![^<>]*t="str")[^<>]*><f\b[^<>]*>(?:[^<]*<\/f>)?(?:<v ?\/>|<v><\/v>)?<\/c>/;
  const cell = uncalculated.exec(xml)?.[1];
  if (cell) throw new FormatError("uncalculated", { cell });
  return xml.replace(/(<(?:\w+:)?c\s[^<>]*?\bt=["'])e(?=["'])/g, "$1str");
}

/** ISO 8601, leaving out a midnight, and the day of a bare time. */
function dateText(date: Date): string {
  const [day, clock] = new Date(Math.round(date.getTime() / 1000) * 1000).toISOString().split("T");
  const time = clock.slice(0, 8).replace(/:00$/, "");
  const isBareTime = day === "1904-01-01" || date.getTime() < Date.UTC(1899, 11, 30) + DAY;
  if (isBareTime) return time;
  return time === "00:00" ? day : `${day} ${time}`;
}

function toCell(value: unknown): Cell {
  if (value instanceof Date) return dateText(value);
  return typeof value === "number" ? value : String(value ?? "");
}

/**
 * A merged cell shows its value in all of its rows. Across columns only a number is spread: text
 * merged that way is a title or a caption.
 */
function spreadMerged(rows: Cell[][], ranges: Range[]): void {
  let budget = rows.length * (rows[0]?.length ?? 0);
  for (const [top, left, bottom, right] of ranges) {
    const value = rows[top - 1]?.[left - 1];
    if (value === undefined || value === "" || (right > left && typeof value === "string"))
      continue;
    if (right > left && rows[top - 1].filter((cell) => cell !== "").length === 1) continue;
    for (const row of rows.slice(top - 1, bottom)) {
      budget -= Math.max(1, Math.min(right, row.length) - left + 1);
      if (budget < 0) throw new Error("mergeCell");
      row.fill(value, left - 1, right);
    }
  }
}

async function openSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const files = unpack(bytes);
  const relations = strFromU8(files["xl/_rels/workbook.xml.rels"] ?? new Uint8Array());
  const paths = new Map<string, string>();
  for (const [tag] of tags(relations, "Relationship")) {
    paths.set(attribute(tag, "Id"), attribute(tag, "Target").replace(/^(?:\/xl\/)?/, "xl/"));
  }
  let [cells, unpacked] = [0, 0];
  const outlines = Array.from(tags(strFromU8(files[WORKBOOK]), "sheet")).flatMap(([tag], at) => {
    const path = paths.get(attribute(tag, "id")) ?? "";
    if (/chartsheets|dialogsheets/.test(path)) return [];
    if (!Object.hasOwn(files, path)) throw new Error(attribute(tag, "name"));
    const hidden = /hidden/i.test(attribute(tag, "state"));
    const xml = strFromU8(files[path]);
    cells += gridSize(xml);
    // Several sheets can point at one part, which the size of the archive would not show.
    unpacked += xml.length;
    if (cells > MOST_GRID_CELLS || unpacked > limits.fileBytes) {
      throw new FormatError("workbookTooLarge");
    }
    if (!hidden) files[path] = strToU8(exposeFailures(xml));
    return [{ number: at + 1, hidden, merged: mergedRanges(xml) }];
  });
  // Given compressed parts the library would start workers, which a sandboxed frame forbids.
  const stored = zipSync(files, { level: 0, mtime: "2000-01-01" });
  const options = { trim: true, sheets: outlines.map(({ number }) => number) };
  const sheets = await readXlsxFile(stored.buffer as ArrayBuffer, options);
  return sheets.map(({ sheet: name, data }, at) => {
    const rows = data.map((row) => row.map(toCell));
    spreadMerged(rows, outlines[at].merged);
    return { name, hidden: outlines[at].hidden, rows };
  });
}

export async function openWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    return await openSheets(bytes);
  } catch (error) {
    if (error instanceof FormatError) throw error;
    throw new FormatError("badWorkbook", { detail: String((error as Error).message) });
  }
}
