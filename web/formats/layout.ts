// Tells a long table, stacked matrices and a stream of numbers apart, and reads the table as that.
import { readBenchmark } from "./benchmark";
import { FormatError } from "./errors";
import { indexEvidence, profiles, TELLING_ROWS } from "./evidence";
import { readerOfNumbers } from "./layout-numbers";
import { readerOfWords } from "./layout-words";
import { readLong } from "./long";
import { isText } from "./numbers";
import { readPivot } from "./pivot";
import { readStacked } from "./stacked";
import {
  commonest,
  filled,
  isBlank,
  type Reader,
  type Row,
  rowText,
  span,
  type Table,
} from "./table";
import type { ReadOptions, ReadProblem } from "./types";
import { LAYER_CAPTION } from "./words";

function hasWords(row: Row): boolean {
  return row.cells.some(isText);
}

/** Whether the last row above the numbers belongs to them, or is only a title. */
function isHeading(row: Row, body: Row[]): boolean {
  const [margin, end] = span(body);
  const spansBody = filled(row).length >= Math.max(2, end - margin - 1);
  const width = commonest(body.filter((below) => !isBlank(below)).map(({ cells }) => cells.length));
  return (spansBody && row.cells.length <= width) || LAYER_CAPTION.test(rowText(row));
}

function detectReader(table: Table, amongSheets: boolean): Reader {
  const start = table.head.findIndex((row) => !isBlank(row) && !hasWords(row));
  const body = table.head.slice(start);
  const above = table.head.slice(0, start).findLast((row) => !isBlank(row));
  if (start < 0 || body.some(hasWords) || (above && isHeading(above, body))) {
    return readerOfWords(table, amongSheets);
  }
  if (!amongSheets) return readerOfNumbers(table, body);
  const rows = body.filter((row) => !isBlank(row));
  const isLong = rows.length >= TELLING_ROWS && indexEvidence(profiles(rows)) === "strong";
  return isLong ? readLong : readStacked;
}

function chosenReader(options: ReadOptions): Reader | undefined {
  const { layout, nameColumns, rowsPerLayer, indexColumns, costColumn } = options;
  if (layout === "long") return readLong;
  if (layout && layout !== "stacked") return readBenchmark;
  if (nameColumns === 2) return readPivot;
  if (layout || nameColumns !== undefined || rowsPerLayer !== undefined) return readStacked;
  return indexColumns || costColumn !== undefined ? readLong : undefined;
}

/** `amongSheets`: the table is one of several sheets, so one matrix on it is a layer, not a cube. */
export function readTable(table: Table, options: ReadOptions, amongSheets = false): ReadProblem {
  if (table.head.every(isBlank)) throw new FormatError("noCosts");
  const reader = chosenReader(options) ?? detectReader(table, amongSheets);
  return reader === readStacked ? readStacked(table, options, amongSheets) : reader(table, options);
}
