// Streams of numbers, as the literature's benchmark files have them.
import type { Shape } from "../../../problem/problem";
import { type Cell, indexValue, isText, type Line } from "../../cells/cell";
import { CostReader } from "../../cells/cost-reader";
import { layerGrids } from "../../cells/grid";
import { combine, profile } from "../../cells/profile";
import {
  commonest,
  extent,
  filled,
  isBlank,
  isComment,
  noteSkipped,
  type Table,
} from "../../cells/table";
import { cellCount, checkSize } from "../../common/checks";
import { FormatError, warned, warning } from "../../common/errors";
import type { ReadOptions, ReadProblem, Source, Warning } from "../../common/types";
import { readPairwise } from "./pairwise";

/** One way to take the numbers: so many give the size, and the rest are costs. */
interface Reading {
  layout: "bare" | "benchmark" | "crama-spieksma";
  skip: number;
  shape: Shape;
}

interface Stream {
  count: number;
  firstLine: Line;
  lastLine: Line;
  /** The first four numbers. */
  opening: number[];
  /** How many numbers there are up to the end of each of the first lines. */
  lineEnds: number[];
  usualWidth: number;
}

function forEachNumber(table: Table, visit: (cell: Cell, line: Line) => void, source?: Source) {
  let started = false;
  table.scan((row) => {
    // A title starts with a word; a line that starts with a number is data, whatever follows.
    started ||= !isBlank(row) && !isText(filled(row)[0]);
    if (!started || isComment(row)) {
      if (source) noteSkipped(source, row);
      return;
    }
    for (let at = 0, end = extent(row); at < end; at++) visit(row.cells[at], row.line);
  });
}

function survey(table: Table, reader: CostReader, source: Source): Stream {
  const stream = { count: 0, firstLine: 1 as Line, lastLine: 0 as Line };
  const opening: number[] = [];
  const lineEnds: number[] = [];
  const visit = (cell: Cell, line: Line): void => {
    if (stream.count === 0) stream.firstLine = line;
    else if (stream.count <= 4 && line !== stream.lastLine) lineEnds.push(stream.count);
    if (stream.count++ < 4) opening.push(indexValue(cell));
    stream.lastLine = line;
    reader.observe(cell, line);
  };
  forEachNumber(table, visit, source);
  const usualWidth = commonest(table.head.map(extent).filter(Boolean));
  return { ...stream, opening, lineEnds, usualWidth };
}

function expectedCount({ layout, shape }: Reading): number {
  return layout === "crama-spieksma" ? 3 * shape[0] ** 2 : cellCount(shape);
}

function isCubic({ shape }: Reading): boolean {
  return shape.every((size) => size === shape[0]);
}

/** Every size that the first numbers could be declaring, the longest declaration first. */
function declarations([a, b, c, d]: number[]): Reading[] {
  const found: Reading[] = [];
  if (a === 3) found.push({ layout: "benchmark", skip: 4, shape: [b, c, d] });
  found.push({ layout: "benchmark", skip: 3, shape: [a, b, c] });
  if (a === 3) found.push({ layout: "benchmark", skip: 2, shape: [b, b, b] });
  if (a === 3) found.push({ layout: "crama-spieksma", skip: 2, shape: [b, b, b] });
  found.push({ layout: "benchmark", skip: 1, shape: [a, a, a] });
  return found.filter(({ shape }) => shape.every((size) => size > 0));
}

/** Whether the lines themselves set the declaration apart from the costs. */
function standsApart({ skip }: Reading, { lineEnds, usualWidth }: Stream): boolean {
  const line = lineEnds.indexOf(skip);
  return line >= 0 && skip - (lineEnds[line - 1] ?? 0) !== usualWidth;
}

function miscount(stream: Stream, declared: Reading[]): FormatError {
  const { count, lastLine: line, lineEnds } = stream;
  const miss = (reading: Reading): number =>
    Math.abs(count - reading.skip - expectedCount(reading));
  const apart = declared.filter((reading) => standsApart(reading, stream));
  // Three equal numbers that end a line are sizes, however few costs follow.
  const thrice = declared.find(
    (reading) =>
      reading.skip >= 3 && isCubic(reading) && [...lineEnds, count].includes(reading.skip),
  );
  const stated = thrice ?? apart[0];
  if (stated) checkSize(stated.shape);
  const near = declared.filter((reading) => isCubic(reading) && miss(reading) <= count / 4);
  const meant =
    thrice ??
    (stated ? apart.filter(({ skip }) => skip === stated.skip) : near).sort(
      (a, b) => miss(a) - miss(b),
    )[0];
  if (!meant) {
    const n = Math.max(2, Math.round(Math.cbrt(count)));
    return new FormatError("wrongCount", { line, found: count, n, expected: n ** 3 });
  }
  const size = meant.shape.join(" × ");
  const found = count - meant.skip;
  return new FormatError("wrongCountForSize", {
    line,
    size,
    found,
    expected: expectedCount(meant),
  });
}

function chooseReading(stream: Stream, layout: ReadOptions["layout"]): Reading {
  const { count, usualWidth, lineEnds } = stream;
  const declared = layout === "bare" ? [] : declarations(stream.opening);
  // A line of sizes stays one even if the count, being wrong, would fit with them taken as costs.
  const least = declared.find((reading) => standsApart(reading, stream))?.skip ?? 0;
  let fitting = declared.filter(
    (reading) => reading.skip >= least && reading.skip + expectedCount(reading) === count,
  );
  // A square matrix that opens with "1 2 3" is likelier than a problem of one layer.
  if (least === 0) fitting = fitting.filter((reading) => reading.shape[0] > 1 || isCubic(reading));
  const n = Math.round(Math.cbrt(count));
  if (least === 0 && n ** 3 === count && (n > 1 || layout === "bare")) {
    // Three costs multiply to the count of the rest now and then, so sizes need their own line.
    fitting = fitting.filter(({ skip }) => usualWidth > 1 && lineEnds.includes(skip));
    fitting.push({ layout: "bare", skip: 0, shape: [n, n, n] });
  }
  if (layout === "crama-spieksma" || fitting.some((reading) => reading.layout === layout)) {
    fitting = fitting.filter((reading) => reading.layout === layout);
  }
  if (fitting.length === 0) throw miscount(stream, declared);
  // Only lines of three leave a doubt: for n = 3, three matrices hold as many numbers as the cube.
  if (fitting.length === 1 || usualWidth !== 3) return fitting[0];
  const choices = fitting.map((reading) => ({ layout: reading.layout }));
  throw new FormatError("ambiguousLayout", { line: stream.firstLine }, choices);
}

/** The warning for bare numbers whose count makes a cube, but whose lines suggest something else. */
function unlikeCube({ head, whole }: Table, { count, usualWidth }: Stream, n: number): Warning[] {
  const rows = head.filter((row) => extent(row) === usualWidth && !isText(filled(row)[0]));
  const params = { n, rows: count / usualWidth, columns: usualWidth };
  if (!whole || rows.length !== params.rows || rows.length < 2) return [];
  if (![1, n, n * n].includes(usualWidth)) {
    return [warning("flatTable", params, usualWidth === 3 ? [{ layout: "triples" }] : [])];
  }
  if (usualWidth !== 3) return [];
  const columns = [0, 1, 2].map((at) => profile(rows, at));
  const indices = columns.filter(({ counting, distinct }) => counting && distinct < rows.length);
  if (indices.length < 2 || combine(indices).occurring < rows.length) return [];
  return [warning("flatTable", params, indices.length === 3 ? [{ layout: "triples" }] : [])];
}

/** `size` is given when a heading outside the table has already declared it. */
export function readBenchmark(table: Table, options: ReadOptions, size?: number): ReadProblem {
  const source: Source = { format: "benchmark" };
  const reader = new CostReader(options, table.delimiter);
  const stream = survey(table, reader, source);
  let reading: Reading;
  try {
    reading = size ? declaredReading(stream, size) : chooseReading(stream, options.layout);
  } catch (error) {
    // A word among the numbers is the likelier cause of a wrong count, and easier to find.
    if (error instanceof FormatError && error.code.startsWith("wrongCount")) {
      forEachNumber(table, (cell, line) => reader.read(cell, line));
      reader.finish();
    }
    throw error;
  }
  const { shape, skip, layout } = reading;
  checkSize(shape);
  const costs = new Float64Array(expectedCount(reading));
  let at = -skip;
  forEachNumber(table, (cell, line) => {
    if (at >= 0) costs[at] = reader.read(cell, line);
    at++;
  });
  const problem = { shape, costs, source: { ...source, ...reader.finish() } };
  if (layout === "crama-spieksma") {
    const summed = readPairwise(
      layerGrids({ ...problem, shape: [3, shape[1], shape[2]] }),
      options,
    );
    return { ...summed, source: { ...problem.source, format: layout } };
  }
  const guessed = layout === "bare" && !size && !options.layout;
  return guessed ? warned(problem, ...unlikeCube(table, stream, shape[0])) : problem;
}

function declaredReading({ count, lastLine }: Stream, n: number): Reading {
  if (count === n ** 3) return { layout: "bare", skip: 0, shape: [n, n, n] };
  const params = { line: lastLine, size: `${n} × ${n} × ${n}`, found: count, expected: n ** 3 };
  throw new FormatError("wrongCountForSize", params);
}
