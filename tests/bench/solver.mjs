import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { load } from "../../dist/axial3.js";
import { loadHighsSolver } from "../support/highs.mjs";
import { median, ms, printTable, ratio, time, timeOnce } from "./measure.mjs";

const narrow = { name: "uniform 1..100", family: "uniform" };
const wide = { name: "uniform 0..9999", family: "uniform", min: 0, max: 9999 };
const clique = { name: "clique", family: "clique" };
const geometric = { name: "geometric", family: "geometric" };
const product = { name: "product", family: "product" };
const balas = {
  name: "Balas–Saltzman",
  file: (n, number) => `balas-saltzman/balas-n${n}-instance0${number}.txt`,
};
const grundel = {
  name: "Grundel–Pardalos",
  file: (n, number) => `grundel-pardalos/ap3.${n}.${number}.txt`,
};

const upTo = (count) => Array.from({ length: count }, (_, at) => at + 1);
const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
const generate = (axial, { name, ...recipe }, size) => axial.generate({ ...recipe, ...size });

async function readPublished(axial, data, file) {
  const [problem] = await axial.read(await readFile(join(data, file)), { name: file });
  return problem;
}

// HiGHS takes seconds, so it runs once on each instance. Where it runs out of time, the time it
// took stands in, and the ratio is a lower bound.
async function againstHighs(axial, highs, { data, quick }) {
  const sizes = [
    [narrow, 20, 30],
    [wide, 20, 25, 30],
    [clique, 25, 30],
    [geometric, 25, 33],
    ...(data
      ? [
          [balas, 20, 26],
          [grundel, 30],
        ]
      : []),
  ];
  const rows = [];
  const all = [];
  for (const [kind, ...ns] of sizes) {
    for (const n of quick ? ns.slice(0, 1) : ns) {
      const runs = [];
      for (const seed of upTo(quick ? 1 : 3)) {
        const problem = kind.file
          ? await readPublished(axial, data, kind.file(n, seed))
          : generate(axial, kind, { n, seed });
        const { result, milliseconds: ours } = time(() => axial.solve(problem), 9);
        const peer = highs(problem, { timeLimit: quick ? 10 : 20 });
        assert.equal(result.status, "optimal");
        const cut = peer.status === "timeout";
        if (!cut) assert.equal(result.cost, peer.cost);
        runs.push({ ours, theirs: 1000 * peer.seconds, gain: (1000 * peer.seconds) / ours, cut });
      }
      rows.push(comparisonRow(`${kind.name}, n = ${n}`, runs));
      all.push(...runs);
    }
  }
  printTable(
    "Time to a proved optimum, loading the costs included (geometric means over the instances)",
    ["Instances", "Count", "axial3", "HiGHS", "Faster by", "At least"],
    [...rows, comparisonRow("**All**", all)],
  );
}

function comparisonRow(name, runs) {
  const mean = (key) => geometricMean(runs.map((run) => run[key]));
  const over = runs.some(({ cut }) => cut) ? "> " : "";
  const least = Math.min(...runs.map(({ gain }) => gain));
  const cells = [ms(mean("ours")), over + ms(mean("theirs")), over + ratio(mean("gain"))];
  return [name, runs.length, ...cells, ratio(least)];
}

async function publishedOptima(axial, data) {
  const lines = (await readFile(join(data, "optima.csv"), "utf8")).trim().split(/\r?\n/).slice(1);
  const times = new Map();
  for (const [file, , optimum] of lines.map((line) => line.split(","))) {
    const problem = await readPublished(axial, data, file);
    const { result, milliseconds } = time(() => axial.solve(problem, { timeLimit: 60 }), 3);
    assert.deepEqual([result.status, result.cost], ["optimal", Number(optimum)]);
    const { name } = file.startsWith("balas") ? balas : grundel;
    times.set(name, [...(times.get(name) ?? []), milliseconds]);
  }
  printTable(
    "The published instances, each proved at its published optimum",
    ["Set", "Count", "Median", "Slowest"],
    [...times].map(([name, each]) => [name, each.length, ms(median(each)), ms(Math.max(...each))]),
  );
}

function reach(axial, highs, quick) {
  const cases = [
    [narrow, 10],
    [narrow, 50],
    [narrow, 100],
    [narrow, 200],
    [wide, 40, "with HiGHS"],
    [clique, 50, "with HiGHS"],
    [geometric, 66, "with HiGHS"],
    [product, 30],
  ];
  const rows = cases.map(([kind, n, withHighs]) => {
    const runs = upTo(quick ? 1 : 10).map((seed) => {
      const problem = generate(axial, kind, { n, seed });
      return timeOnce(() => axial.solve(problem, { timeLimit: 10 }));
    });
    let theirs = "not run";
    if (withHighs && !quick) {
      const peer = highs(generate(axial, kind, { n, seed: 1 }), { timeLimit: 30 });
      const { status, cost } = runs[0].result;
      if (peer.status === "optimal" && status === "optimal") assert.equal(cost, peer.cost);
      theirs = peer.status === "optimal" ? ms(1000 * peer.seconds) : "not proved";
    }
    const times = runs.map(({ milliseconds }) => milliseconds);
    const proved = runs.filter(({ result }) => result.status === "optimal").length;
    const figures = [`${proved} of ${runs.length}`, ms(median(times)), ms(Math.max(...times))];
    return [`${kind.name}, n = ${n}`, ...figures, theirs];
  });
  printTable(
    "Reach",
    ["Instances", "Proved within 10 s", "Median", "Slowest", "HiGHS on the first, given 30 s"],
    rows,
  );
}

function unproved(axial, quick) {
  const timeLimit = quick ? 0.5 : 2;
  const cases = [
    [wide, 60],
    [wide, 100],
    [clique, 100],
    [product, 100],
  ];
  const rows = cases.map(([kind, n]) => {
    const results = upTo(quick ? 1 : 3).map((seed) =>
      axial.solve(generate(axial, kind, { n, seed }), { timeLimit }),
    );
    const gaps = results.map(({ cost, bound }) => cost / bound);
    const each = results.map(({ cost, bound }) => `${cost} / ${bound}`).join(", ");
    return [`${kind.name}, n = ${n}`, each, ratio(median(gaps)), ratio(Math.max(...gaps))];
  });
  printTable(
    `Best found in ${timeLimit} s, against our own bound`,
    ["Instances", "Best / bound", "Median", "Worst"],
    rows,
  );
}

// Each case has a core of its own, whose memory has known nothing but this search.
async function timeAndMemory(axial, quick) {
  const seconds = quick ? 0.5 : 3;
  const slice = 0.02;
  const cases = [
    [wide, [216, 216, 216]],
    [product, [216, 216, 216]],
    [clique, [256, 256, 256]],
    [product, [100, 400, 400]],
    [geometric, [50, 50, 6700]],
    [clique, [16, 1000, 1000]],
    [clique, [2, 2, 4_000_000]],
    [wide, [1, 4096, 4096]],
  ];
  const rows = [];
  for (const [kind, shape] of quick ? cases.slice(0, 1) : cases) {
    const problem = generate(axial, kind, { shape, seed: 1 });
    const core = await load();
    const { result: solver, milliseconds: loading } = timeOnce(() => core.solver(problem));
    const whole = timeOnce(() => solver.advance(seconds / 10));
    const slices = [];
    let { status } = whole.result;
    while (status !== "optimal" && slices.length < seconds / slice) {
      const { result, milliseconds } = timeOnce(() => solver.advance(slice));
      slices.push(milliseconds);
      status = result.status;
    }
    solver.dispose();
    rows.push([
      `${kind.name}, ${shape.join("×")}`,
      ms(loading),
      `${ms(whole.milliseconds)}${whole.result.status === "optimal" ? ", proved" : ""}`,
      slices.length > 0 ? ms(Math.max(...slices)) : "",
      ratio(1 + core.memoryBytes() / problem.costs.byteLength),
    ]);
  }
  printTable(
    "Keeping to time and memory",
    [
      "Instance",
      "Loading",
      `A limit of ${100 * seconds} ms`,
      `Longest ${1000 * slice} ms slice in the next ${seconds} s`,
      "Peak memory with JavaScript's copy, over the costs as doubles",
    ],
    rows,
  );
}

export async function benchSolver(axial, { data: folder, quick }) {
  const data = folder && existsSync(folder) ? folder : undefined;
  if (!data) console.log("AXIAL3_DATA names no folder: the published instances are left out.\n");
  const highs = await loadHighsSolver();
  for (const kind of [narrow, wide, clique, geometric]) {
    highs(generate(axial, kind, { n: 14, seed: 100 }));
    for (const seed of upTo(10)) axial.solve(generate(axial, kind, { n: 26, seed: 100 + seed }));
  }
  await againstHighs(axial, highs, { data, quick });
  if (data) await publishedOptima(axial, data);
  reach(axial, highs, quick);
  unproved(axial, quick);
  await timeAndMemory(axial, quick);
}
