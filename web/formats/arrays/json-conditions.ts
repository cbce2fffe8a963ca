// `uses` and `rules` in JSON. Each is read, refused or warned of, and never just passed over.
import { checkConditions, RULE_NAMES } from "../common/conditions";
import { warned, warning } from "../common/errors";
import { isRecord } from "../common/json-fields";
import type { ReadProblem } from "../common/types";

type Fields = Record<string, unknown>;

/** JSON has no Infinity. JSON.stringify writes null for it, and `parseJson` quotes Python's words. */
function unlimited(max: unknown): unknown {
  if (Array.isArray(max)) return max.map((each) => (Array.isArray(each) ? each : unlimited(each)));
  return max === null || max === "Infinity" || max === "inf" ? Infinity : max;
}

export function withConditions(problem: ReadProblem, { uses, rules }: Fields): ReadProblem {
  const restored = Array.isArray(uses)
    ? uses.map((axis) => (isRecord(axis) ? { ...axis, max: unlimited(axis.max) } : axis))
    : uses;
  return { ...problem, ...checkConditions({ uses: restored, rules }, problem.shape) };
}

/** Another program's JSON may mean something else by these words, so their form must tell. */
export function isCondition(key: string, value: unknown): boolean {
  const fits = (item: unknown, keys: string[]): boolean =>
    isRecord(item) && (Object.keys(item).length === 0 || keys.some((name) => name in item));
  if (key === "uses") return [value].flat().some((axis) => fits(axis, ["min", "max"]));
  return key === "rules" && fits(value, RULE_NAMES);
}

/** Takes the conditions of the objects around the costs, which come outermost first. */
export function withConditionsAround(problem: ReadProblem, around: Fields[]): ReadProblem {
  const entries = around.flatMap((fields) =>
    ["uses", "rules", "fix", "ban", "most"]
      .filter((key) => (fields[key] ?? false) !== false)
      .map((key) => [key, fields[key]] as const),
  );
  const taken = Object.fromEntries(entries.filter((entry) => isCondition(...entry)));
  const passed = entries.filter((entry) => !isCondition(...entry));
  return warned(
    withConditions(problem, taken),
    ...passed.map(([field]) => warning("unusedField", { field })),
  );
}
