// Arrays as MATLAB, Octave, Julia and R print them: page by page, each wrapped to the window's width.
import { type Grid, gridOfRows } from "../cells/grid";
import { FormatError } from "../common/errors";
import { lineAt } from "../text/decode";

interface Line {
  text: string;
  line: number;
}

/** A stretch of a page's columns. */
interface Chunk {
  rows: { cells: string[]; line: number }[];
  rowNames?: string[];
  columnNames?: string[];
}

const PAGE = String.raw`[\w.]*[([](?=[ \d,]*:[ \d,]*:)[:, \d]+[)\]] *=`;
const PAGES = new RegExp(String.raw`^[ \t]*(${PAGE})[ \t\r]*$`, "gm");
/** R's first caption has an empty line below it, and no comma above but in a command. */
const R_PAGES = /^(?:(?:[>+#].*|(?![>+#])[^,\r\n]*)\r?\n)*?[ \t]*, , [^,\n][^\n]*\n[ \t\r]*\n/;
const CAPTION = new RegExp(String.raw`^[ \t]*(${PAGE}|, , [^,\n][^\n]*|\w+ =)[ \t\r]*$`, "gm");
const WRAP = /^[ \t]*Columns? \d+(?: (?:through|and|to) \d+)?:?[ \t\r]*$/m;
const FACTOR = /^[ \t]*1\.0*(e[+-]\d+) +\*[ \t\r]*$/m;
const ELIDED = /[⋮…⋱]|\[ reached /;
/** Octave's `save -text`. */
const SAVED = /^# name: (\w+)\s+# type: .*matrix\s+# ndims: \d+\s+(\d[ \d]*)\r?\n/gm;
const SNIFFED_CHARS = 2 ** 14;

function words(text: string): string[] {
  return text.trim().split(/\s+/);
}

function linesOf(text: string, first: number): Line[] {
  const lines = text.split("\n").map((each, at) => ({ text: each.trimEnd(), line: first + at }));
  return lines.filter(
    (each) => each.text && !/^(?:>>?|julia>|octave:\d+>|[%#])(?: |$)/.test(each.text),
  );
}

function numberChunks(lines: Line[]): Chunk[] {
  const chunks: Chunk[] = [{ rows: [] }];
  let exponent = "";
  for (const { text, line } of lines) {
    const factor = FACTOR.exec(text);
    if (factor) exponent = factor[1];
    else if (WRAP.test(text)) chunks.push({ rows: [] });
    else {
      // Adding the exponent to the digits is exact, where multiplying would not be.
      const scaled = (cell: string): string =>
        /^-?[\d.]+$/.test(cell) ? `${Number(cell + exponent)}` : cell;
      const cells = words(text);
      chunks[chunks.length - 1].rows.push({ cells: exponent ? cells.map(scaled) : cells, line });
    }
  }
  return chunks.filter(({ rows }) => rows.length > 0);
}

/** R sets each name flush right over its column, which shows where names with spaces end. */
function columnNames(header: string, rows: Line[], from: number): string[] {
  const endsOf = (text: string): number[] =>
    [...text.matchAll(/\S+/g)].map((word) => word.index + word[0].length);
  const named = new Set(endsOf(header).filter((end) => end > from));
  const start = from + header.slice(from).search(/\S/);
  // The values are the words that end under the names. Pasting may have spoilt the alignment.
  const [ends, ...others] = rows.map(({ text }) => endsOf(text).filter((end) => end > start));
  const isAligned =
    ends.at(-1) === header.length &&
    ends.every((end) => named.has(end)) &&
    others.every((each) => `${each}` === `${ends}`);
  if (!isAligned) return words(header.slice(from));
  return ends.map((end, at) => words(header.slice(ends[at - 1] ?? from, end)).join(" "));
}

/** R heads each stretch with the columns' names, and above them with their axis if it has a name. */
function namedChunks(lines: Line[], hasAxes: boolean): Chunk[] {
  const isHeading = ({ text }: Line): boolean =>
    hasAxes ? text.trim() === lines[0].text.trim() : /^\s+(?!\s|\[\d+,\])/.test(text);
  const starts = [...lines.keys()].filter((at) => at === 0 || isHeading(lines[at]));
  return starts.map((start, at) => {
    const [header, ...body] = lines.slice(start + Number(hasAxes), starts[at + 1]);
    if (body.length === 0)
      throw new FormatError("layerHeight", { line: lines[start].line, found: 0, expected: 1 });
    const names = columnNames(header.text, body, hasAxes ? header.text.search(/\s/) : 0);
    return {
      rows: body.map(({ text, line }) => ({ cells: words(text).slice(-names.length), line })),
      rowNames: body.map(({ text }) => words(text).slice(0, -names.length).join(" ")),
      columnNames: names,
    };
  });
}

/** The page's stretches side by side. */
function readPage(name: string, text: string, line: number): Grid | undefined {
  const lines = linesOf(text, line);
  const elided = lines.find((each) => ELIDED.test(each.text));
  if (elided) throw new FormatError("listElided", { line: elided.line });
  const chunks = name.startsWith(",")
    ? namedChunks(lines, name.includes("="))
    : numberChunks(lines);
  if (chunks.length === 0) return undefined;
  const [{ rows: left, rowNames }] = chunks;
  for (const { rows, rowNames: names } of chunks) {
    const expected = rows[0].cells.length;
    const odd = rows.find(({ cells }, at) => cells.length !== expected || names?.[at] === "");
    if (odd)
      throw new FormatError("raggedRow", {
        line: odd.line,
        found: odd.cells.length - Number(!!names),
        expected,
      });
    if (rows.length !== left.length)
      throw new FormatError("layerHeight", {
        line: rows[0].line,
        found: rows.length,
        expected: left.length,
      });
  }
  const rows = left.map(({ line }, at) => ({
    line,
    cells: chunks.flatMap(({ rows }) => rows[at].cells),
  }));
  return {
    ...gridOfRows(name, rows),
    labels: rowNames && [rowNames, chunks.flatMap((chunk) => chunk.columnNames ?? [])],
  };
}

function savedArrays(text: string): Grid[] {
  const counted = { at: 0, line: 1 };
  return [...text.matchAll(SAVED)].map((match) => {
    const start = match.index + match[0].length;
    const next = text.indexOf("#", start);
    const end = next < 0 ? text.length : next;
    counted.line += lineAt(text.slice(counted.at, start), Infinity) - 1;
    counted.at = start;
    const { line } = counted;
    const sizes = words(match[2]).map(Number);
    const each: Grid["each"] = (visit) => {
      let found = 0;
      for (const [cell] of text.slice(start, end).matchAll(/\S+/g)) visit(cell, line + found++);
      const expected = sizes.reduce((a, b) => a * b);
      if (found !== expected)
        throw new FormatError("wrongCountForSize", {
          line,
          size: sizes.join(" × "),
          found,
          expected,
        });
    };
    return {
      name: match[1],
      line,
      shape: [...sizes.slice(2), ...sizes.slice(0, 2)],
      each,
      byColumns: true,
    };
  });
}

function isPaged(head: string): boolean {
  return head.search(PAGES) >= 0 || R_PAGES.test(head);
}

/** The matrices of a print-out, and whether a common factor has cost them digits. */
export function findPrinted(text: string): { grids: Grid[]; isScaled: boolean } {
  const head = text.slice(0, SNIFFED_CHARS);
  if (head.search(SAVED) >= 0) return { grids: savedArrays(text), isScaled: false };
  const paged = isPaged(head);
  if (!paged && !WRAP.test(head) && !FACTOR.test(head)) return { grids: [], isScaled: false };
  const captions = [...text.matchAll(CAPTION)].map((match) => ({
    name: match[1].replace(/ *=$/, "").trimEnd(),
    from: match.index,
    start: match.index + match[0].length,
  }));
  if (captions.length === 0) captions.push({ name: "", from: 0, start: 0 });
  let line = lineAt(text, captions[0].start);
  const grids = captions.flatMap(({ name, start }, at) => {
    const [page, first] = [text.slice(start, captions[at + 1]?.from), line];
    line += lineAt(page, Infinity) - 1;
    // Above the pages stands the array's own name, with perhaps its size and type.
    if (paged && !/[,:]/.test(name)) {
      const factor = FACTOR.exec(page);
      if (factor) throw new FormatError("listSyntax", { line: first, text: factor[0].trim() });
      return [];
    }
    // A page is split into cells again when it is read: kept, they would outweigh the file.
    const grid = readPage(name, page, first);
    return grid
      ? { ...grid, each: ((visit) => readPage(name, page, first)?.each(visit)) as Grid["each"] }
      : [];
  });
  return { grids, isScaled: FACTOR.test(text) };
}

/**
 * Pages that have nothing but what stacked matrices could have, as text for the reader of tables.
 * `isTyped`: they have separators, which no program prints.
 */
export function plainPages(text: string): { table: string; isTyped: boolean } | undefined {
  const head = text.slice(0, SNIFFED_CHARS);
  if (
    !isPaged(head) ||
    head.includes("[,1]") ||
    [WRAP, FACTOR, ELIDED, /:,:,\d+,\d/].some((sign) => sign.test(text))
  )
    return undefined;
  const rows = linesOf(head.replace(CAPTION, ""), 1).filter(({ text }) => !/[{[(]/.test(text));
  const isTyped = rows.some((row) => /^[^a-wyz]*$|\t/i.test(row.text) && /[\t;,|]/.test(row.text));
  return { table: text.replace(PAGES, '"$1"'), isTyped };
}
