import { limits, type Problem } from "../problem/problem";
import { badCell, cellCount, isForbidden, toShape } from "./cells";
import { FormatError } from "./errors";
import { FORMAT_VERSION, optionalFields } from "./fields";
import type { WriteOptions } from "./types";
import { writeCsv } from "./write-csv";
import { writeLp } from "./write-lp";

export type { TableOptions, WriteOptions } from "./types";
export { writeTable } from "./write-csv";

/** JSON has no Infinity or NaN, so an unchecked bad cost would come back as a forbidden cell. */
function checkCosts({ shape, costs, maximize }: Problem): void {
  if (!Array.isArray(shape)) throw new FormatError("badField", { field: "shape" });
  if (costs?.length !== cellCount(toShape(shape))) {
    throw new FormatError("badField", { field: "costs" });
  }
  for (let cell = 0; cell < costs.length; cell++) {
    const cost = costs[cell];
    const allowed = typeof cost === "number" && Math.abs(cost) <= limits.cost;
    if (!allowed && !isForbidden(cost, maximize)) throw badCell(shape, cell, cost);
  }
}

/** One field to a line and one row of costs to a line, for people and for diff. */
function writeJson({ shape, costs }: Problem, optional: Record<string, unknown>): string {
  const fields = Object.entries({ format: "axial3", version: FORMAT_VERSION, shape, ...optional });
  const rows: string[] = [];
  for (let at = 0; at < costs.length; at += shape[2]) {
    rows.push(JSON.stringify(Array.from(costs.slice(at, at + shape[2]))).slice(1, -1));
  }
  const head = fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`).join("");
  return `{\n${head}  "costs": [\n    ${rows.join(",\n    ")}\n  ]\n}\n`;
}

export function write(problem: Problem, options: WriteOptions): string {
  checkCosts(problem);
  const optional = optionalFields({ ...problem, scene: options?.scene }, problem.shape);
  switch (options?.format) {
    case "json":
      return writeJson(problem, optional);
    case "csv":
      return writeCsv(problem, options);
    case "lp":
      return writeLp(problem);
    default:
      throw new FormatError("badOption", { option: "format", text: String(options?.format) });
  }
}
