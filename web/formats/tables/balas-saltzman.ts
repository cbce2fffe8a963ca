// Balas and Saltzman's file: a series of streams of numbers, each under its own heading.

import { toShape } from "../common/checks";
import type { ReadOptions, ReadProblem } from "../common/types";
import { lineAt } from "../text/decode";
import { textTable } from "../text/delimited";
import { readBenchmark } from "./layouts/benchmark";

const BALAS_SALTZMAN = /^[ \t]*N *= *(\d+)[ \t]+PROBLEM *= *(\d+)[ \t]*(?:\r?\n=+)?/gim;

/** The instances under headings such as "N = 4   PROBLEM = 1", or none if there is no such line. */
export function readBalasSaltzman(text: string, options: ReadOptions): ReadProblem[] {
  if (text.slice(0, 4096).search(BALAS_SALTZMAN) < 0) return [];
  const headings = [...text.matchAll(BALAS_SALTZMAN)];
  let line = 1;
  let position = 0;
  return headings.map((heading, at) => {
    const n = Number(heading[1]);
    const start = heading.index + heading[0].length;
    line += lineAt(text.slice(position, start), Infinity) - 1;
    position = start;
    const table = textTable(text.slice(start, headings[at + 1]?.index), " ", line);
    const { shape, costs } = readBenchmark(table, options, toShape([n, n, n])[0]);
    const name = `N = ${n}, problem ${heading[2]}`;
    return { shape, costs, name, source: { format: "balas-saltzman" } };
  });
}
