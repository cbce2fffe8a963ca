import { EngineClient } from "../../worker/client";
import {
  type Plan,
  type Study,
  type Trial,
  type TrialResult,
  trialsOf,
} from "../../worker/experiments/plan";
import type { Summary } from "../../worker/experiments/summary";
import type { Scene } from "../state/scene";

const summaryMilliseconds = 250;

export function planOf(scene: Scene): Plan {
  const { family, reading, seed, trials, sizes, tablepu, pus, optimum } = scene;
  return { family, reading, seed, trials, sizes, tablePu: tablepu, pus, optimum };
}

export function samePlan(a: Plan | null, b: Plan): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}

function poolSize(plan: Plan): number {
  // Each worker holds its instance twice; the pool keeps to about a gigabyte.
  const affordable = Math.floor(2 ** 30 / (24 * Math.max(...plan.sizes) ** 3));
  return Math.max(1, Math.min(navigator.hardwareConcurrency || 2, 8, affordable));
}

/** A trial's share of the progress bar. */
function weightOf({ n, study }: Trial, plan: Plan): number {
  return (
    (n + 15) ** 3 * { single: 1, quality: 1, sweep: plan.pus.length, time: 5, optimum: 3 }[study]
  );
}

/** Spreads trials over a pool of engines, and has one more engine sum them up as they come. */
export class ExperimentSession {
  /** The plan that `summary` belongs to. */
  plan: Plan | null = null;
  summary: Summary | null = null;
  state: "idle" | "running" | "stopped" | "done" = "idle";
  /** From 0 to 1. */
  progress = 0;
  seconds = 0;

  private results: TrialResult[] = [];
  private clients: EngineClient[] = [];
  private halt?: () => void;

  constructor(
    private readonly changed: () => void,
    private readonly failed: (error: unknown) => void,
  ) {}

  /** Runs the studies anew, and keeps what other studies of the same plan have found. */
  async run(plan: Plan, wanted: Study[]): Promise<void> {
    if (this.state === "running") return;
    const studies = wanted.filter((study) => study !== "optimum" || plan.optimum);
    const kept = samePlan(this.plan, plan) ? this.results : [];
    this.results = kept.filter(({ study }) => !studies.includes(study));
    if (kept.length === 0) this.summary = null;
    Object.assign(this, { plan, state: "running", progress: 0 });
    this.changed();

    const started = performance.now();
    const summarizer = new EngineClient();
    const pool = Array.from({ length: poolSize(plan) }, () => new EngineClient());
    this.clients = [summarizer, ...pool];
    const halted = new Promise<"stopped">((resolve) => {
      this.halt = () => resolve("stopped");
    });
    try {
      const trials = studies.flatMap((study) => trialsOf(plan, study));
      const ended = Promise.race([this.runTrials(plan, trials, pool), halted]);
      let outcome: "done" | "stopped" | undefined;
      let sent = 0;
      while (!outcome) {
        const tick = new Promise<undefined>((resolve) => setTimeout(resolve, summaryMilliseconds));
        outcome = await Promise.race([ended, tick]);
        if (outcome) for (const client of pool) client.stop();
        const fresh = this.results.slice(sent);
        sent = this.results.length;
        this.summary = await (await summarizer.ready).summarize(plan, fresh);
        this.changed();
      }
      this.state = outcome;
    } catch (error) {
      this.state = "stopped";
      this.failed(error);
    }
    this.seconds = (performance.now() - started) / 1000;
    this.release();
    this.changed();
  }

  /** Ends the run, and keeps the trials that have finished. */
  stop(): void {
    this.halt?.();
  }

  release(): void {
    for (const client of this.clients) client.stop();
    if (this.state === "running") this.state = "stopped";
  }

  private async runTrials(plan: Plan, trials: Trial[], pool: EngineClient[]): Promise<"done"> {
    const total = trials.reduce((sum, trial) => sum + weightOf(trial, plan), 0);
    const drain = async (queue: Trial[], client: EngineClient) => {
      const engine = await client.ready;
      for (let trial = queue.shift(); trial; trial = queue.shift()) {
        const result = await engine.runTrial(plan, trial);
        this.results.push(result);
        this.progress += weightOf(trial, plan) / total;
      }
    };
    const shared = trials.filter(({ study }) => study !== "time");
    await Promise.all(pool.map((client) => drain(shared, client)));
    // Timed alone, so that no other trial competes for the processor's caches.
    await drain(
      trials.filter(({ study }) => study === "time"),
      pool[0],
    );
    return "done";
  }
}
