// What a problem asks beyond its costs: `uses` and the rules. Checked alike for writing and reading.
import { checkFlag, checkTriples, checkUses, checkWhole } from "../../problem/checks";
import { type AxisUses, limits, type Problem, type Shape } from "../../problem/problem";
import { FormatError } from "./errors";
import { isRecord } from "./json-fields";
import type { ReadProblem, Rules } from "./types";

export type Conditions = Pick<ReadProblem, "uses" | "rules">;

export const RULE_NAMES = ["fix", "ban", "count", "most"];

/** The least and the most times that a member is used. */
export function usesOf(
  { shape, uses }: Pick<Problem, "shape" | "uses">,
  axis: number,
  index: number,
): [min: number, max: number] {
  if (!uses) return [Number(shape[axis] === Math.min(...shape)), 1];
  const { min = 0, max = 1 } = uses[axis];
  return [typeof min === "number" ? min : min[index], typeof max === "number" ? max : max[index]];
}

/** Whether the costs alone would state another problem. */
export function changesProblem(shape: readonly number[], { uses, rules }: Conditions): boolean {
  if (rules) return true;
  if (!uses) return false;
  return shape.some((size, axis) => {
    const [usualMin, usualMax] = usesOf({ shape }, axis, 0);
    for (let index = 0; index < size; index++) {
      const [min, max] = usesOf({ shape, uses }, axis, index);
      if (min !== usualMin || max !== usualMax) return true;
    }
    return false;
  });
}

/** In the form given, but with plain lists. */
function plainUses(uses: unknown, shape: Shape): AxisUses[] {
  checkUses(uses, shape);
  return (uses as AxisUses[]).map((axis) =>
    Object.fromEntries(
      Object.entries(axis)
        .filter(([, limit]) => limit !== undefined)
        .map(([end, limit]) => [end, typeof limit === "number" ? limit : Array.from(limit)]),
    ),
  );
}

/** Only the rules that ask for something; none if no rule does. */
function activeRules(given: unknown, shape: Shape): Rules | undefined {
  if (!isRecord(given) || Object.keys(given).some((key) => !RULE_NAMES.includes(key))) {
    throw new Error(`rules must be an object with only ${RULE_NAMES.join(", ")}`);
  }
  const { fix = [], ban = [], count = 1, most = false } = given;
  const rules: Rules = {};
  for (const [name, list] of [["fix", fix] as const, ["ban", ban] as const]) {
    const triples = checkTriples(name, list, shape);
    if (triples.length > 0) rules[name] = triples;
  }
  if (count !== 1) rules.count = checkWhole("count", count, 1, limits.count);
  if (checkFlag("most", most)) rules.most = true;
  return Object.keys(rules).length > 0 ? rules : undefined;
}

/** The solver's own checks decide, so that a file holds exactly what can be solved. */
export function checkConditions(
  given: { uses?: unknown; rules?: unknown },
  shape: Shape,
): Conditions {
  function checked<T>(field: keyof Conditions, check: (value: unknown, shape: Shape) => T) {
    try {
      return given[field] === undefined || given[field] === null
        ? undefined
        : check(given[field], shape);
    } catch (error) {
      throw new FormatError("badField.detail", { field, detail: (error as Error).message });
    }
  }
  return { uses: checked("uses", plainUses), rules: checked("rules", activeRules) };
}
