import assert from "node:assert/strict";
import { createRequire } from "node:module";
import { load } from "../../dist/axial3.js";
import { median, ms, printTable, ratio, recordAfter, time, timeOnce } from "./measure.mjs";

async function againstTranscription(axial, quick) {
  const peers = await createRequire(import.meta.url)("../../build/wasm/tests/peers.js")();
  const n = quick ? 50 : 100;
  const problem = axial.generate({ n, seed: 1 });
  peers._prepare(n, 1);
  const rows = [0.5, 0.1].map((pu) => {
    const passes = time(() => peers._plainPasses(100), 15).milliseconds;
    const own = () => time(() => recordAfter(axial, problem, { pu }, 100), 15);
    // In turns, so that a slow spell of the machine falls on both sides.
    const ours = [];
    const [written, fused] = [false, true].map((form) => {
      time(() => peers._transcribedRecord(pu, 1, form), 1);
      return median(
        Array.from({ length: 3 }, () => {
          const [slow, fast] = [timeOnce(() => peers._transcribedRecord(pu, 100, form)), own()];
          assert.equal(fast.result, slow.result);
          ours.push(fast.milliseconds);
          return slow.milliseconds;
        }),
      );
    });
    const fast = median(ours);
    const against = (peer) => `${ms(peer)}, ${ratio(peer / fast)}`;
    return [pu, ms(fast), against(written), against(fused), against(passes)];
  });
  const header = [
    "p_u",
    "axial3",
    "Term by term",
    "The same, R and S in one sweep",
    "100 plain SIMD passes",
  ];
  printTable(`100 iterations at n = ${n}, loading the costs included`, header, rows);

  const turns = Array.from({ length: 101 }, () => {
    const run = axial.adaptive(problem, { pu: 0.1 });
    run.advance(10);
    const pair = [() => run.advance(10), () => peers._plainPasses(10)].map(
      (work) => timeOnce(work).milliseconds / 10,
    );
    run.dispose();
    return pair;
  });
  const [iteration, pass] = [0, 1].map((which) => median(turns.map((pair) => pair[which])));
  printTable(
    "An iteration that reads all costs",
    ["Iteration", "A plain SIMD pass", "Ratio"],
    [[ms(iteration), ms(pass), ratio(iteration / pass)]],
  );
}

async function growth(quick) {
  const sizes = quick ? [40, 86] : [100, 216];
  const measured = [];
  for (const n of sizes) {
    const problem = (await load()).generate({ n, seed: 1 });
    // A core of its own, whose memory has known nothing but this run.
    const axial = await load();
    time(() => recordAfter(axial, problem, {}, 20), 1, 1000);
    const iterationTime = (pu, from) => {
      const run = axial.adaptive(problem, { pu });
      run.advance(from);
      const { milliseconds } = time(() => run.advance(5), 41, 0);
      run.dispose();
      return milliseconds / 5;
    };
    measured.push([
      iterationTime(0.1, 10),
      iterationTime(0.5, 100),
      axial.memoryBytes(),
      8 * n ** 3,
    ]);
  }
  const [small, large] = measured;
  const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(0)} MB`;
  const row = (name, part, format) => [
    name,
    format(small[part]),
    format(large[part]),
    ratio(large[part] / small[part]),
  ];
  printTable(
    "Growth with the cells",
    ["What", ...sizes.map((n) => `${n}³`), "Grows"],
    [
      row("An iteration that reads all costs", 0, ms),
      row("A late iteration at p_u = 0.5", 1, ms),
      row("Peak wasm memory", 2, megabytes),
      [
        "With JavaScript's copy, over the costs as doubles",
        ...measured.map(([, , bytes, costs]) => ratio(1 + bytes / costs)),
        "",
      ],
    ],
  );
}

async function longRun(problem, options, length) {
  // A core of its own, whose memory has known nothing but this run.
  const old = await load();
  const [other, run] = [await load(), old.adaptive(problem, options)];
  const turnLength = 50;
  const turns = 21;
  run.seek(length - turns * turnLength);
  const stepping = (of) =>
    timeOnce(() => Array.from({ length: turnLength }, of.step)).milliseconds / turnLength;
  // In turns, so that both meet the same machine. An iteration made before would only be replayed.
  const times = Array.from({ length: turns }, () => {
    const young = other.adaptive(problem, options);
    young.seek(75);
    const pair = [stepping(young), stepping(run)];
    young.dispose();
    return pair;
  });
  const [early, late] = [0, 1].map((which) => median(times.map((pair) => pair[which])));
  const back = timeOnce(() => run.seek(length - 1)).milliseconds;
  return [
    ms(early),
    ms(late),
    ratio(late / early),
    ms(back),
    ratio(old.memoryBytes() / problem.costs.byteLength),
  ];
}

async function longRuns(axial, quick) {
  const n = quick ? 20 : 100;
  const rows = [];
  for (const [schedule, reading] of [
    ["constant", "unconditional"],
    ["harmonic", "unconditional"],
    ["harmonic", "printed"],
  ]) {
    const figures = await longRun(axial.generate({ n }), { schedule, reading }, 100_000);
    rows.push([`${schedule}, ${reading}`, ...figures]);
  }
  const header = [
    "Run",
    "A step around 100",
    "Around 100,000",
    "Ratio",
    "Back, at the end",
    "Peak wasm memory, over the costs",
  ];
  printTable(`100,000 iterations at p_u = 0.5, n = ${n}`, header, rows);
}

export async function benchAdaptive(axial, { quick }) {
  await againstTranscription(axial, quick);
  await growth(quick);
  await longRuns(axial, quick);
}
