import { limits, type Problem } from "../problem/problem";
import { badCell, cellCount, isForbidden, toShape } from "./common/checks";
import { changesProblem, checkConditions } from "./common/conditions";
import { FormatError } from "./common/errors";
import { optionalFields } from "./common/json-fields";
import type { Rules, WriteOptions } from "./common/types";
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

export function write(problem: Problem & { rules?: Rules }, options: WriteOptions): string {
  checkCosts(problem);
  const optional = optionalFields({ ...problem, scene: options?.scene }, problem.shape);
  const conditions = checkConditions(
    { uses: problem.uses, rules: options?.rules ?? problem.rules },
    toShape(problem.shape),
  );
  switch (options?.format) {
    case "json":
      return writeJson(problem, optional, conditions);
    case "csv":
      if (changesProblem(problem.shape, conditions)) throw new FormatError("costsOnly");
      return writeCsv(problem, options);
    case "lp":
      return writeLp({ ...problem, uses: conditions.uses }, conditions.rules);
    default:
      throw new FormatError("badOption", { option: "format", text: String(options?.format) });
  }
}
