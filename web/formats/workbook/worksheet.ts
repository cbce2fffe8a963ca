// One sheet's XML as a rectangle of cells, and what its formulas have for results.
import type { Cell } from "../cells/cell";
import { FormatError } from "../common/errors";
import { cellValue, type Lookup, textRun } from "./values";
import { type Attributes, walkXml } from "./xml";

type Range = [top: number, left: number, bottom: number, right: number];

/** Counted from 1. */
export interface Place {
  row: number;
  column: number;
}

export interface Worksheet {
  rows: Cell[][];
  /** The formulas whose saved result is none, empty text or 0; and whether any has another. */
  formulas: { none: Place[]; empty: Place[]; zero: Place[]; calculated: boolean };
  /** The memory that the rows take, in cells. */
  size: number;
}

/** What a row's array costs in memory, in cells. */
const ROW_OVERHEAD = 8;

/** "B3" as [3, 2]. */
function position(address: string): [row: number, column: number] {
  const digits = address.search(/\d/);
  let column = 0;
  for (let at = 0; at < digits; at++) column = column * 26 + address.charCodeAt(at) - 64;
  const row = Number(address.slice(digits));
  if (!(Number.isInteger(row) && row > 0 && column >= 0)) throw new Error(address);
  return [row, column];
}

export function addressOf({ row, column }: Place): string {
  let letters = "";
  for (let rest = column; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters + row;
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

/** `room` is the most memory that the rows may take, in cells. A cell with only a style takes none. */
export function readWorksheet(xml: string, lookup: Lookup, room: number): Worksheet {
  const rows: Cell[][] = [];
  const formulas: Worksheet["formulas"] = { none: [], empty: [], zero: [], calculated: false };
  const merged: Range[] = [];
  let [row, column, width] = [0, 0, 0];
  let attributes: Attributes = {};
  let stored: string | undefined;
  let isFormula = false;

  const checkRoom = (size: number): void => {
    if (size > room) throw new FormatError("workbookTooLarge");
  };
  const closeCell = (): void => {
    const value = cellValue(attributes, stored?.trim() ?? "", lookup);
    if (value === "" && !isFormula) return;
    width = Math.max(width, column);
    checkRoom(Math.max(rows.length, row) * (width + ROW_OVERHEAD));
    while (rows.length < row) rows.push([]);
    const cells = rows[row - 1];
    while (cells.length < column) cells.push("");
    cells[column - 1] = value;
    if (!isFormula) return;
    const isEmptyText = stored !== undefined && (attributes.t ?? "n") !== "n";
    if (value === "") formulas[isEmptyText ? "empty" : "none"].push({ row, column });
    else if (attributes.t !== "s" && Number(stored) === 0) formulas.zero.push({ row, column });
    else formulas.calculated = true;
  };

  walkXml(xml, {
    open(name, getAttributes) {
      if (name === "row") {
        [row, column] = position(getAttributes().r ?? `${row + 1}`);
        checkRoom(row * ROW_OVERHEAD);
      } else if (name === "c") {
        [attributes, stored, isFormula] = [getAttributes(), undefined, false];
        [row, column] = attributes.r ? position(attributes.r) : [row, column + 1];
      } else if (name === "mergeCell") {
        const [from, to = from] = getAttributes().ref.split(":");
        merged.push([...position(from), ...position(to)]);
      }
    },
    close(name, text, parent) {
      if (name === "v") stored = text;
      else if (name === "t") stored = (stored ?? "") + textRun(name, text, parent);
      else if (name === "f") isFormula = true;
      else if (name === "c") closeCell();
    },
  });
  for (const cells of rows) while (cells.length < width) cells.push("");
  spreadMerged(rows, merged);
  return { rows, formulas, size: rows.length * (width + ROW_OVERHEAD) };
}
