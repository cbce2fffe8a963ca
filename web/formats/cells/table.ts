import { excerpt, FormatError } from "../common/errors";
import type { ReadOptions, Source } from "../common/types";
import type { Cell, Line } from "./cell";

export interface Row {
  cells: Cell[];
  line: Line;
  /** Set on the first row of each sheet, when the sheets are the layers. */
  sheet?: string;
}

/**
 * Rows of trimmed cells. A large file's cells would take many times its size if kept, so a reader
 * scans them again for each pass, and takes its decisions from the head.
 */
export interface Table {
  /** Visits the rows in order, until the visitor returns false. */
  scan(visit: (row: Row) => unknown): void;
  head: Row[];
  /** Whether the head is all there is. */
  whole: boolean;
  delimiter?: string;
}

const HEAD_ROWS = 3000;
const HEAD_CELLS = 200_000;
const SKIPPED_KEPT = 20;

/**
 * A copy of a scanned row, to hold on to. An engine that sees the scanner's own rows live long
 * allocates all later ones as long-lived, and a large file then reads much more slowly.
 */
export function keep(row: Row): Row {
  return { ...row, cells: row.cells.slice() };
}

export function makeTable(scan: Table["scan"], delimiter?: string): Table {
  const head: Row[] = [];
  let rows = 0;
  let cells = 0;
  let whole = true;
  scan((row) => {
    whole = rows < HEAD_ROWS && cells < HEAD_CELLS;
    if (whole) head.push(keep(row));
    if (!isBlank(row)) rows++;
    cells += row.cells.length;
    return whole;
  });
  return { scan, head, whole, delimiter };
}

export function tableOf(rows: readonly Row[], delimiter?: string): Table {
  return makeTable((visit) => void rows.some((row) => visit(row) === false), delimiter);
}

/** The same table with each row changed as it is scanned. */
export function mapRows(table: Table, change: (row: Row) => Row): Table {
  return makeTable((visit) => table.scan((row) => visit(change(row))), table.delimiter);
}

export function isFilled(cell: Cell | undefined): boolean {
  return cell !== "" && cell !== undefined;
}

export function isBlank(row: Row): boolean {
  return !row.cells.some(isFilled);
}

export function isComment({ cells: [first] }: Row): boolean {
  return typeof first === "string" && first[0] === "#" && (first[1] ?? " ") === " ";
}

export function filled(row: Row): Cell[] {
  return row.cells.filter(isFilled);
}

/** The row's length without the empty cells at its end. */
export function extent(row: Row): number {
  return row.cells.findLastIndex(isFilled) + 1;
}

export function rowText(row: Row): string {
  return filled(row).join(" ");
}

/** The most frequent value, the greater on a tie, or 0 of none. */
export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

/** The columns that hold anything, as [first, past the last]. */
export function span(rows: readonly Row[]): [number, number] {
  const used = rows.filter((row) => !isBlank(row));
  return [
    used.reduce((least, row) => Math.min(least, row.cells.findIndex(isFilled)), Infinity),
    used.reduce((most, row) => Math.max(most, extent(row)), 0),
  ];
}

/** The runs of rows that pass a test. A new sheet starts a new run. */
export function runs(rows: readonly Row[], belongs: (row: Row) => boolean): Row[][] {
  const found: Row[][] = [[]];
  for (const row of rows) {
    const inside = belongs(row);
    if (!inside || row.sheet !== undefined) found.push([]);
    if (inside) found[found.length - 1].push(row);
  }
  return found.filter((run) => run.length > 0);
}

export function noteSkipped(source: Source, row: Row): void {
  if (isBlank(row)) return;
  source.skipped ??= [];
  if (source.skipped.length < SKIPPED_KEPT) {
    source.skipped.push({ line: row.line, text: excerpt(rowText(row)) });
  }
}

export function ambiguousLayout(row: Row, ...choices: ReadOptions[]): FormatError {
  return new FormatError("ambiguousLayout", { line: row.line }, choices);
}
