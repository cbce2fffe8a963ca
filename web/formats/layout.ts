// Tells a long table, stacked matrices and a stream of numbers apart, and reads the table as that.
import { readBenchmark } from "./benchmark";
import { FormatError } from "./errors";
import { indexEvidence, namesOneCost, pivotEvidence, profiles } from "./evidence";
import { readLong } from "./long";
import { isNumber, isText } from "./numbers";
import { readPivot } from "./pivot";
import { readStacked } from "./stacked";
import { hasNumberCaptions } from "./stacked-style";
import {
  commonest,
  extent,
  filled,
  isBlank,
  isFilled,
  type Row,
  rowText,
  runs,
  span,
  type Table,
} from "./table";
import type { ReadOptions, ReadProblem } from "./types";
import { COST, INDEX, LAYER_CAPTION, MEASURE, TOTAL } from "./words";

type Reader = (table: Table, options: ReadOptions) => ReadProblem;

function ambiguous(row: Row, ...choices: ReadOptions[]): FormatError {
  return new FormatError("ambiguousLayout", { line: row.line }, choices);
}

function isCube(count: number): boolean {
  return Math.round(Math.cbrt(count)) ** 3 === count;
}

function isAllCosts(row: Row): boolean {
  return !isBlank(row) && !row.cells.some(isText);
}

function isMiscount(error: unknown): error is FormatError {
  return error instanceof FormatError && error.code.startsWith("wrongCount");
}

/** Numbers that fit no benchmark count may be matrices, whose reader can also say what is wrong. */
function streamElseStacked(table: Table, options: ReadOptions): ReadProblem {
  try {
    return readBenchmark(table, options);
  } catch (miscount) {
    if (!isMiscount(miscount)) throw miscount;
    try {
      return readStacked(table, options);
    } catch (error) {
      if (!(error instanceof FormatError) || error.code !== "singleMatrix") throw error;
      const [rows, columns] = String(error.params.size).split(" × ").map(Number);
      if (rows === columns) throw error;
      const choices = [
        ...(error.choices ?? []),
        ...(columns >= 4 ? [{ layout: "long" as const }] : []),
      ];
      throw Object.assign(miscount, choices.length > 0 && { choices });
    }
  }
}

/** Blocks of numbers that are n layers of n² costs in lines of some other length may be a cube. */
function blocksUnlessCube(table: Table, options: ReadOptions): ReadProblem {
  const problem = readStacked(table, options);
  const [layers, rows, columns] = problem.shape;
  if (problem.labels || !isCube(problem.costs.length)) return problem;
  if (rows === 1) return readBenchmark(table, { ...options, layout: "bare" });
  if (rows === columns || rows * columns !== layers ** 2) return problem;
  throw ambiguous(table.head[0], { layout: "stacked" }, { layout: "bare" });
}

/** A table with no words below its title. */
function numbersReader(table: Table, body: Row[]): Reader {
  const rows = body.filter((row) => !isBlank(row));
  const width = commonest(rows.map((row) => row.cells.length));
  const [margin, end] = span(rows);
  if (end - margin === 1 || rows[0].line === rows[1]?.line) return readBenchmark;
  const blocks = runs(body, (row) => !isBlank(row));
  if (!table.whole && blocks.length > 1) blocks.pop();
  const regular = blocks.length > 1 && blocks.every(({ length }) => length === blocks[0].length);
  const lengths = (block: Row[]): string => block.map((row) => row.cells.length).join();
  if (hasNumberCaptions(rows)) return readStacked;
  if (rows[0].cells.length !== width) {
    const sameTops = regular && blocks.every(([top]) => rowText(top) === rowText(rows[0]));
    const startsWithSizes = rows[0].cells.length <= 4 || rows.length === 1;
    return sameTops || (regular && !startsWithSizes) ? blocksOrWrapped : streamOrRagged;
  }

  const evidence = indexEvidence(profiles(rows.filter((row) => row.cells.length === width)));
  if (evidence === "strong") return readLong;
  if (evidence === "weak" && end - margin === 4) {
    if (regular) throw ambiguous(rows[0], { layout: "long" }, { layout: "stacked" });
    if (!table.whole || !isCube(rows.length * 4)) return readLong;
    throw ambiguous(rows[0], { layout: "long" }, { layout: "bare" });
  }
  if (regular) return blocksOrWrapped;
  // A spreadsheet pads the line of sizes; any other empty cell is a forbidden one in a matrix.
  const hasGap = (row: Row): boolean => !row.cells.slice(margin, end).every(isFilled);
  const padded = extent(rows[0]) < end && !rows.slice(2).some(hasGap);
  if (padded) return streamElseStacked;
  return margin > 0 || rows.some(hasGap) ? readStacked : streamElseStacked;

  function blocksOrWrapped(_: Table, options: ReadOptions): ReadProblem {
    const [top] = blocks;
    const wrapped = top[0].cells.length > top[top.length - 1].cells.length;
    const alike = blocks.every((block) => lengths(block) === lengths(top));
    return wrapped && alike ? readBenchmark(table, options) : blocksUnlessCube(table, options);
  }

  function streamOrRagged(_: Table, options: ReadOptions): ReadProblem {
    const ragged = regular && blocks[0].length > 1;
    return ragged ? streamElseStacked(table, options) : readBenchmark(table, options);
  }
}

/** A table with names, captions or a header. */
function wordsReader(table: Table, amongSheets: boolean): Reader {
  const rows = table.head.filter((row) => !isBlank(row));
  const withNumbers = rows.filter((row) => {
    const skipped = LAYER_CAPTION.test(rowText(row)) || TOTAL.test(String(filled(row)[0]));
    return row.cells.some(isNumber) && !skipped;
  });
  const width = commonest(withNumbers.map((row) => row.cells.length));
  const records = withNumbers.filter((row) => row.cells.length === width && filled(row).length > 1);
  const columns = profiles(records).filter((column) => column.filled > 0);
  const wordy = columns.filter((column) => column.textual && column.filled * 2 > records.length);
  const isRecord = new Set(records);
  const top = records.length > 0 ? rows.slice(0, rows.indexOf(records[0])) : rows.slice(0, 1);
  const headers = top.filter((row) => filled(row).length >= 4);
  const lastRecord = rows.findLastIndex((row) => isRecord.has(row));
  const marks = rows
    .slice(top.length, Math.max(0, lastRecord))
    .filter((row) => !isRecord.has(row) && row.cells.some(isText))
    .filter((row) => filled(row).length !== 3 || !row.cells.every(isText) || width <= 4);
  const evidence = amongSheets ? "none" : indexEvidence(columns);
  const pivot = pivotEvidence(table);

  if (pivot === "strong") return readPivot;
  if (pivot === "weak") throw ambiguous(records[0], { layout: "long" }, { nameColumns: 2 });
  if (wordy.length >= 2 || evidence === "strong") return readLong;
  const costHeader = headers.find((row) => namesOneCost(row, columns, COST));
  const namesIndices = (row: Row): boolean =>
    row.cells.filter((cell) => INDEX.test(String(cell))).length >= 3;
  if (costHeader && (table.delimiter !== " " || marks.length === 0)) return readLong;
  if (marks.length > 0 && records.length > 0) return readStacked;
  if (headers.some((row) => namesIndices(row) || namesOneCost(row, columns, MEASURE))) {
    return readLong;
  }
  if (amongSheets) return readStacked;
  if (records.length === 0)
    return top.length > 0 &&
      marks.length === 0 &&
      width === 1 &&
      !rows.some((row) => LAYER_CAPTION.test(rowText(row)))
      ? readBenchmark
      : readStacked;
  const parted = runs(table.head, (row) => isRecord.has(row)).length > 1;
  if (evidence === "weak" && !parted) return readLong;
  if (wordy.length === 1 && columns.length >= 4 && wordy[0].distinct < records.length && !parted) {
    throw ambiguous(records[0], { layout: "long" }, { layout: "stacked" });
  }
  const plain = wordy.length === 0 && !parted && table.delimiter === " ";
  return plain ? streamElseStacked : readStacked;
}

function detectReader(table: Table, amongSheets: boolean): Reader {
  const { head } = table;
  const start = head.findIndex(isAllCosts);
  const body = head.slice(start);
  const above = head.slice(0, start).filter((row) => !isBlank(row));
  if (start < 0 || body.some((row) => row.cells.some(isText)))
    return wordsReader(table, amongSheets);
  const last = above.at(-1);
  const [margin, end] = span(body);
  const headed =
    last &&
    filled(last).length >= Math.max(2, end - margin - 1) &&
    last.cells.length <= body[0].cells.length;
  if (headed || (last && LAYER_CAPTION.test(rowText(last)))) return wordsReader(table, amongSheets);
  if (!amongSheets) return numbersReader(table, body);
  const rows = body.filter((row) => !isBlank(row));
  return rows.length >= 8 && indexEvidence(profiles(rows)) === "strong" ? readLong : readStacked;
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
