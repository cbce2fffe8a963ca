import assert from "node:assert/strict";
import { assertAgreement, assertAssignment, isSame } from "../../support/assignments.mjs";
import * as plain from "../../support/problems/plain.mjs";
import * as withUses from "../../support/problems/with-uses.mjs";
import { median, ms, printTable, ratio } from "../measure.mjs";
import { generate, narrow, upTo, wide } from "./instances.mjs";
import { alternate, spend, spendOnHighs } from "./timing.mjs";

const isProved = ({ status }) => status === "optimal" || status === "infeasible";

export function knownCases({ axial }) {
  const times = plain.cases
    .filter(({ optimum }) => optimum !== undefined)
    .map(({ make, optimum }) => {
      const problem = make();
      const { result, milliseconds } = spend(() => axial.solve(problem));
      assert.ok(result.status === "optimal" && isSame(result.cost, optimum), `${make}`);
      return milliseconds;
    });
  printTable(
    "Structured cases with a known optimum, each proved at it",
    ["Count", "Median", "Slowest"],
    [[times.length, ms(median(times)), ms(Math.max(...times))]],
  );
}

// HiGHS gets a few times our time, which is enough to tell who is quicker.
function losesToHighs(highs, { problem, result, milliseconds }) {
  const peer = spendOnHighs(highs, problem, { timeLimit: Math.min(3 * milliseconds, 3000) / 1000 });
  if (peer.status === "timeout") return false;
  if (isProved(result)) assertAgreement(problem, result, peer);
  return !isProved(result) || peer.milliseconds < milliseconds;
}

// The sizes take turns over the seeds. HiGHS takes seconds even to give up on the larger ones, so it
// races where it has a chance: on small instances, and on any that took us long.
export function generators({ axial, highs, quick }) {
  const { cases, clashingWishes, sparse, ...makers } = plain;
  const rows = Object.entries(makers).map(([name, make]) => {
    const sizes =
      name === "wishes" ? [8, 24, 40, 52, 64, 80, 100] : [8, 12, 16, 20, 24, 28, 32, 36, 40];
    const runs = upTo(quick ? 9 : 100).map((seed) => {
      const n = sizes[seed % sizes.length];
      const problem = make(n, seed);
      const run = spend(() => axial.solve(problem, { timeLimit: 2 }));
      if (run.result.cost !== null) assertAssignment(problem, run.result);
      return { ...run, n, seed };
    });
    const slowest = runs.toSorted((a, b) => b.milliseconds - a.milliseconds);
    const raced = new Set([
      ...runs.filter(({ n }) => n === 8).slice(0, 3),
      ...slowest.filter(({ n }) => n <= 20).slice(0, 2),
      ...slowest.filter(({ n, milliseconds }) => n <= 40 && milliseconds > 100),
    ]);
    const lost = [...raced].filter((run) =>
      losesToHighs(highs, { ...run, problem: make(run.n, run.seed) }),
    );
    const proved = runs.filter(
      ({ result, milliseconds }) => isProved(result) && milliseconds < 1000,
    );
    return [
      `\`${name}\``,
      `${proved.length} of ${runs.length}`,
      ms(median(runs.map(({ milliseconds }) => milliseconds))),
      ms(slowest[0].milliseconds),
      `${lost.length} of ${raced.size}`,
    ];
  });
  printTable(
    "Structured costs, n from 8 to 40 (`wishes` to 100)",
    ["Generator", "Proved within 1 s", "Median", "Slowest", "Races lost to HiGHS"],
    rows,
  );
}

export function usesAndRules({ axial, highs, quick }) {
  const random = (kind) => (n, seed) => generate(axial, kind, { n, seed });
  const cases = [
    ["100 people × 10 rooms × 10 slots, with capacities", withUses.capacities, 100],
    ["60 × 60 × 3 shifts of 20", withUses.threeShifts, 60],
    ["Three sensors of 50 detections, with misses", withUses.sensors, 50],
    ["The 10 best of uniform 1..100, n = 20", random(narrow), 20, { count: 10 }],
    ["The 10 best of uniform 0..9999, n = 20", random(wide), 20, { count: 10 }],
    ["The best packing of 200 offers, n = 50", withUses.packing, 50],
    ["40 × 40 × 5 with least and most loads", withUses.loads, 40],
    ["60 papers with three reviews each", withUses.reviews, 60],
    ["300 volunteers for 200 places", withUses.volunteers, 300],
    [
      "`most`, with 3 allowed cells for each member, n = 40",
      (n, seed) => plain.sparse(n, seed, 3),
      40,
      { most: true },
    ],
  ];
  const rows = cases.map(([name, make, n, rules]) => {
    const runs = upTo(quick ? 1 : 3).map((seed) => {
      const problem = make(n, seed);
      const [{ result, milliseconds }] = alternate([() => axial.solve(problem, rules)], 3);
      assert.equal(result.status, "optimal");
      const peer = spendOnHighs(highs, problem, { ...rules, timeLimit: 1 });
      if (peer.status !== "timeout") assertAgreement(problem, result, peer, rules);
      return {
        ours: milliseconds,
        gain: peer.milliseconds / milliseconds,
        cut: peer.status === "timeout",
      };
    });
    const [closest] = runs.toSorted((a, b) => a.gain - b.gain);
    const times = runs.map(({ ours }) => ours);
    return [
      name,
      ms(median(times)),
      ms(Math.max(...times)),
      (closest.cut ? "> " : "") + ratio(closest.gain),
    ];
  });
  printTable(
    "Uses and rules, beside HiGHS on the same compact model",
    ["Instances", "Median", "Slowest", "Faster than HiGHS by at least"],
    rows,
  );
}
