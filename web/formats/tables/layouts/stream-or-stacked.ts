// Bare numbers that only reading them shows to be a stream or stacked matrices.

import { ambiguousLayout, type Table } from "../../cells/table";
import { isCube } from "../../common/checks";
import { FormatError } from "../../common/errors";
import type { ReadOptions, ReadProblem } from "../../common/types";
import { readBenchmark } from "./benchmark";
import { readStacked } from "./stacked";

/** Numbers that fit no benchmark count may be matrices, whose reader can also say what is wrong. */
export function readStreamElseStacked(table: Table, options: ReadOptions): ReadProblem {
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
}

/** Equal blocks are layers, unless they may be a cube with its lines broken at some other length. */
export function readBlocks(table: Table, options: ReadOptions): ReadProblem {
  const problem = readStacked(table, options);
  const [layers, rows, columns] = problem.shape;
  if (problem.labels || !isCube(problem.costs.length)) return problem;
  if (rows === 1) return readBenchmark(table, { ...options, layout: "bare" });
  if (rows === columns || rows * columns !== layers ** 2) return problem;
  throw ambiguousLayout(table.head[0], { layout: "stacked" }, { layout: "bare" });
}
