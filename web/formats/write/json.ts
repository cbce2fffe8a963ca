import type { Problem } from "../../problem/problem";
import { type Conditions, changesProblem } from "../common/conditions";
import { VERSIONS } from "../common/json-fields";

/** One field to a line and one row of costs to a line, for people and for diff. Infinity is null. */
export function writeJson(
  { shape, costs }: Problem,
  optional: Record<string, unknown>,
  conditions: Conditions,
): string {
  const version = changesProblem(shape, conditions) ? VERSIONS.withConditions : VERSIONS.plain;
  const fields = Object.entries({
    format: "axial3",
    version,
    shape,
    ...optional,
    ...conditions,
  }).filter(([, value]) => value !== undefined);
  const rows: string[] = [];
  for (let at = 0; at < costs.length; at += shape[2]) {
    rows.push(JSON.stringify(Array.from(costs.slice(at, at + shape[2]))).slice(1, -1));
  }
  const head = fields.map(([key, value]) => `  "${key}": ${JSON.stringify(value)},\n`).join("");
  return `{\n${head}  "costs": [\n    ${rows.join(",\n    ")}\n  ]\n}\n`;
}
