// Cells → layout → problem: the options or the first rows name a layout, and its reader takes over.

import { isBlank, type Table } from "../cells/table";
import { attempt, FormatError } from "../common/errors";
import type { ReadOptions, ReadProblem } from "../common/types";
import type { Layout } from "./detect/evidence";
import { detectLayout } from "./detect/layout";
import { explain } from "./detect/other-problems";
import { threeMatrices } from "./detect/three-matrices";
import { readAllowed } from "./layouts/allowed";
import { readBenchmark } from "./layouts/benchmark";
import { readLong } from "./layouts/long";
import { orPairwise } from "./layouts/pairwise";
import { readPivot } from "./layouts/pivot";
import { readStacked } from "./layouts/stacked";
import { readBlocks, readStreamElseStacked } from "./layouts/stream-or-stacked";

const READERS: Record<Layout, (table: Table, options: ReadOptions) => ReadProblem> = {
  long: readLong,
  triples: readAllowed,
  pivot: readPivot,
  stacked: readStacked,
  benchmark: readBenchmark,
  streamElseStacked: readStreamElseStacked,
  blocks: readBlocks,
};

function chosenLayout(options: ReadOptions): Layout | undefined {
  const { layout, nameColumns, rowsPerLayer, indexColumns, costColumn } = options;
  if (layout === "long" || layout === "triples") return layout;
  if (layout && layout !== "stacked") return "benchmark";
  if (nameColumns === 2) return "pivot";
  if (layout || nameColumns !== undefined || rowsPerLayer !== undefined) return "stacked";
  return indexColumns || costColumn !== undefined ? "long" : undefined;
}

/** `amongSheets`: the table is one of several sheets, so one matrix on it is a layer, not a cube. */
export function readLayout(table: Table, options: ReadOptions, amongSheets = false): ReadProblem {
  if (table.head.every(isBlank)) throw new FormatError("noCosts");
  const layout = chosenLayout(options) ?? detectLayout(table, amongSheets);
  return layout === "stacked"
    ? readStacked(table, options, amongSheets)
    : READERS[layout](table, options);
}

function explained(table: Table, options: ReadOptions, read: () => ReadProblem): ReadProblem {
  const outcome = attempt(read);
  if (outcome instanceof FormatError) throw explain(table, outcome, options);
  return outcome;
}

/** A table that is all there is of a problem. */
export function readTable(table: Table, options: ReadOptions): ReadProblem {
  const read = (): ReadProblem => explained(table, options, () => readLayout(table, options));
  return orPairwise(threeMatrices(table), options, read, table.delimiter);
}

/** Records, which can only be a row for each triple. */
export function readLongTable(table: Table, options: ReadOptions): ReadProblem {
  const read = options.layout === "triples" ? readAllowed : readLong;
  return explained(table, options, () => read(table, options));
}
