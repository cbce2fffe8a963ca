import {
  checkChoice,
  checkNumber,
  checkObject,
  checkProblem,
  checkSeconds,
} from "../problem/checks";
import type { Problem } from "../problem/problem";
import { type Core, dispose, live, type SolverHandle, unwrap } from "./core";
import { wrapRun } from "./run";
import { type OpenProblem, readings, type Solver } from "./types";

function wrapSolver(search: SolverHandle): Solver {
  return {
    advance: (seconds) =>
      unwrap(live(search, "solver").advance(checkSeconds("The time to search", seconds))),
    dispose: () => dispose(search),
  };
}

export function openProblem(core: Core, problem: Problem): OpenProblem {
  const handle = unwrap(core.openProblem(...checkProblem(problem)));
  const held = () => live(handle, "problem");
  return {
    describe: () => unwrap(held().describe()),
    greedy: () => unwrap(held().greedy()),
    adaptive(options = {}) {
      const { pu = 0.5, reading = "unconditional" } = checkObject("The options", options);
      const settings = [checkNumber("pu", pu), checkChoice("reading", reading, readings)] as const;
      return wrapRun(unwrap(held().openTimeline(...settings)));
    },
    solver: () => wrapSolver(unwrap(held().openSolver())),
    dispose: () => dispose(handle),
  };
}
