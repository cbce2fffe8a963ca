// The layout of a table that has names, captions or a header.
import { readBenchmark } from "./benchmark";
import { indexEvidence, namesOneCost, pivotEvidence, profiles } from "./evidence";
import { readStreamElseStacked } from "./layout-numbers";
import { readLong } from "./long";
import { isNumber, isText } from "./numbers";
import { readPivot } from "./pivot";
import { readStacked } from "./stacked";
import {
  ambiguousLayout,
  commonest,
  filled,
  isBlank,
  type Reader,
  type Row,
  rowText,
  runs,
  type Table,
} from "./table";
import { COST, INDEX, isOwnHeader, LAYER_CAPTION, MEASURE, TOTAL } from "./words";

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

export function readerOfWords(table: Table, amongSheets: boolean): Reader {
  const { width, records, headers, marked, parted } = survey(table);
  if (headers.some((row) => isOwnHeader(row.cells)) && !marked) return readLong;
  const pivot = pivotEvidence(table);
  if (pivot === "strong") return readPivot;
  if (pivot === "weak") throw ambiguousLayout(records[0], { layout: "long" }, { nameColumns: 2 });

  const columns = profiles(records).filter((column) => column.filled > 0);
  const wordy = columns.filter((column) => column.textual && column.filled * 2 > records.length);
  const evidence = amongSheets ? "none" : indexEvidence(columns);
  if (wordy.length >= 2 || (evidence === "strong" && !marked)) return readLong;
  // Between spaces, the words of a title look just like a header.
  const namesCost = headers.some((row) => namesOneCost(row, columns, COST));
  if (namesCost && !(marked && table.delimiter === " ")) return readLong;
  if (marked) return readStacked;
  if (headers.some((row) => namesIndices(row) || namesOneCost(row, columns, MEASURE))) {
    return readLong;
  }
  if (amongSheets) return readStacked;
  if (records.length === 0) {
    return width === 1 && !table.head.some(isCaption) ? readBenchmark : readStacked;
  }
  if (parted) return readStacked;
  if (evidence === "weak") return readLong;
  if (wordy.length === 1 && columns.length >= 4 && wordy[0].distinct < records.length) {
    throw ambiguousLayout(records[0], { layout: "long" }, { layout: "stacked" });
  }
  const justNumbers = wordy.length === 0 && table.delimiter === " " && !table.head.some(isCaption);
  return justNumbers ? readStreamElseStacked : readStacked;
}
