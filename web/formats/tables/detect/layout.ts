// Tells a long table, stacked matrices and a stream of numbers apart.

import { isText } from "../../cells/cell";
import { commonest, filled, isBlank, type Row, rowText, span, type Table } from "../../cells/table";
import { LAYER_CAPTION } from "../../cells/words";
import { groupedHeader } from "../layouts/pivot-parts";
import { layoutOfNumbers } from "./by-numbers";
import { layoutOfWords } from "./by-words";
import { indexEvidence, type Layout, profiles, TELLING_ROWS } from "./evidence";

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

export function detectLayout(table: Table, amongSheets: boolean): Layout {
  if (groupedHeader(table)) return "pivot";
  const start = table.head.findIndex((row) => !isBlank(row) && !hasWords(row));
  const body = table.head.slice(start);
  const above = table.head.slice(0, start).findLast((row) => !isBlank(row));
  if (start < 0 || body.some(hasWords) || (above && isHeading(above, body))) {
    return layoutOfWords(table, amongSheets);
  }
  if (!amongSheets) return layoutOfNumbers(table, body);
  const rows = body.filter((row) => !isBlank(row));
  const isLong = rows.length >= TELLING_ROWS && indexEvidence(profiles(rows)) === "strong";
  return isLong ? "long" : "stacked";
}
