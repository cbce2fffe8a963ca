// A long table: one row for each triple.

import { type Cell, isForbiddenMark, isNumber } from "../../cells/cell";
import {
  extent,
  filled,
  isBlank,
  isFilled,
  noteSkipped,
  type Row,
  rowText,
  type Table,
} from "../../cells/table";
import { DEFAULT_AXES, GAIN, MAXIMIZE, TOTAL } from "../../cells/words";
import { FormatError, warned } from "../../common/errors";
import type { ReadOptions, ReadProblem, Source } from "../../common/types";
import { chooseRoles, type Roles } from "./long-columns";
import { findHeading, type Heading } from "./long-header";
import { type Records, readTriples } from "./triples";

/** Far more notes and totals than a real table has, and far fewer than a Set can hold. */
const MOST_PASSED_ROWS = 2 ** 20;

/** "Total" is a name like any other in a row that has two more. */
function isTotal(row: Row, names: readonly Cell[]): boolean {
  const isWord = (cell: Cell): boolean => TOTAL.test(String(cell));
  const isVoid = (cell: Cell): boolean => isWord(cell) || /^[-–—]?$/.test(String(cell));
  const subtotal = (cell: Cell): boolean => String(cell).split(" ").some(isWord);
  if (row.cells.some(isWord) && names.filter(isVoid).length > 1) return true;
  return !names.every(isFilled) && row.cells.some(subtotal);
}

/** The rows of a long table that are records. Any other row is either harmless or an error. */
class LongRecords implements Records {
  readonly delimiter?: string;
  /** The positions of the rows that the first scan passed over. */
  private readonly passed = new Set<number>();

  constructor(
    private readonly table: Table,
    private readonly heading: Heading,
    private readonly roles: Roles,
    private readonly options: ReadOptions,
    private readonly source: Source,
  ) {
    this.delimiter = table.delimiter;
  }

  scan: Records["scan"] = (visit, axes) => {
    const { indexColumns, costColumn } = this.roles;
    const isFirstScan = axes[0].names.length === 0;
    const names: Cell[] = ["", "", ""];
    const above: Cell[] = ["", "", ""];
    let footnote: Row | undefined;
    let position = -1;
    this.table.scan((row) => {
      if (++position < this.heading.start || isBlank(row) || this.passed.has(position)) return;
      let familiar = 0;
      for (let axis = 0; axis < 3; axis++) {
        names[axis] = row.cells[indexColumns[axis]] ?? "";
        if (isFirstScan && axes[axis].find(names[axis]) !== undefined) familiar++;
      }
      const kind = isFirstScan && familiar < 3 ? this.classify(row, names, familiar) : "record";
      if (kind !== "record") {
        // A row of units under the header is no footnote: records may follow it.
        if (kind === "note" && (above[0] !== "" || names.some(isFilled))) footnote ??= row;
        if (this.passed.add(position).size > MOST_PASSED_ROWS) throw this.complaint(row);
        noteSkipped(this.source, row);
        return;
      }
      if (footnote) throw this.complaint(footnote);
      for (let axis = 0; axis < 3; axis++) {
        if (this.options.fillDown && names[axis] === "") names[axis] = above[axis];
        above[axis] = names[axis];
      }
      if (isFirstScan && (!this.fits(row) || !names.every(isFilled))) throw this.complaint(row);
      visit(names, row.cells[costColumn], row.line);
    });
  };

  private fits(row: Row): boolean {
    return row.cells.length >= this.roles.shortestRow && extent(row) <= this.heading.names.length;
  }

  private classify(row: Row, names: Cell[], familiar: number): "record" | "note" | "harmless" {
    const { header } = this.heading;
    const isRule = row.cells.every((cell) => /^[-=–—]*$/.test(String(cell)));
    if (isRule || isTotal(row, names)) return "harmless";
    const cost = row.cells[this.roles.costColumn] ?? "";
    const hasCost = isNumber(cost) || (cost !== "" && isForbiddenMark(String(cost)));
    if (!hasCost && header && rowText(row) === rowText(header)) return "harmless";
    if (!hasCost && familiar === 0 && String(row.cells[0]).startsWith("#")) return "harmless";
    if (familiar > 0 || (hasCost && names.some(isFilled))) return "record";
    const complete = this.fits(row) && names.every(isFilled);
    return complete || filled(row).every((cell) => isNumber(cell) && !hasCost) ? "record" : "note";
  }

  private complaint(row: Row): FormatError {
    const { line } = row;
    if (filled(row).length === 1) return new FormatError("strayRow", { line, text: rowText(row) });
    if (!this.fits(row)) {
      const expected = this.heading.names.length;
      return new FormatError("raggedRow", { line, found: row.cells.length, expected });
    }
    const column = 1 + (this.roles.indexColumns.find((at) => !isFilled(row.cells[at])) ?? 0);
    const choices = this.options.fillDown ? [] : [{ fillDown: true }];
    return new FormatError("missingName", { line, column }, choices);
  }
}

export function readLong(table: Table, options: ReadOptions): ReadProblem {
  const heading = findHeading(table, options);
  const roles = chooseRoles(table, heading, options);
  const { indexColumns, costColumn, costCandidates } = roles;
  const columns = heading.names;
  const source: Source = { format: "long", columns, costColumn, costCandidates, indexColumns };
  for (const row of table.head.slice(0, heading.start)) {
    if (row !== heading.header) noteSkipped(source, row);
  }
  const maximize = options.maximize ?? (MAXIMIZE.test(columns[costColumn]) || undefined);
  if (maximize === undefined && GAIN.test(columns[costColumn])) source.suggestMaximize = true;
  const records = new LongRecords(table, heading, roles, options, source);
  const problem = readTriples(records, { ...options, maximize }, source);
  const axes = indexColumns.map((at, axis) => columns[at] || DEFAULT_AXES[axis]);
  const named = axes.some((name, axis) => name !== DEFAULT_AXES[axis]);
  return warned({ ...problem, maximize, axes: named ? axes : undefined }, ...roles.warnings);
}
