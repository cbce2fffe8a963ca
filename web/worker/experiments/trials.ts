import type { AdaptiveOptions, Axial, History } from "../../api/types";
import type { DenseProblem } from "../../problem/problem";
import { betweenSlices, sliceSeconds } from "../pacing/slices";
import {
  curveLength,
  optimumSeconds,
  type Plan,
  singleRun,
  type Trial,
  type TrialResult,
  timedIterations,
} from "./plan";

/** Runs the algorithm, and times it without the pauses between slices. */
async function runFor(
  axial: Axial,
  problem: DenseProblem,
  options: AdaptiveOptions,
  iterations: number,
): Promise<History & { seconds: number }> {
  let started = performance.now();
  const run = axial.adaptive(problem, options);
  while (run.seek(iterations, { timeLimit: sliceSeconds }).iteration < iterations) {
    const paused = performance.now();
    await betweenSlices();
    started += performance.now() - paused;
  }
  const seconds = (performance.now() - started) / 1000;
  const history = run.history();
  run.dispose();
  return { ...history, seconds };
}

async function timeRuns(axial: Axial, problem: DenseProblem, options: AdaptiveOptions) {
  const seconds = new Float64Array(timedIterations.length);
  for (const [column, iterations] of timedIterations.entries()) {
    // Browsers round their clocks, to as much as a millisecond, so short runs are repeated.
    let repeats = 0;
    for (; seconds[column] < 0.01; repeats++) {
      seconds[column] += (await runFor(axial, problem, options, iterations)).seconds;
    }
    seconds[column] /= repeats;
    await betweenSlices();
  }
  return seconds;
}

async function findOptimum(axial: Axial, problem: DenseProblem): Promise<Float64Array> {
  const solver = axial.solver(problem);
  let found = solver.advance(0);
  for (let spent = 0; found.status !== "optimal" && spent < optimumSeconds; spent += sliceSeconds) {
    found = solver.advance(sliceSeconds);
    await betweenSlices();
  }
  solver.dispose();
  return Float64Array.of(found.cost ?? NaN, Number(found.status === "optimal"));
}

async function measure(axial: Axial, problem: DenseProblem, plan: Plan, { study }: Trial) {
  const { reading } = plan;
  if (study === "optimum") return [await findOptimum(axial, problem)];
  if (study === "time") return [await timeRuns(axial, problem, { pu: plan.tablePu, reading })];
  if (study === "single") {
    const run = await runFor(axial, problem, { pu: singleRun.pu, reading }, singleRun.iterations);
    return [run.costs, run.records];
  }
  const curves: Float64Array[] = [];
  for (const pu of study === "sweep" ? plan.pus : [plan.tablePu]) {
    curves.push((await runFor(axial, problem, { pu, reading }, curveLength)).records);
  }
  return curves;
}

export async function runTrial(axial: Axial, plan: Plan, trial: Trial): Promise<TrialResult> {
  const seed = (plan.seed + trial.index) % 2 ** 53;
  const problem = axial.generate({ family: plan.family, n: trial.n, seed });
  const greedy = axial.greedy(problem).cost ?? NaN;
  return { ...trial, greedy, values: await measure(axial, problem, plan, trial) };
}
