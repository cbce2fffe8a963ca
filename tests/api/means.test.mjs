import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../dist/axial3.js";

const axial = await load();

// `means` are an independent term-by-term prototype's, over `theirs` other instances.
function assertMeans({ family, n, theirs, ours }, start, iterations, means) {
  const records = Array.from({ length: ours }, (_, trial) => {
    const run = start(axial.generate({ family, n, seed: trial + 1 }), trial);
    run.advance(100);
    const history = run.history();
    run.dispose();
    return history.records;
  });
  for (const [place, iteration] of iterations.entries()) {
    const { mean, high } = axial.statistics.mean(records.map((curve) => curve[iteration - 1]));
    const error = ((high - mean) / 1.96) * Math.sqrt(1 + ours / theirs);
    const where = `${family ?? "uniform"} ${n}, ${iteration} iterations: ${mean}, not ${means[place]}`;
    assert.ok(Math.abs(mean - means[place]) < 3 * error, where);
  }
}

const adaptive = (pu, schedule) => (problem) => axial.adaptive(problem, { pu, schedule });

test("mean records at n = 10 agree with the prototype's within three standard errors", () => {
  for (const [schedule, pu, ...means] of [
    ["constant", 0.01, 75.7, 62.1, 52.1, 47.5, 43.5, 40],
    ["constant", 0.1, 63.2, 53.7, 46.6, 43.8, 41.1, 38.6],
    ["constant", 0.3, 66.9, 56.2, 48.6, 45.2, 42.1, 39],
    ["constant", 0.5, 70.5, 59.8, 51.9, 48.1, 44.7, 42],
    ["constant", 0.99, 83.3, 74.7, 67.3, 63.4, 59.4, 55.6],
    ["harmonic", 0.01, 89, 83.9, 79.4, 77.2, 74, 70.5],
    ["harmonic", 0.1, 63.5, 54.8, 48.9, 46.5, 44.2, 41.9],
    ["harmonic", 0.3, 63.4, 53.3, 46.9, 44.2, 41.8, 40],
    ["harmonic", 0.5, 65.5, 53.8, 46.8, 44.1, 41.7, 39.9],
    ["harmonic", 0.99, 66.5, 54.3, 46.7, 44, 41.6, 39.8],
  ]) {
    const sample = { n: 10, theirs: 3000, ours: 1000 };
    assertMeans(sample, adaptive(pu, schedule), [5, 10, 20, 30, 50, 100], means);
  }
});

test("so do those at n = 50 and 100", () => {
  const fifty = { n: 50, theirs: 200, ours: 100 };
  const hundred = { n: 100, theirs: 60, ours: 40 };
  for (const [sample, schedule, pu, ...means] of [
    [fifty, "constant", 0.1, 93.3, 76.6, 72.2],
    [hundred, "constant", 0.1, 143.4, 127.8, 121.9],
    [fifty, "harmonic", 0.5, 93.4, 76, 71],
    [hundred, "harmonic", 0.5, 144, 127.5, 121.4],
  ]) {
    assertMeans(sample, adaptive(pu, schedule), [10, 50, 100], means);
  }
});

test("so do the adaptive algorithm's and shuffled greedy's on every family", () => {
  for (const [family, n, ofAdaptive, ofShuffled] of [
    ["uniform", 10, 38.3, 37.3],
    ["uniform", 30, 52.8, 53.2],
    ["geometric", 30, 1816, 1805],
    ["clique", 30, 1084, 1070],
    ["product", 10, 1284, 1460],
    ["product", 30, 4021, 4881],
  ]) {
    const sample = { family, n, theirs: n === 10 ? 300 : 40, ours: 150 };
    assertMeans(sample, adaptive(0.1), [100], [ofAdaptive]);
    assertMeans(sample, (problem, seed) => axial.restarts(problem, { seed }), [100], [ofShuffled]);
  }
});
