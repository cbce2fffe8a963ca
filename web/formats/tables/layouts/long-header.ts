// Where a long table starts, and whether it starts with a header.

import { indexValue, isNumber, isText } from "../../cells/cell";
import { nameOf } from "../../cells/names";
import { profile } from "../../cells/profile";
import { commonest, filled, type Row, rowText, type Table } from "../../cells/table";
import { COST } from "../../cells/words";
import { FormatError } from "../../common/errors";
import type { ReadOptions } from "../../common/types";

export interface Heading {
  /** The position in the table of the first row after the title and the header. */
  start: number;
  header?: Row;
  /** Each column's name, or "". */
  names: string[];
}

/** More columns than anyone adds to a table of costs; those beyond are not looked at. */
export const WIDEST = 64;

/** How many of a row's cells occur again further down their own columns. */
function recurrences(row: Row, below: readonly Row[]): number {
  const others = below.filter((other) => rowText(other) !== rowText(row));
  return row.cells
    .slice(0, WIDEST)
    .filter((cell, at) => cell !== "" && others.some((other) => other.cells[at] === cell)).length;
}

function findHeader(rows: Row[], options: ReadOptions): Row | undefined {
  if (rows.length === 1 && rows[0].cells.some(isNumber) && !options.header) return undefined;
  const width = Math.min(WIDEST, commonest(rows.map((row) => row.cells.length)));
  const columns = Array.from({ length: width }, (_, at) => profile(rows.slice(1), at));
  const numeric = columns.filter((column) => column.numeric).map((column) => column.at);
  const isRecord = (row: Row): boolean =>
    numeric.length > 0 && numeric.every((at) => !isText(row.cells[at] ?? ""));
  const hasNumber = (row: Row): boolean => numeric.some((at) => isNumber(row.cells[at] ?? ""));
  const firstRecord = rows.findIndex((row) => isRecord(row) && hasNumber(row));
  const above = rows.slice(0, firstRecord < 0 ? 1 : Math.min(firstRecord, WIDEST));
  const candidates = above.filter((row) => !isRecord(row) && row.cells.length >= width - 1);
  const namesCost = (row: Row): boolean =>
    row.cells.some((cell, at) => !columns[at]?.textual && COST.test(String(cell)));
  // A first record with a misspelt cost is no header: its names come again.
  const isNew = (row: Row): boolean => recurrences(row, rows.slice(rows.indexOf(row) + 1)) < 2;
  const header = candidates.findLast(namesCost) ?? candidates.findLast(isNew);
  if (header || options.header) return header ?? rows[0];

  // A header such as "Worker, Job, Shift, 2024" looks like a record whose names never recur.
  const [first, ...rest] = rows;
  const named = columns.filter((column) => column.textual);
  const lonely = named.every(({ at }) => !rest.some((row) => row.cells[at] === first.cells[at]));
  if (named.length > 1 && lonely && named.every(({ distinct }) => distinct * 2 <= rest.length)) {
    const choices = [{ header: true }, { header: false }];
    throw new FormatError("ambiguousHeader", { line: first.line, text: rowText(first) }, choices);
  }
  return undefined;
}

export function findHeading(table: Table, options: ReadOptions): Heading {
  const rows = table.head.filter((row) => filled(row).length >= 3);
  if (rows.length === 0) {
    const line = table.head.find((row) => row.cells.some(isNumber))?.line ?? 1;
    throw new FormatError("tooFewColumns", { line });
  }
  const header = options.header === false ? undefined : findHeader(rows, options);
  const width = commonest(rows.filter((row) => row !== header).map((row) => row.cells.length));
  if (!header) {
    // "1 1 1" is a first record that has lost its cost, and "4 4 4" is the problem's size.
    const isSizes = (row: Row): boolean =>
      row.cells.every((cell) => indexValue(cell) > 1 && cell === row.cells[0]);
    const isTitle = (row: Row): boolean =>
      row.cells.length !== width && (isText(filled(row)[0]) || isSizes(row));
    const first =
      rows.find((row) => !isTitle(row) || (!isSizes(row) && recurrences(row, rows) > 1)) ?? rows[0];
    return { start: table.head.indexOf(first), names: Array(width).fill("") };
  }
  const names = header.cells.map(nameOf);
  // R and pandas print no name over their own row numbers.
  if (table.delimiter === " " && names.length === width - 1) {
    if (profile(rows.slice(rows.indexOf(header) + 1), 0).distinct >= rows.length - 1) {
      names.unshift("");
    }
  }
  return { start: table.head.indexOf(header) + 1, header, names };
}
