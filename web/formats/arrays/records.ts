// An array of two indices may be a long table: a row for each triple.
import { type Cell, isText } from "../cells/cell";
import type { Grid } from "../cells/grid";
import { makeTable, type Table } from "../cells/table";
import { COST, MEASURE } from "../cells/words";
import type { ReadOptions, ReadProblem } from "../common/types";
import { indexEvidence, profiles } from "../tables/detect/evidence";
import { readLongTable } from "../tables/read-table";

/** Thrown to leave a walk through an array once a scan has seen enough. */
const ENOUGH = Symbol();

function tableOfGrid({ shape: [, width], each, labels }: Grid): Table {
  return makeTable((visit) => {
    if (labels?.[1] && visit({ cells: labels[1], line: 1 }) === false) return;
    let cells: Cell[] = [];
    try {
      each((cell, line) => {
        if (cells.push(cell) < width) return;
        if (visit({ cells, line }) === false) throw ENOUGH;
        cells = [];
      });
    } catch (error) {
      if (error !== ENOUGH) throw error;
    }
  }, ",");
}

/** How strongly a matrix looks like records: 2 if they have indices and a cost, 1 if they have names. */
export function recordEvidence(grid: Grid): number {
  if (grid.shape.length !== 2 || grid.labels?.[0]) return 0;
  const keys = grid.labels?.[1];
  const rows = tableOfGrid(grid).head.slice(keys ? 1 : 0);
  const named = keys !== undefined || rows[0].cells.filter(isText).length > 1;
  if (grid.shape[1] < 4) return Number(named);
  if (keys?.some((key) => COST.test(key) || MEASURE.test(key))) return 2;
  const evidence = indexEvidence(profiles(rows));
  return evidence === "strong" && (named || rows.length > grid.shape[1])
    ? 2
    : Number(named || (rows[0].cells.some(isText) && evidence !== "none"));
}

export function readRecords(grid: Grid, options: ReadOptions): ReadProblem {
  return readLongTable(
    tableOfGrid(grid),
    grid.labels?.[1] ? { ...options, header: true } : options,
  );
}
