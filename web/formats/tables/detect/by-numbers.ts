// The layout of a table that has no words below its title.

import {
  ambiguousLayout,
  commonest,
  extent,
  isBlank,
  isFilled,
  type Row,
  rowText,
  runs,
  span,
  type Table,
} from "../../cells/table";
import { isCube } from "../../common/checks";
import { hasNumberCaptions } from "../layouts/stacked-style";
import { indexEvidence, type Layout, profiles, TELLING_ROWS } from "./evidence";

/** Blocks that all end in the same short line are a stream that was wrapped, not ragged matrices. */
function isWrapped(blocks: Row[][]): boolean {
  const lengths = blocks.map((block) => block.map((row) => row.cells.length));
  const [first] = lengths;
  return first[0] > first[first.length - 1] && lengths.every((all) => all.join() === first.join());
}

export function layoutOfNumbers(table: Table, body: Row[]): Layout {
  const rows = body.filter((row) => !isBlank(row));
  const [top] = rows;
  const [margin, end] = span(rows);
  if (end - margin === 1 || top.line === rows[1]?.line) return "benchmark";
  if (hasNumberCaptions(rows)) return "stacked";
  const blocks = runs(body, (row) => !isBlank(row));
  if (!table.whole && blocks.length > 1) blocks.pop();
  const regular = blocks.length > 1 && blocks.every(({ length }) => length === blocks[0].length);
  const ofBlocks = isWrapped(blocks) ? "benchmark" : "blocks";

  const width = commonest(rows.map((row) => row.cells.length));
  const full = rows.filter((row) => row.cells.length === width);
  const evidence = indexEvidence(profiles(full));

  // An odd first line gives the sizes, unless each block repeats it as its column names.
  if (top.cells.length !== width) {
    if (evidence === "strong" && width === 4 && !isCube(full.length * 4)) return "long";
    if (!regular || blocks[0].length === 1) return "benchmark";
    const repeated = blocks.every(([row]) => rowText(row) === rowText(top));
    return repeated || top.cells.length > 4 ? ofBlocks : "streamElseStacked";
  }

  if (evidence === "strong" && (!regular || rows.length >= TELLING_ROWS)) return "long";
  if (evidence !== "none" && end - margin === 4) {
    if (!regular && !(table.whole && isCube(rows.length * 4))) return "long";
    throw ambiguousLayout(top, { layout: "long" }, { layout: regular ? "stacked" : "bare" });
  }
  if (regular) return ofBlocks;

  // A spreadsheet pads the lines of sizes; any other empty cell is a forbidden one in a matrix.
  const hasGap = (row: Row): boolean => !row.cells.slice(margin, end).every(isFilled);
  const paddedSizes = extent(top) < end && !rows.slice(2).some(hasGap);
  return !paddedSizes && (margin > 0 || rows.some(hasGap)) ? "stacked" : "streamElseStacked";
}
