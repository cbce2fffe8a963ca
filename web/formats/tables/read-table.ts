// Cells → layout → problem: the options or the first rows name a layout, and its reader takes over.

import { isBlank, type Table } from "../cells/table";
import { FormatError } from "../common/errors";
import type { ReadOptions, ReadProblem } from "../common/types";
import type { Layout } from "./detect/evidence";
import { detectLayout } from "./detect/layout";
import { readBenchmark } from "./layouts/benchmark";
import { readLong } from "./layouts/long";
import { readPivot } from "./layouts/pivot";
import { readStacked } from "./layouts/stacked";
import { readBlocks, readStreamElseStacked } from "./layouts/stream-or-stacked";

const READERS: Record<Layout, (table: Table, options: ReadOptions) => ReadProblem> = {
  long: readLong,
  pivot: readPivot,
  stacked: readStacked,
  benchmark: readBenchmark,
  streamElseStacked: readStreamElseStacked,
  blocks: readBlocks,
};

function chosenLayout(options: ReadOptions): Layout | undefined {
  const { layout, nameColumns, rowsPerLayer, indexColumns, costColumn } = options;
  if (layout === "long") return "long";
  if (layout && layout !== "stacked") return "benchmark";
  if (nameColumns === 2) return "pivot";
  if (layout || nameColumns !== undefined || rowsPerLayer !== undefined) return "stacked";
  return indexColumns || costColumn !== undefined ? "long" : undefined;
}

/** `amongSheets`: the table is one of several sheets, so one matrix on it is a layer, not a cube. */
export function readTable(table: Table, options: ReadOptions, amongSheets = false): ReadProblem {
  if (table.head.every(isBlank)) throw new FormatError("noCosts");
  const layout = chosenLayout(options) ?? detectLayout(table, amongSheets);
  return layout === "stacked"
    ? readStacked(table, options, amongSheets)
    : READERS[layout](table, options);
}
