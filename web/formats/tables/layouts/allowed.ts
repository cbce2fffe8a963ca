// A list of the allowed triples, with no costs: any full assignment will do.
import { isText } from "../../cells/cell";
import { nameOf } from "../../cells/names";
import {
  filled,
  isBlank,
  isComment,
  isFilled,
  noteSkipped,
  type Row,
  rowText,
  type Table,
} from "../../cells/table";
import { EXTRA } from "../../cells/words";
import { FormatError, warned, warning } from "../../common/errors";
import type { ReadOptions, ReadProblem, Source } from "../../common/types";
import { type Records, readTriples } from "./triples";

/** The rows of a list of three names, and its columns, without an id or notes. */
export function threeColumns({ head }: Table): { rows: Row[]; columns: number[] } | undefined {
  const rows = head.filter((row) => filled(row).length >= 3 && !isComment(row));
  if (rows.length === 0) return undefined;
  const used = rows[0].cells.flatMap((cell, at) => (isFilled(cell) ? at : []));
  const columns = used.length > 3 ? used.filter((at) => !EXTRA.test(`${rows[0].cells[at]}`)) : used;
  return columns.length === 3 ? { rows, columns } : undefined;
}

/** Whether the first row may be a header, and whether it may not: a name used once looks like one. */
export function headerChoices([top, ...rest]: Row[], columns: number[]): boolean[] {
  const recurs = columns.some((at) => rest.some(({ cells }) => cells[at] === top.cells[at]));
  if (recurs || !columns.every((at) => isText(top.cells[at]) || /^x$/i.test(`${top.cells[at]}`)))
    return [false];
  return columns.some((at) => !rest.some(({ cells }) => isText(cells[at] ?? "")))
    ? [true]
    : [true, false];
}

export function readAllowed(table: Table, options: ReadOptions): ReadProblem {
  const list = threeColumns(table);
  if (!list) throw new FormatError("badOption.unused", { option: "layout", text: "triples" });
  const { rows, columns } = list;
  const [top] = rows;
  const headers = options.header === undefined ? headerChoices(rows, columns) : [options.header];
  if (headers.length > 1) {
    throw new FormatError(
      "ambiguousHeader",
      { line: top.line, text: rowText(top) },
      headers.map((header) => ({ header })),
    );
  }
  const source: Source = { format: "long", indexColumns: columns };
  const start = table.head.indexOf(top);
  for (const row of table.head.slice(0, start)) noteSkipped(source, row);
  const scan: Records["scan"] = (visit) => {
    let position = 0;
    table.scan((row) => {
      if (position++ < start + Number(headers[0]) || isBlank(row) || isComment(row)) return;
      const names = columns.map((at) => row.cells[at]);
      const [found, expected] = [filled(row).length, filled(top).length];
      if (!names.every(isFilled) || found > expected)
        throw new FormatError("raggedRow", { line: row.line, found, expected });
      visit(names, 0, row.line);
    });
  };
  const axes = headers[0] ? columns.map((at) => nameOf(top.cells[at])) : undefined;
  return warned({ ...readTriples({ scan }, options, source), axes }, warning("noCosts"));
}
