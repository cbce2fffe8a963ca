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

/** Where changes to a plain problem's limits start. One shortest axis binds, and the others follow. */
export function usualUses(shape: readonly number[], axis: number): [min: number, max: number] {
  return [Number(axis === shape.indexOf(Math.min(...shape))), 1];
}

/** Whether the costs alone would state another problem. How many plans to list changes none. */
export function changesProblem(
  shape: readonly number[],
  { uses, rules }: Pick<Problem, "uses" | "rules">,
): boolean {
  if (rules?.fix?.length || rules?.ban?.length || rules?.most) return true;
  if (!uses) return false;
  const shortest = Math.min(...shape);
  const all = (given: AxisUses["min"], wanted: number[]) =>
    [given].flat().every((end) => wanted.includes(end as number));
  return !(
    uses.every(
      ({ min = 0, max = 1 }, axis) =>
        all(max, [1]) && all(min, [0, Number(shape[axis] === shortest)]),
    ) && uses.some(({ min }) => all(min, [1]))
  );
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
export function activeRules(given: unknown, shape: Shape): Rules | undefined {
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
