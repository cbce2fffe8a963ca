import Papa from "papaparse";
import { lineAt } from "./decode";
import { detectDelimiter } from "./delimiter";
import { FormatError } from "./errors";
import { makeTable, type Table } from "./table";

const CHUNK_CHARS = 2 ** 16;
/** A longer line can only be a stream of numbers. It is visited in parts, under one line number. */
const LONGEST_LINE = 2 ** 20;
const EXCEL_HINT = /^"?sep=(.)"?[,;\t ]*(?=\n)/i;
const SIZES = /^(?:3 *\n)?\d{1,3}(?: \d{1,3}){1,3}(?= *\n)/;
const MARKDOWN_RULE = /^:?-{3,}:?$/;

/** Where to cut a chunk: after a line end if there is one within reach, else after a delimiter. */
function chunkEnd(text: string, from: number, delimiter: string): number {
  const ahead = text.slice(from, from + LONGEST_LINE);
  const newline = ahead.indexOf("\n");
  if (newline >= 0) return from + newline + 1;
  if (ahead.length < LONGEST_LINE) return text.length;
  const cut = delimiter === " " ? ahead.search(/[ \t]/) : ahead.indexOf(delimiter);
  return cut < 0 ? text.length : from + cut + 1;
}

function splitOnSpaces(line: string): string[] {
  if (!line.includes(" ") && !line.includes("\t") && line[0] !== '"') return [line];
  // The hash that opens a comment is not a cell: NumPy puts one before a header.
  const words = line.replace(/^# /, "").match(/"[^"]*"|[^ \t]+/g) ?? [];
  return line.includes('"') ? words.map((word) => word.replace(/^"(.*)"$/, "$1")) : words;
}

function parseChunk(chunk: string, delimiter: string) {
  if (delimiter === " ") return { data: chunk.split("\n").map(splitOnSpaces), errors: [], chunk };
  // Papa Parse sees a quoted field only if the quote comes right after the delimiter.
  const tight = /[,;] +"/.test(chunk) ? chunk.replace(/("[^"]*")|([,;]) +(?=")/g, "$1$2") : chunk;
  return { ...Papa.parse<string[]>(tight, { delimiter, newline: "\n" }), chunk: tight };
}

function scanText(text: string, delimiter: string, firstLine: number): Table["scan"] {
  return (visit) => {
    let line = firstLine;
    let size = CHUNK_CHARS;
    for (let start = 0; start < text.length; ) {
      const end = chunkEnd(text, start + size, delimiter);
      const endsInsideLine = end < text.length && text[end - 1] !== "\n";
      const raw = text.slice(start, endsInsideLine ? end - 1 : end);
      const { data, errors, chunk } = parseChunk(raw, delimiter);
      if (errors.length > 0) {
        // The cut may have fallen inside a quoted name that has a line break.
        if (errors[0].code === "MissingQuotes" && end < text.length && size < LONGEST_LINE) {
          size += size / 2;
          continue;
        }
        throw new FormatError("badQuote", { line: line - 1 + lineAt(chunk, errors[0].index ?? 0) });
      }
      if (chunk.endsWith("\n") && !endsInsideLine) data.pop();
      const quoted = chunk.includes('"');
      for (const cells of data) {
        const row = { cells, line: line++ };
        for (let at = 0; at < cells.length; at++) {
          if (quoted) line += lineAt(cells[at], Infinity) - 1;
          cells[at] = cells[at].trim();
        }
        if (delimiter === "|" && MARKDOWN_RULE.test(cells[1] ?? "")) continue;
        if (visit(row) === false) return;
      }
      if (endsInsideLine) line--;
      start = end;
      size = CHUNK_CHARS;
    }
  };
}

/** CSV, TSV or space-separated text as a table. */
export function textTable(text: string, chosenDelimiter?: string, firstLine = 1): Table {
  const hint = EXCEL_HINT.exec(text);
  const body = hint ? text.slice(hint[0].length) : text;
  const delimiter = chosenDelimiter ?? hint?.[1] ?? detectDelimiter(body);
  // A line of sizes has spaces, whatever separates the costs below it.
  const sizes = delimiter === " " ? "" : (SIZES.exec(body)?.[0] ?? "");
  const uniform = sizes ? sizes.replaceAll(" ", delimiter) + body.slice(sizes.length) : body;
  return makeTable(scanText(uniform, delimiter, firstLine), delimiter);
}
