// Matrices stacked as a pivot table: each row starts with its layer's name and its own.

import { type Cell, isNumber } from "../../cells/cell";
import { nameOf } from "../../cells/names";
import { extent, filled, isBlank, noteSkipped, rowText, type Table } from "../../cells/table";
import { DEFAULT_AXES, TOTAL } from "../../cells/words";
import { FormatError } from "../../common/errors";
import type { ReadOptions, ReadProblem, Source } from "../../common/types";
import { pivotParts } from "./pivot-parts";
import { type Records, readTriples } from "./triples";

function isTotal(cell: Cell): boolean {
  return TOTAL.test(String(cell));
}

export function readPivot(table: Table, options: ReadOptions): ReadProblem {
  const { header, margin } = pivotParts(table);
  if (!header) throw new FormatError("noCosts");
  const source: Source = { format: "stacked" };
  const width = extent(header);
  const columns = [...header.cells.keys()]
    .slice(margin + 2, width)
    .filter((at) => !isTotal(header.cells[at]));
  const seen = new Set<Cell>();
  for (const at of columns) {
    const [line, text] = [header.line, header.cells[at]];
    if (text === "") throw new FormatError("missingName", { line, column: at + 1 });
    if (seen.has(text)) throw new FormatError("duplicateName", { line, text });
    seen.add(text);
  }
  const start = table.head.indexOf(header);
  const scan: Records["scan"] = (visit, axes) => {
    const isFirstScan = axes[0].names.length === 0;
    const names: Cell[] = ["", "", ""];
    let position = -1;
    table.scan((row) => {
      if (++position === start || isBlank(row)) return;
      const { cells, line } = row;
      const [layer = "", name = ""] = cells.slice(margin, margin + 2);
      const total = isTotal(name) || (name === "" && String(layer).split(" ").some(isTotal));
      const note = name === "" && filled(row).length === 1;
      if (note && position > start) names[0] = layer;
      const units = layer === "" && name === "" && !cells.some(isNumber);
      if (position < start || total || note || units) {
        if (isFirstScan) noteSkipped(source, row);
        return;
      }
      if (name === header.cells[margin + 1] && rowText(row) === rowText(header)) return;
      if (cells.length < width || extent(row) > width) {
        throw new FormatError("raggedRow", { line, found: cells.length, expected: width });
      }
      if (layer !== "") names[0] = layer;
      names[1] = name;
      const missing = names.slice(0, 2).indexOf("");
      if (missing >= 0)
        throw new FormatError("missingName", { line, column: margin + missing + 1 });
      for (const at of columns) {
        names[2] = header.cells[at];
        visit(names, cells[at], line);
      }
    });
  };
  const problem = readTriples({ scan, delimiter: table.delimiter }, options, source);
  const axes = header.cells.slice(margin, margin + 2).map(nameOf);
  return { ...problem, axes: axes.every(Boolean) ? [...axes, DEFAULT_AXES[2]] : undefined };
}
