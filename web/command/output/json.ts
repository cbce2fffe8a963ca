// The answer for a program: the API's solution, with the file's names beside its indices.
import type { Triple } from "../../problem/problem";
import { axisName, indices, tripleNames } from "../common/names";
import { costOf, type Outcome, type Task } from "../common/task";
import { causeText } from "./cause";

export function jsonLine(task: Task, outcome: Outcome): string {
  const { problem } = task;
  const planOf = (triples: Triple[]) =>
    triples.map((triple) => ({
      names: tripleNames(problem, triple),
      cost: costOf(problem, triple),
    }));
  return JSON.stringify({
    instance: task.instance,
    name: problem.name,
    shape: problem.shape,
    axes: indices(3).map((axis) => axisName(problem, axis)),
    maximize: problem.maximize === true,
    ...outcome,
    plan: planOf(outcome.triples),
    solutions: outcome.solutions.map((each) => ({ ...each, plan: planOf(each.triples) })),
    cause: outcome.cause && { ...outcome.cause, message: causeText(task, outcome.cause) },
    warnings: problem.source.warnings?.map(({ code, message }) => ({ code, message })),
  });
}
