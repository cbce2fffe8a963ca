// Bytes become text (text/), text becomes rows of cells (cells/), and their layout makes a problem
// (tables/). A workbook comes in at the cells; arrays/ has the formats that carry their own shape.
import { limits } from "../problem/problem";
import { looksLikeJson, readJson } from "./arrays/json";
import { nestedStart, readNested } from "./arrays/nested";
import { NPY_MAGIC, readNpy } from "./arrays/npy";
import { FormatError } from "./common/errors";
import type { ReadOptions, ReadProblem } from "./common/types";
import { readBalasSaltzman } from "./tables/balas-saltzman";
import { readTable } from "./tables/read-table";
import { decode, normalizeText, startsWith } from "./text/decode";
import { textTable } from "./text/delimited";
import { readWorkbook } from "./workbook/sheets";

const ZIP_MAGIC = "PK\x03\x04";

const OPTION_CHECKS: { [Option in keyof ReadOptions]: (value: unknown) => boolean } = {
  name: (value) => typeof value === "string",
  maximize: (value) => typeof value === "boolean",
  decimal: (value) => value === "." || value === ",",
  delimiter: (value) => typeof value === "string" && /^[^"\r\n]$/.test(value),
  layout: (value) => /^(?:long|stacked|benchmark|bare|crama-spieksma)$/.test(String(value)),
  indexColumns: Array.isArray,
  nameColumns: (value) => value === 0 || value === 1 || value === 2,
  rowsPerLayer: (value) => Number.isInteger(value) && Number(value) > 0,
};

function checkOptions(options: ReadOptions): void {
  for (const [option, isValid] of Object.entries(OPTION_CHECKS)) {
    const value = options[option as keyof ReadOptions];
    if (value === undefined || isValid(value)) continue;
    throw new FormatError("badOption", { option, text: String(value) });
  }
}

function checkFileSize(bytes: number): void {
  if (bytes <= limits.fileBytes) return;
  throw new FormatError("fileTooLarge", { limit: limits.fileBytes / 2 ** 20 });
}

/** Goes by shape and not by `instanceof`, which fails for objects from another frame. */
async function toBytes(input: Uint8Array | ArrayBuffer | Blob): Promise<Uint8Array> {
  if (typeof input !== "object" || input === null) throw new FormatError("badInput");
  if ("arrayBuffer" in input) {
    checkFileSize(input.size);
    return new Uint8Array(await input.arrayBuffer());
  }
  if (!("byteLength" in input)) throw new FormatError("badInput");
  checkFileSize(input.byteLength);
  if (!ArrayBuffer.isView(input)) return new Uint8Array(input);
  return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
}

function readText(raw: string, options: ReadOptions): ReadProblem[] {
  const text = normalizeText(raw);
  if (!/\S/.test(text)) throw new FormatError("empty");
  const start = nestedStart(text);
  if (start >= 0) return [readNested(text, start, options)];
  if (looksLikeJson(text)) return [readJson(text, options)];
  const series = readBalasSaltzman(text, options);
  return series.length > 0 ? series : [readTable(textTable(text, options.delimiter), options)];
}

async function readBytes(bytes: Uint8Array, options: ReadOptions): Promise<ReadProblem[]> {
  if (startsWith(bytes, NPY_MAGIC)) return [readNpy(bytes, options)];
  if (startsWith(bytes, ZIP_MAGIC)) return readWorkbook(bytes, options);
  const { text, encoding } = decode(bytes, options.encoding);
  const problems = readText(text, options);
  return problems.map((problem) => ({ ...problem, source: { ...problem.source, encoding } }));
}

function withoutUndefined<T extends object>(record: T): T {
  return Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined)) as T;
}

/** Reads every problem in a file. The format is told from the content. */
export async function read(
  input: Uint8Array | ArrayBuffer | Blob | string,
  options: ReadOptions = {},
): Promise<ReadProblem[]> {
  checkOptions(options);
  if (typeof input === "string") checkFileSize(input.length);
  const problems =
    typeof input === "string"
      ? readText(input, options)
      : await readBytes(await toBytes(input), options);
  return problems.map((problem) =>
    withoutUndefined({
      ...problem,
      name: problem.name ?? options.name,
      maximize: options.maximize ?? problem.maximize,
      source: withoutUndefined(problem.source),
    }),
  );
}
