// Joins the file's instances with what the flags add to them.
import { usesOf, usualUses } from "../../formats/common/conditions";
import type { ReadProblem, Rules } from "../../formats/common/types";
import type { AxisUses, Problem } from "../../problem/problem";
import { UsageError } from "../common/exit";
import { indices } from "../common/names";
import type { Task } from "../common/task";
import { shellWord } from "../common/text";
import type { Request } from "./flags";
import { axisRoll, cuts, find, findTriple, knows, memberRoll } from "./lookup";

/** Says which of the flags a fault is in. */
function within<T>(flag: string, text: string, resolve: (text: string) => T): T {
  try {
    return resolve(text);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    throw new UsageError(`--${flag} ${shellWord(text)}: ${error.message}`);
  }
}

interface Limit {
  axis: number;
  /** Absent for a whole axis. */
  index?: number;
  min: number;
  max: number;
}

function limitOf(problem: Problem, text: string): Limit {
  const parts = /^(.*)=\s*(?:(\d+)|(\d*)\.\.(\d*|inf))\s*$/s.exec(text);
  if (!parts)
    throw new UsageError(
      "Write AXIS=RANGE or AXIS:NAME=RANGE, with a range such as 1, 0..2 or 1..",
    );
  const [, who, exact, least = exact, most = exact] = parts;
  const range = { min: Number(least), max: /\d/.test(most) ? Number(most) : Infinity };
  const axes = axisRoll(problem);
  const halves = cuts(who, ":");
  if (knows(axes, who) || halves.length === 0) return { axis: find(axes, who), ...range };
  const [axisText, name] = halves.find(([first]) => knows(axes, first)) ?? halves[0];
  const axis = find(axes, axisText);
  return { axis, index: find(memberRoll(problem, axis), name), ...range };
}

/** Members that no flag names keep their limits. One member's flag outranks its axis's. */
function usesWith(problem: Problem, texts: string[]): readonly AxisUses[] | undefined {
  if (texts.length === 0) return problem.uses;
  const given = texts.map((text) => within("uses", text, () => limitOf(problem, text)));
  return problem.shape.map((size, axis) => {
    const own = given.filter((limit) => limit.axis === axis);
    const byIndex = new Map(own.map(({ index, min, max }) => [index, [min, max]]));
    const ranges = indices(size).map(
      (index) =>
        byIndex.get(index) ??
        byIndex.get(undefined) ??
        (problem.uses ? usesOf(problem, axis, index) : usualUses(problem.shape, axis)),
    );
    return { min: ranges.map(([min]) => min), max: ranges.map(([, max]) => max) };
  });
}

function rulesWith(problem: ReadProblem, request: Request): Required<Rules> {
  const saved = (request.savedRules && problem.rules) || {};
  const triples = (flag: "fix" | "ban") => {
    const rolls =
      request[flag].length > 0 ? indices(3).map((axis) => memberRoll(problem, axis)) : [];
    const added = request[flag].map((text) => within(flag, text, () => findTriple(rolls, text)));
    return [...(saved[flag] ?? []), ...added];
  };
  return {
    fix: triples("fix"),
    ban: triples("ban"),
    count: request.count ?? saved.count ?? 1,
    most: request.most || saved.most === true,
  };
}

/** All are resolved before any is solved, so that a mistyped name costs no time. */
export function tasksOf(problems: ReadProblem[], request: Request): Task[] {
  const roll = { noun: "instance", names: problems.map(({ name }) => name ?? ""), numbered: true };
  const chosen =
    request.instance === undefined
      ? indices(problems.length)
      : [within("instance", request.instance, (text) => find(roll, text))];
  return chosen.map((at) => {
    const problem = problems[at];
    const place = problems.length > 1 ? `${problem.name} (${at + 1} of ${problems.length})` : "";
    try {
      return {
        instance: at + 1,
        title: place || `${problem.name}`,
        problem: { ...problem, uses: usesWith(problem, request.uses) },
        rules: rulesWith(problem, request),
      };
    } catch (error) {
      if (!place || !(error instanceof UsageError)) throw error;
      throw new UsageError(`${place}: ${error.message}`);
    }
  });
}
