import { limits, type Problem } from "../problem/problem";
import { badCell, cellCount, isForbidden, toShape } from "./common/checks";
import { FormatError } from "./common/errors";
import { optionalFields } from "./common/json-fields";
import type { WriteOptions } from "./common/types";
import { writeCsv } from "./write/csv";
import { writeJson } from "./write/json";
import { writeLp } from "./write/lp";

export type { TableOptions, WriteOptions } from "./common/types";
export { writeTable } from "./write/csv";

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
