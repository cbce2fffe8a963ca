// Says which problem is being solved, since a proof is worth nothing for another one.
import { usesOf } from "../../formats/common/conditions";
import { axisName, indices, memberName, tripleText } from "../common/names";
import type { Task } from "../common/task";
import { listed, times } from "../common/text";

function often(min: number, max: number): string {
  if (min === max) return max === 0 ? "never" : times(max);
  if (max === Infinity) return min === 0 ? "any number of times" : `at least ${times(min)}`;
  return min === 0 ? `at most ${times(max)}` : `${min} to ${max} times`;
}

/** The commonest limit of an axis, and then the exceptions. */
function usesText({ problem, rules }: Task, axis: number): string {
  const groups = new Map<string, number[]>();
  for (const index of indices(problem.shape[axis])) {
    const [min, max] = usesOf(problem, axis, index);
    const text = often(rules.most ? 0 : min, max);
    if (!groups.has(text)) groups.set(text, []);
    groups.get(text)?.push(index);
  }
  const sorted = [...groups].sort((a, b) => b[1].length - a[1].length);
  const [[usual, { length }], ...rest] = sorted;
  const unalike = length === 1 && rest.length > 0;
  const exceptions = listed(
    unalike ? sorted : rest,
    ([text, members]) => `${listed(members, (index) => memberName(problem, axis, index))} ${text}`,
    "; ",
  );
  if (unalike) return `${axisName(problem, axis)} (${exceptions})`;
  return `each ${axisName(problem, axis)} ${usual}${exceptions && ` (but ${exceptions})`}`;
}

export function statement(task: Task): string[] {
  const { title, problem, rules } = task;
  const sides = problem.shape.map((size, axis) => `${axisName(problem, axis)} (${size})`);
  const forbidden = problem.costs.reduce((count, cost) => count + Number(cost === Infinity), 0);
  const goal = `the ${problem.maximize ? "greatest" : "least"} total`;
  const ruled = (word: string, triples: Task["rules"]["fix"]): string[] =>
    triples.length > 0
      ? [`${word}: ${listed(triples, (triple) => tripleText(problem, triple))}`]
      : [];
  return [
    `${title}: ${sides.join(" × ")}${forbidden > 0 ? `, ${forbidden} forbidden` : ""}`,
    `Goal: ${rules.most ? `as many triples as can be, then ${goal}` : goal}`,
    `Uses: ${indices(3)
      .map((axis) => usesText(task, axis))
      .join(", ")}`,
    ...ruled("Fixed", rules.fix),
    ...ruled("Banned", rules.ban),
  ];
}
