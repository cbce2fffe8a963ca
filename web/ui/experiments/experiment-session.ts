import { schedules } from "../../api/types";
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

/** The least rest between two summaries, and how many times longer than a summary it must be. */
const summaryMilliseconds = 400;
const restPerSummary = 8;

/** They run by themselves when the view is first seen, if they take no longer than this. */
const previewed: Study[] = ["single", "sweep"];
const previewMilliseconds = 2000;

export function planOf(scene: Scene): Plan {
  const { family, reading, schedule, seed, trials, sizes, pus, optimum } = scene;
  return {
    ...{ family, reading, seed, trials, sizes, pus, optimum },
    schedules: schedule ? [schedule] : schedules,
    tablePu: { constant: scene.tablepu, harmonic: scene.harmonicpu },
    raceSize: scene.racesize,
  };
}

function poolSize({ sizes }: Plan): number {
  // Each worker holds its instance twice; the pool keeps to about a gigabyte.
  const affordable = Math.floor(2 ** 30 / (24 * Math.max(...sizes) ** 3));
  return Math.max(1, Math.min(navigator.hardwareConcurrency || 2, 8, affordable));
}

/** Roughly the milliseconds that some trials take, for the progress bar and the preview. */
function effortOf(trials: Trial[], plan: Plan): number {
  const { length } = plan.schedules;
  const effort = ({ n, study }: Trial) => {
    const run = (n + 15) ** 3 / 30_000;
    const efforts: Record<Study, number> = {
      single: run,
      sweep: run * length * plan.pus.length,
      quality: run * length,
      optimum: run * 3,
      // Timed trials keep the rest of the pool waiting.
      time: Math.max(run * 12, 200) * length,
      pace: Math.max(run * 300, 1200),
      race: run * 9,
    };
    return efforts[study];
  };
  return trials.reduce((sum, trial) => sum + effort(trial), 0);
}

/** Spreads trials over a pool of engines, and has one more engine sum them up as they come. */
export class ExperimentSession {
  /** The plan that `summary` belongs to. */
  plan: Plan | null = null;
  summary: Summary = {};
  state: "idle" | "previewing" | "previewed" | "running" | "stopped" | "done" = "idle";
  /** From 0 to 1. */
  progress = 0;
  seconds = 0;

  private unfinished: Study[] = [];
  private results: TrialResult[] = [];
  private clients: EngineClient[] = [];
  private halt?: () => void;

  constructor(
    private readonly changed: () => void,
    private readonly failed: (error: unknown) => void,
  ) {}

  get busy(): boolean {
    return this.state === "running" || this.state === "previewing";
  }

  /** The studies whose part of `summary` is still to change. */
  get filling(): Study[] {
    return this.busy ? this.unfinished : [];
  }

  /** Whether the results are for these settings, though perhaps for more schedules. */
  covers(wanted: Plan): boolean {
    const { plan } = this;
    if (!plan || wanted.schedules.some((schedule) => !plan.schedules.includes(schedule))) {
      return false;
    }
    return JSON.stringify(plan) === JSON.stringify({ ...wanted, schedules: plan.schedules });
  }

  /** Keeps the cheap studies filled in, until the reader runs something. */
  preview(plan: Plan): void {
    if (!["idle", "previewing", "previewed"].includes(this.state) || this.covers(plan)) return;
    this.release();
    Object.assign(this, { plan, results: [], summary: {}, state: "idle" });
    if (effortOf(trialsOf(plan, "sweep"), plan) > previewMilliseconds) this.changed();
    else void this.work(plan, previewed, "previewing");
  }

  /** Runs some studies anew, or all, and keeps what the others have found for the same settings. */
  run(wanted: Plan, studies?: Study[]): void {
    if (this.state === "running") return;
    const unfinished = this.state === "previewing" ? previewed : [];
    this.release();
    if (!studies || !this.covers(wanted) || this.results.length === 0) {
      Object.assign(this, { plan: wanted, results: [], summary: {} });
    }
    const plan = this.plan as Plan;
    const all: Study[] = [...previewed, "quality", "optimum", "time", "pace", "race"];
    const chosen = all
      .filter((study) => !studies || studies.includes(study) || unfinished.includes(study))
      .filter((study) => study !== "optimum" || plan.optimum);
    void this.work(plan, chosen, "running");
  }

  /** Ends the run, and keeps the trials that have finished. */
  stop(): void {
    this.halt?.();
  }

  release(): void {
    for (const client of this.clients) client.stop();
    this.clients = [];
    if (this.state === "running") this.state = "stopped";
    if (this.state === "previewing")
      Object.assign(this, { state: "idle", plan: null, summary: {} });
  }

  private async work(plan: Plan, studies: Study[], state: "running" | "previewing"): Promise<void> {
    const results = this.results.filter(({ study }) => !studies.includes(study));
    const kept = Object.entries(this.summary).filter(([part]) => !studies.includes(part as Study));
    Object.assign(this, { results, summary: Object.fromEntries(kept), state, progress: 0 });
    this.unfinished = studies;
    this.changed();

    const started = performance.now();
    const length = 1 + (state === "running" ? poolSize(plan) : 1);
    const clients = Array.from({ length }, () => new EngineClient());
    const [summarizer, ...pool] = clients;
    this.clients = clients;
    const halted = new Promise<"stopped">((resolve) => {
      this.halt = () => resolve("stopped");
    });
    try {
      const trials = studies.flatMap((study) => trialsOf(plan, study));
      const ended = Promise.race([this.runTrials(plan, trials, pool, results), halted]);
      let outcome: "done" | "stopped" | undefined;
      let sent = 0;
      let rest = summaryMilliseconds;
      while (!outcome) {
        const tick = new Promise<undefined>((resolve) => setTimeout(resolve, rest));
        outcome = await Promise.race([ended, tick]);
        if (outcome) for (const client of pool) client.stop();
        const fresh = results.slice(sent);
        sent = results.length;
        const countIn = (all: Trial[], wanted: Study) =>
          all.filter(({ study }) => study === wanted).length;
        const unfinished = studies.filter(
          (study) => countIn(results, study) < countIn(trials, study),
        );
        const engine = await summarizer.ready;
        const asked = performance.now();
        const grown = await engine.summarize(plan, fresh);
        rest = Math.max(summaryMilliseconds, restPerSummary * (performance.now() - asked));
        if (this.clients !== clients) return;
        this.summary = { ...this.summary, ...grown };
        this.unfinished = unfinished;
        this.changed();
      }
      this.state = outcome === "done" && state === "previewing" ? "previewed" : outcome;
    } catch (error) {
      if (this.clients !== clients) return;
      this.state = "stopped";
      this.failed(error);
    }
    this.seconds = (performance.now() - started) / 1000;
    this.release();
    this.changed();
  }

  private async runTrials(
    plan: Plan,
    trials: Trial[],
    pool: EngineClient[],
    results: TrialResult[],
  ): Promise<"done"> {
    const total = effortOf(trials, plan);
    const pacesOf = ({ study, family }: Trial) =>
      study === "race"
        ? results.find((result) => result.study === "pace" && result.family === family)?.values
        : undefined;
    const spread = (studies: Study[], clients: EngineClient[]) => {
      const queue = trials.filter(({ study }) => studies.includes(study));
      const drain = async (client: EngineClient) => {
        const engine = await client.ready;
        for (let trial = queue.shift(); trial; trial = queue.shift()) {
          results.push(await engine.runTrial(plan, { ...trial, paces: pacesOf(trial) }));
          this.progress += effortOf([trial], plan) / total;
        }
      };
      return Promise.all(clients.map(drain));
    };
    await spread([...previewed, "quality", "optimum"], pool);
    // Timed alone, so that no other trial competes for the processor's caches.
    await spread(["time", "pace"], pool.slice(0, 1));
    await spread(["race"], pool);
    return "done";
  }
}
