import { transfer } from "comlink";
import { load } from "../api";
import type {
  AdaptiveOptions,
  Axial,
  Description,
  History,
  LayerReport,
  OpenProblem,
  Passes,
  Recipe,
  RestartMethod,
  Run,
  Solver,
  SolverOptions,
  Step,
} from "../api/types";
import { FormatError } from "../formats/common/errors";
import type { ReadOptions, ReadProblem, WriteOptions } from "../formats/common/types";
import { type SheetToWrite, writeWorkbook } from "../formats/write/xlsx";
import type { DenseProblem, Triple } from "../problem/problem";
import type { Plan, Trial, TrialResult } from "./experiments/plan";
import { summarize } from "./experiments/summary";
import { runTrial } from "./experiments/trials";
import { describeInstance, type InstanceSource, type Priced, priced, problemOf } from "./instance";
import { bestCompletion, boundAt, greedyAndOptimum, race, wholeRun } from "./lessons";
import { sliceSeconds } from "./pacing/slices";

export type StartFailure = "oldBrowser" | "wasmRefused";

/** A run as it stands at one iteration. */
export interface Frame {
  step: Step & Priced;
  record: Priced & { iteration: number };
  history: History;
}

export type FormatFailure = Pick<
  FormatError,
  "key" | "params" | "choices" | "previews" | "findings"
>;

/** An error loses its fields on the way to the page, which needs them to put it into words. */
async function orFailure<T>(work: () => T | Promise<T>): Promise<T | FormatFailure> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof FormatError)) throw error;
    const { key, params, choices, previews, findings } = error;
    return { key, params, choices, previews, findings };
  }
}

export type Engine = ReturnType<typeof createEngine>;

/** What the page may ask of one copy of the core. Long work comes in slices. */
export function createEngine() {
  let axial: Axial;
  let problem: DenseProblem;
  let opened: OpenProblem | undefined;
  let run: Run | undefined;
  const rivals = new Map<RestartMethod, Passes>();
  let solver: Solver | undefined;
  let results: TrialResult[] = [];

  function open(source: InstanceSource): OpenProblem {
    for (const held of [run, solver, opened, ...rivals.values()]) held?.dispose();
    rivals.clear();
    problem = problemOf(axial, source);
    opened = axial.open(problem);
    return opened;
  }

  return {
    async start(): Promise<StartFailure | null> {
      try {
        axial = await load();
        return null;
      } catch (error) {
        return (error as { code?: string }).code === "oldBrowser" ? "oldBrowser" : "wasmRefused";
      }
    },

    openInstance(source: InstanceSource) {
      const held = open(source);
      return describeInstance(axial, source, problem, held);
    },
    startRun(options: AdaptiveOptions): void {
      run?.dispose();
      run = (opened as OpenProblem).adaptive(options);
    },
    /** Works toward an iteration for one slice. */
    approach(iteration: number): Frame {
      const current = run as Run;
      const step = priced(problem, current.seek(iteration, { timeLimit: sliceSeconds }));
      const history = current.history();
      const frame = { step, record: priced(problem, current.best()), history };
      return transfer(frame, [history.costs.buffer, history.records.buffer]);
    },
    inspect: (iteration: number, layer: number): LayerReport =>
      (run as Run).inspect(iteration, layer),

    openForRivals(source: InstanceSource): void {
      open(source);
    },
    /** Works toward a pass for one slice, and returns the records so far. */
    approachRival(method: RestartMethod, pass: number): Float64Array {
      const rival = rivals.get(method) ?? (opened as OpenProblem).restarts({ method });
      rivals.set(method, rival);
      rival.seek(pass, { timeLimit: sliceSeconds });
      const { records } = rival.history();
      return transfer(records, [records.buffer]);
    },

    startSolver(source: InstanceSource, options: SolverOptions): Description {
      const held = open(source);
      solver = held.solver(options);
      return held.describe();
    },
    search: () => priced(problem, (solver as Solver).advance(sliceSeconds)),

    bestCompletion: (small: DenseProblem, fixed: Triple[]) => bestCompletion(axial, small, fixed),
    greedyAndOptimum: (given: InstanceSource) => greedyAndOptimum(axial, problemOf(axial, given)),
    wholeRun: (small: DenseProblem, options: AdaptiveOptions, iterations: number) =>
      wholeRun(axial, small, options, iterations),
    race: (recipe: Recipe, options: AdaptiveOptions, passes: number) =>
      race(axial, recipe, options, passes),
    boundAt: (small: DenseProblem, prices: number[][]) => boundAt(axial, small, prices),

    read: (input: Blob | string, options: ReadOptions) =>
      orFailure(async (): Promise<ReadProblem[]> => {
        const problems = await axial.read(input, options);
        return transfer(problems, [...new Set(problems.map(({ costs }) => costs.buffer))]);
      }),
    write: (source: InstanceSource, options: WriteOptions) =>
      orFailure(() => new Blob([axial.write(problemOf(axial, source), options)])),
    writeWorkbook: (sheets: SheetToWrite[]): Blob => writeWorkbook(sheets),
    generates(recipe: Recipe, candidate: DenseProblem): boolean {
      const { shape, costs } = axial.generate(recipe);
      return `${shape}` === `${candidate.shape}` && costs.every((c, x) => c === candidate.costs[x]);
    },

    runTrial: (plan: Plan, trial: Trial) => runTrial(axial, plan, trial),
    /** Adds to the results gathered so far, and sums up the studies that have grown. */
    summarize(plan: Plan, more: TrialResult[]) {
      results = results.concat(more);
      return summarize(axial.statistics, plan, results, more);
    },
  };
}
