import type { Estimate, Statistics } from "../../api/types";
import { paperQuality, paperSeconds, paperSweep, paperSweepSize, paperTrials } from "./paper";
import {
  curveLength,
  type Plan,
  qualityIterations,
  sweepIterations,
  type TrialResult,
  timedIterations,
} from "./plan";
import { Trials } from "./samples";
import { judge, type Verdict } from "./verdicts";

export interface Cell extends Estimate {
  paper?: number;
  /** The paper's value is further off than the sampling errors of both can explain. */
  differs?: boolean;
  /** For the optimum: in how many trials it was proved. */
  proved?: number;
}

export interface Summary {
  /** For each size: greedy, the iteration counts, and the optimum if it was asked for. */
  quality: Cell[][];
  /** For each size and iteration count, in seconds. */
  time: Cell[][];
  /** For each p_u and iteration count. */
  sweep: Cell[][];
  sweepGreedy: Estimate;
  /** For each p_u and every iteration. */
  curves: Estimate[][];
  single: TrialResult | undefined;
  verdicts: Verdict[];
}

function beside(estimate: Estimate, paper: number | undefined): Cell {
  if (paper === undefined) return estimate;
  // The paper's mean has an error of its own, of the size 100 trials give, and is rounded.
  const margin =
    (estimate.high - estimate.mean) * Math.sqrt(1 + estimate.count / paperTrials) + 0.5;
  return { ...estimate, paper, differs: Math.abs(estimate.mean - paper) > margin };
}

export function summarize(statistics: Statistics, plan: Plan, results: TrialResult[]): Summary {
  const { mean } = statistics;
  const asInPaper = plan.family === "uniform";
  const [smallest] = plan.sizes;

  const quality = plan.sizes.map((n) => {
    const trials = new Trials(results, "quality", n);
    const paper = asInPaper ? paperQuality[n] : undefined;
    const columns = [trials.greedy(), ...qualityIterations.map((t) => trials.recordAfter(t))];
    const cells = columns.map((samples, column) => beside(mean(samples), paper?.[column]));
    if (!plan.optimum) return cells;
    const solved = new Trials(results, "optimum", n);
    return [...cells, { ...mean(solved.value(0)), proved: solved.value(1).filter(Boolean).length }];
  });

  const time = plan.sizes.map((n) => {
    const trials = new Trials(results, "time", n);
    const paper = asInPaper ? paperSeconds[n] : undefined;
    return timedIterations.map((_, column) => ({
      ...mean(trials.value(column)),
      paper: paper?.[column],
    }));
  });

  const swept = new Trials(results, "sweep", smallest);
  const curves = plan.pus.map((_, curve) =>
    Array.from({ length: curveLength }, (_, position) => mean(swept.value(position, curve))),
  );
  const sweep = plan.pus.map((pu, curve) => {
    const paper = asInPaper && smallest === paperSweepSize ? paperSweep[pu] : undefined;
    return sweepIterations.map((t, column) => beside(curves[curve][t - 1], paper?.[column]));
  });

  return {
    quality,
    time,
    sweep,
    sweepGreedy: mean(swept.greedy()),
    curves,
    single: new Trials(results, "single", smallest).first,
    verdicts: judge(statistics, plan, results),
  };
}
