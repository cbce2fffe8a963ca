import type { Cell } from "../../cells/cell";
import { filled, type Row, span, type Table } from "../../cells/table";

/** The header and the rows under it, with each layer's name repeated down its rows. */
export function pivotParts(table: Table): { header?: Row; body: Row[]; margin: number } {
  const rows = table.head.filter((row) => filled(row).length >= 2);
  const wide = rows.filter((row) => filled(row).length >= 4);
  const [margin] = span(wide);
  let layer: Cell = "";
  const body = rows
    .slice(rows.indexOf(wide[0]) + 1)
    .filter((row) => filled(row).length > 0 && row.cells[margin + 1] !== "")
    .map(({ cells, line }) => {
      if (cells[margin] !== "") layer = cells[margin];
      return { cells: cells.map((cell, at) => (at === margin ? layer : cell)), line };
    });
  return { header: wide[0], body, margin };
}
