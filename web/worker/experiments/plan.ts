import type { Family, Reading } from "../../api/types";

/** Everything that decides an experiment's numbers. Trial t runs on the instance of seed + t. */
export interface Plan {
  family: Family;
  reading: Reading;
  seed: number;
  trials: number;
  /** Ascending. Table 3 and the figures use the first. */
  sizes: number[];
  /** For Tables 1 and 2, whose p_u the paper does not name. */
  tablePu: number;
  /** Ascending, for Table 3 and Figure 3. */
  pus: number[];
  optimum: boolean;
}

/** Figure 2; Table 3 with Figure 3; Table 1; its optimum column; Table 2. */
export type Study = "single" | "sweep" | "quality" | "optimum" | "time";

export interface Trial {
  study: Study;
  n: number;
  index: number;
}

export interface TrialResult extends Trial {
  greedy: number;
  /**
   * single: the costs, then the records. sweep: the records for each p_u. quality: the records.
   * optimum: the best cost, then 1 if it is proved. time: seconds for each of `timedIterations`.
   */
  values: Float64Array[];
}

export const qualityIterations = [10, 50, 100];
export const timedIterations = [10, 50, 100, 200];
export const sweepIterations = [5, 10, 20, 30, 50, 100];
export const curveLength = 100;
export const singleRun = { pu: 0.5, iterations: 50 };
export const optimumSeconds = 5;
const timedTrials = 10;

export function trialsOf(plan: Plan, study: Study): Trial[] {
  const sizes = study === "single" || study === "sweep" ? plan.sizes.slice(0, 1) : plan.sizes;
  const most = { single: 1, time: timedTrials }[study as string] ?? plan.trials;
  const length = Math.min(most, plan.trials);
  return sizes.flatMap((n) => Array.from({ length }, (_, index) => ({ study, n, index })));
}
