// The layout of a table that has no words below its title.
import { readBenchmark } from "./benchmark";
import { FormatError } from "./errors";
import { indexEvidence, profiles, TELLING_ROWS } from "./evidence";
import { readLong } from "./long";
import { readStacked } from "./stacked";
import { hasNumberCaptions } from "./stacked-style";
import {
  ambiguousLayout,
  commonest,
  extent,
  isBlank,
  isFilled,
  type Reader,
  type Row,
  rowText,
  runs,
  span,
  type Table,
} from "./table";

function isCube(count: number): boolean {
  return Math.round(Math.cbrt(count)) ** 3 === count;
}

/** Numbers that fit no benchmark count may be matrices, whose reader can also say what is wrong. */
export const readStreamElseStacked: Reader = (table, options) => {
  try {
    return readBenchmark(table, options);
  } catch (miscount) {
    if (!(miscount instanceof FormatError && miscount.code.startsWith("wrongCount")))
      throw miscount;
    try {
      return readStacked(table, options);
    } catch (error) {
      if (!(error instanceof FormatError && error.code === "singleMatrix")) throw error;
      const { rows, columns } = error.params;
      if (rows === columns) throw error;
      const choices = error.choices ?? [];
      if (Number(columns) >= 4) choices.push({ layout: "long" });
      if (choices.length > 0) miscount.choices = choices;
      throw miscount;
    }
  }
};

/** Equal blocks are layers, unless they may be a cube with its lines broken at some other length. */
const readBlocks: Reader = (table, options) => {
  const problem = readStacked(table, options);
  const [layers, rows, columns] = problem.shape;
  if (problem.labels || !isCube(problem.costs.length)) return problem;
  if (rows === 1) return readBenchmark(table, { ...options, layout: "bare" });
  if (rows === columns || rows * columns !== layers ** 2) return problem;
  throw ambiguousLayout(table.head[0], { layout: "stacked" }, { layout: "bare" });
};

/** Blocks that all end in the same short line are a stream that was wrapped, not ragged matrices. */
function isWrapped(blocks: Row[][]): boolean {
  const lengths = blocks.map((block) => block.map((row) => row.cells.length));
  const [first] = lengths;
  return first[0] > first[first.length - 1] && lengths.every((all) => all.join() === first.join());
}

export function readerOfNumbers(table: Table, body: Row[]): Reader {
  const rows = body.filter((row) => !isBlank(row));
  const [top] = rows;
  const [margin, end] = span(rows);
  if (end - margin === 1 || top.line === rows[1]?.line) return readBenchmark;
  if (hasNumberCaptions(rows)) return readStacked;
  const blocks = runs(body, (row) => !isBlank(row));
  if (!table.whole && blocks.length > 1) blocks.pop();
  const regular = blocks.length > 1 && blocks.every(({ length }) => length === blocks[0].length);
  const ofBlocks = isWrapped(blocks) ? readBenchmark : readBlocks;

  const width = commonest(rows.map((row) => row.cells.length));
  const full = rows.filter((row) => row.cells.length === width);
  const evidence = indexEvidence(profiles(full));

  // An odd first line gives the sizes, unless each block repeats it as its column names.
  if (top.cells.length !== width) {
    if (evidence === "strong" && width === 4 && !isCube(full.length * 4)) return readLong;
    if (!regular || blocks[0].length === 1) return readBenchmark;
    const repeated = blocks.every(([row]) => rowText(row) === rowText(top));
    return repeated || top.cells.length > 4 ? ofBlocks : readStreamElseStacked;
  }

  if (evidence === "strong" && (!regular || rows.length >= TELLING_ROWS)) return readLong;
  if (evidence !== "none" && end - margin === 4) {
    if (!regular && !(table.whole && isCube(rows.length * 4))) return readLong;
    throw ambiguousLayout(top, { layout: "long" }, { layout: regular ? "stacked" : "bare" });
  }
  if (regular) return ofBlocks;

  // A spreadsheet pads the lines of sizes; any other empty cell is a forbidden one in a matrix.
  const hasGap = (row: Row): boolean => !row.cells.slice(margin, end).every(isFilled);
  const paddedSizes = extent(top) < end && !rows.slice(2).some(hasGap);
  return !paddedSizes && (margin > 0 || rows.some(hasGap)) ? readStacked : readStreamElseStacked;
}
