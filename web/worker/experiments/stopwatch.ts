// Timing that a busy machine and a coarse clock disturb little. A run does the same work every time,
// so it is timed in short stages, over rounds that alternate between the methods, and each stage
// keeps its least time: an interruption spoils one reading, where it would spoil every long run.

import type { Passes } from "../../api/types";
import { betweenSlices, sliceSeconds } from "../pacing/slices";

/** A method, and how many of its passes make a stage. */
export interface Timed {
  start(): Passes;
  stride: number;
}

/** Runs are copied until every stage is long enough for the clock, or most are as long as this. */
const longestStageSeconds = 0.025;

const now = () => performance.now() / 1000;

function clockTick(): number {
  const started = now();
  for (;;) {
    const passed = now() - started;
    if (passed > 0) return passed;
  }
}

/** Seconds for each stage of some copies of a run, all together. The first includes the set-up. */
async function timeRound({ start, stride }: Timed, copies: number, stages: number) {
  const runs: Passes[] = [];
  const seconds: number[] = [];
  let rested = now();
  for (let stage = 1; stage <= stages; stage++) {
    const started = now();
    while (runs.length < copies) runs.push(start());
    for (const run of runs) run.seek(stage * stride);
    seconds.push(now() - started);
    if (stage === stages || now() - rested > sliceSeconds) {
      await betweenSlices();
      rested = now();
    }
  }
  for (const run of runs) run.dispose();
  return seconds;
}

/** For each method, the seconds from nothing to the end of each stage. */
export async function timeStages(
  methods: Timed[],
  stages: number,
  rounds: number,
): Promise<number[][]> {
  const legible = Math.max(0.001, 4 * Math.min(clockTick(), clockTick(), clockTick()));
  const lanes = methods.map((method) => ({
    method,
    copies: 1,
    legible: [] as number[][],
    latest: [] as number[],
  }));
  for (let round = 0; round < rounds; round++) {
    for (const lane of lanes) {
      for (;;) {
        const seconds = await timeRound(lane.method, lane.copies, stages);
        const shortest = Math.min(...seconds);
        lane.latest = seconds.map((time) => time / lane.copies);
        if (shortest >= legible) lane.legible.push(lane.latest);
        const long = seconds.filter((time) => time > longestStageSeconds).length;
        if (shortest >= legible || long > stages / 2) break;
        lane.copies = Math.ceil(lane.copies * Math.min(6, (1.2 * legible) / shortest));
      }
    }
  }
  return lanes.map((lane) => {
    // The least of readings near the clock's tick would be nought; their plain sum is still fair.
    const readings = lane.legible.length > 0 ? lane.legible : [lane.latest];
    let total = 0;
    return lane.latest.map((_, stage) => {
      total += Math.min(...readings.map((reading) => reading[stage]));
      return total;
    });
  });
}
