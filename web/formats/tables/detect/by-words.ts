// The layout of a table that has names, captions or a header.

import { isNumber, isText } from "../../cells/cell";
import {
  ambiguousLayout,
  commonest,
  filled,
  isBlank,
  type Row,
  rowText,
  runs,
  type Table,
} from "../../cells/table";
import { COST, INDEX, isOwnHeader, LAYER_CAPTION, MEASURE, TOTAL } from "../../cells/words";
import { indexEvidence, type Layout, namesOneCost, pivotEvidence, profiles } from "./evidence";

function isCaption(row: Row): boolean {
  return LAYER_CAPTION.test(rowText(row));
}

function namesIndices(row: Row): boolean {
  return row.cells.filter((cell) => INDEX.test(String(cell))).length >= 3;
}

/** Sorts the first rows into those that carry costs and those above and among them. */
function survey(table: Table) {
  const rows = table.head.filter((row) => !isBlank(row));
  const withNumbers = rows.filter(
    (row) => row.cells.some(isNumber) && !isCaption(row) && !TOTAL.test(String(filled(row)[0])),
  );
  const width = commonest(withNumbers.map((row) => row.cells.length));
  const records = withNumbers.filter((row) => row.cells.length === width && filled(row).length > 1);
  const isRecord = new Set(records);
  const above = rows.slice(0, records.length > 0 ? rows.indexOf(records[0]) : 1);
  const among = rows.slice(above.length, rows.findLastIndex((row) => isRecord.has(row)) + 1);
  return {
    width,
    records,
    headers: above.filter((row) => filled(row).length >= 4),
    /** Whether captions or headers come again among the costs. */
    marked: among.some((row) => !isRecord.has(row) && row.cells.some(isText)),
    parted: runs(table.head, (row) => isRecord.has(row)).length > 1,
  };
}

export function layoutOfWords(table: Table, amongSheets: boolean): Layout {
  const { width, records, headers, marked, parted } = survey(table);
  if (headers.some((row) => isOwnHeader(row.cells)) && !marked) return "long";
  const pivot = pivotEvidence(table);
  if (pivot === "strong") return "pivot";
  if (pivot === "weak") throw ambiguousLayout(records[0], { layout: "long" }, { nameColumns: 2 });

  const columns = profiles(records).filter((column) => column.filled > 0);
  const wordy = columns.filter((column) => column.textual && column.filled * 2 > records.length);
  const evidence = amongSheets ? "none" : indexEvidence(columns);
  if (wordy.length >= 2 || (evidence === "strong" && !marked)) return "long";
  // Between spaces, the words of a title look just like a header.
  const namesCost = headers.some((row) => namesOneCost(row, columns, COST));
  if (namesCost && !(marked && table.delimiter === " ")) return "long";
  if (marked) return "stacked";
  if (headers.some((row) => namesIndices(row) || namesOneCost(row, columns, MEASURE))) {
    return "long";
  }
  if (amongSheets) return "stacked";
  if (records.length === 0) {
    return width === 1 && !table.head.some(isCaption) ? "benchmark" : "stacked";
  }
  if (parted) return "stacked";
  if (evidence === "weak") return "long";
  if (wordy.length === 1 && columns.length >= 4 && wordy[0].distinct < records.length) {
    throw ambiguousLayout(records[0], { layout: "long" }, { layout: "stacked" });
  }
  const justNumbers = wordy.length === 0 && table.delimiter === " " && !table.head.some(isCaption);
  return justNumbers ? "streamElseStacked" : "stacked";
}
