import Papa from "papaparse";
import { makeTable, type Table } from "../cells/table";
import { FormatError } from "../common/errors";
import { lineAt } from "./decode";
import { detectDelimiter, WIDE_GAP } from "./delimiter";

const CHUNK_CHARS = 2 ** 16;
/** A longer line can only be a stream of numbers. It is visited in parts, under one line number. */
const LONGEST_LINE = 2 ** 20;
const EXCEL_HINT = /^"?sep=(.)"?[,;\t ]*(?=\r?\n)/i;
const SIZES = /^(?:3\r?\n)?\d{1,3}(?: \d{1,3}){1,3}(?= *\r?\n)/;
const COMMENTED_HEADER = /^#(?: +\p{L}+){4}$/u;
const LISTED_ROW = /^ *[([{]([^()[\]{}\n;\t,]*(?:,[^()[\]{}\n;\t,]*){2,})[)\]}],? *(?=\r?$)/gm;
const MARKDOWN_RULE = /^:?-{3,}:?$/;

/** Where to cut a chunk: after a line end if there is one within reach, else after a delimiter. */
function chunkEnd(text: string, from: number, delimiter: string): number {
  const ahead = text.slice(from, from + LONGEST_LINE);
  const newline = ahead.indexOf("\n");
  if (newline >= 0) return from + newline + 1;
  if (ahead.length < LONGEST_LINE) return text.length;
  const cut = delimiter === " " ? ahead.search(/[ \t]/) : ahead.indexOf(delimiter);
  if (cut < 0) throw new FormatError("noCosts");
  return from + cut + 1;
}

/** Takes a row's cells and the count of lines that it spans; returns false to stop. */
type CellsVisitor = (cells: string[], lines: number) => boolean;

function splitOnSpaces(line: string): string[] {
  if (!/[ \t"]/.test(line)) return [line];
  // NumPy writes a header as a comment. Any other comment stays whole, as one cell of text.
  if (line.startsWith("# ") && !COMMENTED_HEADER.test(line)) return [line];
  const words = line.replace(/^# /, "").match(/"[^"]*"|[^ \t]+/g) ?? [];
  return line.includes('"') ? words.map((word) => word.replace(/^"(.*)"$/, "$1")) : words;
}

function splitOn(delimiter: string, line: string): string[] {
  if (delimiter === " ") return splitOnSpaces(line.trim());
  if (delimiter === WIDE_GAP) return line.trim().split(/ {2,}/);
  const cells: string[] = [];
  let start = 0;
  for (let end = line.indexOf(delimiter); end >= 0; end = line.indexOf(delimiter, start)) {
    cells.push(line.slice(start, end).trim());
    start = end + 1;
  }
  cells.push(line.slice(start).trim());
  return cells;
}

/** Rows that are one line each. On large files this is much quicker than the CSV parser. */
function visitLines(chunk: string, delimiter: string, visit: CellsVisitor): boolean {
  for (let start = 0, end = 0; start < chunk.length; start = end + 1) {
    end = chunk.indexOf("\n", start);
    if (end < 0) end = chunk.length;
    if (!visit(splitOn(delimiter, chunk.slice(start, end)), 1)) return false;
  }
  return true;
}

function parseQuoted(raw: string, delimiter: string) {
  // Papa Parse sees a quoted field only if the quote comes right after the delimiter.
  const tight = /[,;] +"/.test(raw) ? raw.replace(/("[^"]*")|([,;]) +(?=")/g, "$1$2") : raw;
  const chunk = tight.replaceAll("\r\n", "\n").replace(/\n$/, "");
  const { data, errors } = Papa.parse<string[]>(chunk, { delimiter, newline: "\n" });
  const fault = errors[0] && { ...errors[0], linesBefore: lineAt(chunk, errors[0].index ?? 0) - 1 };
  return { data, fault };
}

function visitRecords(records: string[][], visit: CellsVisitor): boolean {
  return records.every((cells) =>
    visit(
      cells.map((cell) => cell.trim()),
      cells.reduce((lines, cell) => lines + lineAt(cell, Infinity) - 1, 1),
    ),
  );
}

function scanText(text: string, delimiter: string, firstLine: number): Table["scan"] {
  return (visit) => {
    let line = firstLine;
    const visitCells: CellsVisitor = (cells, lines) => {
      const row = { cells, line };
      line += lines;
      return (delimiter === "|" && MARKDOWN_RULE.test(cells[1] ?? "")) || visit(row) !== false;
    };
    let size = CHUNK_CHARS;
    for (let start = 0; start < text.length; ) {
      const end = chunkEnd(text, start + size, delimiter);
      const endsInsideLine = end < text.length && text[end - 1] !== "\n";
      const chunk = text.slice(start, endsInsideLine ? end - 1 : end);
      if (delimiter[0] === " " || !chunk.includes('"')) {
        if (!visitLines(chunk, delimiter, visitCells)) return;
      } else {
        const { data, fault } = parseQuoted(chunk, delimiter);
        // The cut may have fallen inside a quoted name that has a line break.
        if (fault?.code === "MissingQuotes" && end < text.length && size < LONGEST_LINE) {
          size += CHUNK_CHARS;
          continue;
        }
        if (fault) throw new FormatError("badQuote", { line: line + fault.linesBefore });
        if (!visitRecords(data, visitCells)) return;
      }
      if (endsInsideLine) line--;
      start = end;
      size = CHUNK_CHARS;
    }
  };
}

/** A program that prints its rows one by one leaves each in brackets, and its names in quotes. */
function withoutBrackets(text: string): string {
  const lines = text
    .slice(0, CHUNK_CHARS)
    .split("\n")
    .filter((line) => line.includes(","));
  const listed = lines.filter((line) => line.search(LISTED_ROW) >= 0);
  if (listed.length < 2 || listed.length * 2 <= lines.length) return text;
  const pieces: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = chunkEnd(text, start + CHUNK_CHARS, ",");
    pieces.push(
      text
        .slice(start, end)
        .replace(LISTED_ROW, (_, row) => row.replace(/(^|, ?)'([^'"]*)'/g, '$1"$2"')),
    );
  }
  return pieces.join("");
}

/** CSV, TSV or space-separated text as a table. */
export function textTable(text: string, chosenDelimiter?: string, firstLine = 1): Table {
  const hint = EXCEL_HINT.exec(text);
  const body = hint ? text.slice(hint[0].length) : withoutBrackets(text);
  const delimiter = chosenDelimiter ?? hint?.[1] ?? detectDelimiter(body);
  // A line of sizes has spaces, whatever separates the costs below it.
  const sizes = delimiter[0] === " " ? "" : (SIZES.exec(body)?.[0] ?? "");
  const uniform = sizes ? sizes.replaceAll(" ", delimiter) + body.slice(sizes.length) : body;
  return makeTable(scanText(uniform, delimiter, firstLine), delimiter[0]);
}
