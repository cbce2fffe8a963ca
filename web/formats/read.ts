import { FormatError } from "./errors";
import type { ReadOptions, ReadProblem } from "./types";

/** Reads every problem in a file. The format is told from the content. */
export async function read(
  input: Uint8Array | ArrayBuffer | Blob | string,
  options: ReadOptions = {},
): Promise<ReadProblem[]> {
  const text = typeof input === "string" ? input : await new Blob([input as BlobPart]).text();
  const numbers = text.trim().split(/\s+/).map(Number);
  const n = Math.floor(Math.cbrt(numbers.length));
  if (numbers.length - n ** 3 > 4 || numbers.some(Number.isNaN)) throw new FormatError("noCosts");
  const costs = Float64Array.from(numbers.slice(-(n ** 3)));
  return [{ shape: [n, n, n], costs, name: options.name, source: { format: "benchmark" } }];
}
