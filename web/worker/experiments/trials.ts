import type { Axial, History, OpenProblem, Passes } from "../../api/types";
import { betweenSlices, sliceSeconds } from "../pacing/slices";
import {
  curveLength,
  type Measures,
  type Method,
  optimumSeconds,
  type Plan,
  racersOf,
  type Study,
  singleRun,
  type Trial,
  type TrialResult,
  timedIterations,
} from "./plan";
import { fitPace, passesWithin } from "./race";
import { timeStages } from "./stopwatch";

const timedStride = 10;
const pacedStride = 20;
const pacedInstances = 3;

/** A trial's instance, on which any method can be started. */
interface Instance {
  problem: OpenProblem;
  start(method: Method, pu?: number): Passes;
}

async function withInstance<T>(
  axial: Axial,
  plan: Plan,
  { family, n, index }: Trial,
  use: (instance: Instance) => Promise<T>,
): Promise<T> {
  const seed = (plan.seed + index) % 2 ** 53;
  const problem = axial.open(axial.generate({ family, n, seed }));
  const start = (method: Method, pu?: number) =>
    method === "shuffled" || method === "grasp"
      ? problem.restarts({ method, seed })
      : problem.adaptive({
          pu: pu ?? plan.tablePu[method],
          reading: plan.reading,
          schedule: method,
        });
  try {
    return await use({ problem, start });
  } finally {
    problem.dispose();
  }
}

async function runFor(run: Passes, iterations: number): Promise<History> {
  while (run.seek(iterations, { timeLimit: sliceSeconds }).iteration < iterations) {
    await betweenSlices();
  }
  const history = run.history();
  run.dispose();
  return history;
}

async function findOptimum(problem: OpenProblem): Promise<Measures> {
  const solver = problem.solver();
  let found = solver.advance(0);
  for (let spent = 0; found.status !== "optimal" && spent < optimumSeconds; spent += sliceSeconds) {
    found = solver.advance(sliceSeconds);
    await betweenSlices();
  }
  solver.dispose();
  return { optimum: [Float64Array.of(found.cost ?? NaN, Number(found.status === "optimal"))] };
}

async function forEach(
  methods: readonly Method[],
  measure: (method: Method, place: number) => Promise<Float64Array[]> | Float64Array[],
): Promise<Measures> {
  const measures: Measures = {};
  for (const [place, method] of methods.entries()) measures[method] = await measure(method, place);
  return measures;
}

function timeAll({ start }: Instance, methods: readonly Method[], stride: number, passes: number) {
  const starters = methods.map((method) => () => start(method));
  return timeStages(starters, stride, passes / stride);
}

type Measure = (instance: Instance, plan: Plan, trial: Trial, axial: Axial) => Promise<Measures>;

const studies: Record<Study, Measure> = {
  single: ({ start }, plan) =>
    forEach(plan.schedules, async (schedule) => {
      const { costs, records } = await runFor(start(schedule, singleRun.pu), singleRun.iterations);
      return [costs, records];
    }),

  sweep: ({ start }, plan) =>
    forEach(plan.schedules, async (schedule) => {
      const curves: Float64Array[] = [];
      for (const pu of plan.pus) {
        curves.push((await runFor(start(schedule, pu), curveLength)).records);
      }
      return curves;
    }),

  quality: ({ start }, plan) =>
    forEach(plan.schedules, async (schedule) => [
      (await runFor(start(schedule), curveLength)).records,
    ]),

  optimum: ({ problem }) => findOptimum(problem),

  async time(instance, { schedules }) {
    const seconds = await timeAll(instance, schedules, timedStride, Math.max(...timedIterations));
    return forEach(schedules, (_, place) => [
      Float64Array.from(timedIterations, (count) => seconds[place][count / timedStride - 1]),
    ]);
  },

  async pace(_, plan, trial, axial) {
    const racers = racersOf(plan);
    const timings: number[][][] = [];
    for (let index = 0; index < pacedInstances; index++) {
      const time = (instance: Instance) => timeAll(instance, racers, pacedStride, curveLength);
      timings.push(await withInstance(axial, plan, { ...trial, index }, time));
    }
    return forEach(racers, (_, place) => {
      const own = timings.map((timing) => timing[place]);
      return [fitPace(axial.statistics, own, pacedStride)];
    });
  },

  async race({ problem, start }, plan, { paces }) {
    const raced = await forEach(racersOf(plan), async (method) => {
      const passes = passesWithin(plan, paces as Measures, method);
      const { records } = await runFor(start(method), Math.max(curveLength, ...passes));
      return [
        records.slice(0, curveLength),
        Float64Array.from(passes, (count) => records[count - 1] ?? NaN),
      ];
    });
    return { ...raced, ...(await findOptimum(problem)) };
  },
};

export function runTrial(axial: Axial, plan: Plan, trial: Trial): Promise<TrialResult> {
  return withInstance(axial, plan, trial, async (instance) => ({
    ...trial,
    greedy: instance.problem.greedy().cost ?? NaN,
    values: await studies[trial.study](instance, plan, trial, axial),
  }));
}
