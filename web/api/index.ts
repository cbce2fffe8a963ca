import { read } from "../formats/read";
import { write, writeTable } from "../formats/write";
import {
  checkChoice,
  checkNumber,
  checkNumbers,
  checkObject,
  checkProblem,
  checkSeconds,
} from "../problem/checks";
import type { Problem } from "../problem/problem";
import { dispose, live, loadCore, type ProblemHandle, unwrap } from "./core";
import { checkRecipe } from "./recipe";
import { wrapRun } from "./run";
import { type Axial, readings, type Solver } from "./types";

export { limits } from "../problem/problem";
export { families, readings } from "./types";

/** Starts the wasm core. Each call gives an independent one, with its own memory. */
export async function load(): Promise<Axial> {
  const core = await loadCore();

  function withProblem<T>(problem: Problem, use: (handle: ProblemHandle) => T | Error): T {
    const handle = unwrap(core.openProblem(...checkProblem(problem)));
    try {
      return unwrap(use(handle));
    } finally {
      handle.delete();
    }
  }

  function solver(problem: Problem): Solver {
    const search = withProblem(problem, (handle) => handle.openSolver());
    return {
      advance: (seconds) =>
        unwrap(live(search, "solver").advance(checkSeconds("The time to search", seconds))),
      dispose: () => dispose(search),
    };
  }

  return {
    generate(recipe) {
      const checked = checkRecipe(recipe);
      return { shape: checked.shape, costs: unwrap(core.costsOf(checked)) };
    },
    points: (recipe) => unwrap(core.pointsOf(checkRecipe({ ...recipe, family: "geometric" }))),
    describe: (problem) => withProblem(problem, (handle) => handle.describe()),
    greedy: (problem) => withProblem(problem, (handle) => handle.greedy()),
    adaptive(problem, options = {}) {
      const { pu = 0.5, reading = "unconditional" } = checkObject("The options", options);
      const settings = [checkNumber("pu", pu), checkChoice("reading", reading, readings)] as const;
      return wrapRun(withProblem(problem, (handle) => handle.openTimeline(...settings)));
    },
    solve(problem, options = {}) {
      const { timeLimit = 10 } = checkObject("The options", options);
      checkSeconds("timeLimit", timeLimit);
      const search = solver(problem);
      try {
        return search.advance(timeLimit);
      } finally {
        search.dispose();
      }
    },
    solver,
    read,
    write,
    writeTable,
    statistics: {
      mean: (samples) => unwrap(core.mean(checkNumbers("samples", samples))),
      difference: (a, b) => unwrap(core.difference(checkNumbers("a", a), checkNumbers("b", b))),
      ratio: (a, b) => unwrap(core.ratio(checkNumbers("a", a), checkNumbers("b", b))),
      line: (x, y) => unwrap(core.line(checkNumbers("x", x), checkNumbers("y", y))),
    },
    memoryBytes: () => core.memoryBytes(),
  };
}
