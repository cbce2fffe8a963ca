import { median } from "../measure.mjs";

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

/** In processor time, which others' load on the machine leaves nearly alone. */
export function spend(work) {
  const before = process.cpuUsage();
  const started = performance.now();
  const result = work();
  const elapsed = performance.now() - started;
  const { user, system } = process.cpuUsage(before);
  // The process's time includes its compiler threads', and is too coarse for the shortest runs.
  return { result, milliseconds: Math.min(elapsed, (user + system) / 1000 || elapsed) };
}

/** The median times of several pieces of work, which take turns. */
export function alternate(works, rounds) {
  const runs = Array.from({ length: rounds }, () => works.map(spend));
  return works.map((_, at) => ({
    result: runs[0][at].result,
    milliseconds: median(runs.map((round) => round[at].milliseconds)),
  }));
}

/** HiGHS's result, with its own time scaled to the part of the processor that it was given. */
export function spendOnHighs(highs, problem, options) {
  const started = performance.now();
  const { result, milliseconds } = spend(() => highs(problem, options));
  const share = milliseconds / (performance.now() - started);
  return { ...result, milliseconds: 1000 * result.seconds * share };
}
