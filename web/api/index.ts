import { read } from "../formats/read";
import { write, writeTable } from "../formats/write";
import { checkChoice, checkNumbers, checkObject, checkSeconds } from "../problem/checks";
import type { Problem } from "../problem/problem";
import { loadCore, unwrap } from "./core";
import { openProblem } from "./open-problem";
import { checkRecipe } from "./recipe";
import { type Axial, families, type OpenProblem, type SolverOptions } from "./types";

export { limits } from "../problem/problem";
export { families, readings, restartMethods, schedules } from "./types";

/** Starts the wasm core. Each call gives an independent one, with its own memory. */
export async function load(): Promise<Axial> {
  const core = await loadCore();

  function withProblem<T>(problem: Problem, use: (opened: OpenProblem) => T): T {
    const opened = openProblem(core, problem);
    try {
      return use(opened);
    } finally {
      opened.dispose();
    }
  }

  const solver = (problem: Problem, options?: SolverOptions) =>
    withProblem(problem, (opened) => opened.solver(options));

  return {
    generate(recipe) {
      const checked = checkRecipe(recipe);
      return { shape: checked.shape, costs: unwrap(core.costsOf(checked)) };
    },
    points: (recipe) => unwrap(core.pointsOf(checkRecipe({ ...recipe, family: "geometric" }))),
    range: (family) => unwrap(core.rangeOf(checkChoice("family", family, families))),
    open: (problem) => openProblem(core, problem),
    describe: (problem) => withProblem(problem, (opened) => opened.describe()),
    greedy: (problem) => withProblem(problem, (opened) => opened.greedy()),
    adaptive: (problem, options) => withProblem(problem, (opened) => opened.adaptive(options)),
    restarts: (problem, options) => withProblem(problem, (opened) => opened.restarts(options)),
    solve(problem, options = {}) {
      const { timeLimit = 10 } = checkObject("The options", options);
      checkSeconds("timeLimit", timeLimit);
      const search = solver(problem, options);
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
      median: (samples) => unwrap(core.median(checkNumbers("samples", samples))),
      difference: (a, b) => unwrap(core.difference(checkNumbers("a", a), checkNumbers("b", b))),
      ratio: (a, b) => unwrap(core.ratio(checkNumbers("a", a), checkNumbers("b", b))),
      line: (x, y) => unwrap(core.line(checkNumbers("x", x), checkNumbers("y", y))),
    },
    memoryBytes: () => core.memoryBytes(),
  };
}
