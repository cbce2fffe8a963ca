// A pivot table: two names lead each row and one heads each column, or the other way round.

import { type Cell, isNumber } from "../../cells/cell";
import { nameOf } from "../../cells/names";
import {
  extent,
  filled,
  isBlank,
  noteSkipped,
  type Row,
  rowText,
  type Table,
} from "../../cells/table";
import { DEFAULT_AXES, DITTO, NOTES, TOTAL } from "../../cells/words";
import { FormatError, warned, warning } from "../../common/errors";
import type { ReadOptions, ReadProblem, Source } from "../../common/types";
import { type PivotParts, pivotParts } from "./pivot-parts";
import { type Records, readTriples } from "./triples";

function isTotal(cell: Cell): boolean {
  return TOTAL.test(String(cell));
}

/** The columns of costs, each with the one or two names that head it. */
function costColumns({ margin, notes, groups }: PivotParts, header: Row) {
  const columns = [...header.cells.keys()]
    .slice(margin + (groups ? 1 : 2), extent(header))
    .map((at) => ({
      at,
      names: groups ? [groups.names[at], header.cells[at]] : [header.cells[at]],
    }))
    .filter(({ at, names }) => !notes.includes(at) && !names.some(isTotal));
  const seen = new Set<string>();
  for (const { at, names } of columns) {
    const [line, text] = [header.line, names.join(", ")];
    if (names.includes("")) throw new FormatError("missingName", { line, column: at + 1 });
    if (seen.has(text)) throw new FormatError("duplicateName", { line, text });
    seen.add(text);
  }
  return columns;
}

export function readPivot(table: Table, options: ReadOptions): ReadProblem {
  const parts = pivotParts(table, true);
  const { header, margin, notes, groups } = parts;
  if (!header) throw new FormatError("noCosts");
  const source: Source = { format: "stacked" };
  const columns = costColumns(parts, header);
  const widest = Math.max(extent(header), groups?.names.length ?? 0, 1 + (notes.at(-1) ?? 0));
  const width = widest - notes.filter((at) => at > (columns.at(-1)?.at ?? 0)).length;
  // The names that lead a row. Under two rows of header there is one, which is never left out.
  const leading = groups ? 1 : 2;
  const corner = header.cells.slice(margin, margin + leading);
  const start = table.head.indexOf(header);
  const scan: Records["scan"] = (visit, axes) => {
    const isFirstScan = axes[0].names.length === 0;
    const names: Cell[] = ["", "", ""];
    let position = -1;
    table.scan((row) => {
      if (++position === start || position === groups?.position || isBlank(row)) return;
      const { cells, line } = row;
      const [layer = "", name = ""] = [cells[margin], cells[margin + leading - 1]];
      const total = isTotal(name) || (name === "" && String(layer).split(" ").some(isTotal));
      const lone = filled(row).length === 1;
      const note = groups ? lone && !groups.rows.has(line) : lone && name === "";
      if (note && position > start) names[0] = layer;
      const units = layer === "" && name === "" && !cells.some(isNumber);
      if (position < start || total || note || units) {
        if (isFirstScan) noteSkipped(source, row);
        return;
      }
      if (name === corner.at(-1) && rowText(row) === rowText(header)) return;
      if (cells.length < width || extent(row) > widest) {
        throw new FormatError("raggedRow", { line, found: cells.length, expected: widest });
      }
      if (!DITTO.test(`${layer}`)) names[0] = layer;
      names[leading - 1] = name;
      const missing = names.slice(0, leading).indexOf("");
      if (missing >= 0)
        throw new FormatError("missingName", { line, column: margin + missing + 1 });
      for (const column of columns) {
        for (let axis = leading; axis < 3; axis++) names[axis] = column.names[axis - leading];
        visit(names, cells[column.at], line);
      }
    });
  };
  const problem = readTriples({ scan, delimiter: table.delimiter }, options, source);
  const titles = (groups?.axes ?? corner).map(nameOf);
  const named = groups ? titles.some(Boolean) : titles.every(Boolean);
  const axes = named ? DEFAULT_AXES.map((word, axis) => titles[axis] || word) : undefined;
  const unsure = notes
    .map((at) => nameOf(header.cells[at] || groups?.names[at] || at + 1))
    .filter((text) => !NOTES.test(text));
  const warnings = unsure.map((text) => warning("notesColumn", { text }));
  if (options.header === false)
    warnings.push(warning("unusedOption", { option: "header", text: "false" }));
  return warned({ ...problem, axes }, ...warnings);
}
