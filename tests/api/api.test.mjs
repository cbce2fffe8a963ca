import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { limits, load } from "../../dist/axial3.js";

const axial = await load();
const traces = JSON.parse(await readFile(new URL("../core/traces.json", import.meta.url), "utf8"));
const small = axial.generate({ n: 3 });

test("the shipped module reproduces the reference traces", () => {
  for (const { shape, costs, runs } of traces) {
    for (const { reading, pu, iterations } of runs) {
      const run = axial.adaptive({ shape, costs }, { pu, reading });
      for (const [place, { cost, record, triples }] of iterations.entries()) {
        assert.deepEqual(run.step(), { iteration: place + 1, cost, record, triples });
      }
      run.dispose();
    }
  }
});

test("advance, seek and stepLayer reach the same iterations as step", () => {
  const problem = axial.generate({ family: "clique", shape: [6, 4, 5], seed: 3 });
  const [stepped, other] = [axial.adaptive(problem), axial.adaptive(problem)];
  const steps = Array.from({ length: 100 }, stepped.step);
  other.step();
  assert.deepEqual(other.advance(99), steps[99]);
  assert.deepEqual(other.seek(37), steps[36]);
  assert.deepEqual(
    [...other.history().costs],
    steps.slice(0, 37).map(({ cost }) => cost),
  );
  assert.deepEqual(other.stepLayer(), stepped.inspect(38, 0));
  assert.deepEqual(other.step(), steps[37]);
  assert.deepEqual(other.seek(0), { iteration: 0, cost: null, record: null, triples: [] });
  let slices = 0;
  while (other.seek(100, { timeLimit: 0 }).iteration < 100) slices++;
  assert.ok(slices > 0);
  assert.deepEqual(other.best(), stepped.best());
  assert.deepEqual(steps[stepped.best().iteration - 1].triples, stepped.best().triples);
});

test("results are in the user's axes and sense, and the problem is left alone", () => {
  const costs = Object.freeze([5, -Infinity, 1, 9, Infinity, 2]);
  const problem = { shape: [3, 1, 2], costs, maximize: true };
  assert.deepEqual(axial.greedy(problem), { cost: 9, triples: [[1, 0, 1]] });
  assert.equal(axial.adaptive(problem).step().record, 9);
  assert.deepEqual(axial.describe(problem), {
    lowest: 1,
    highest: 9,
    forbidden: 2,
    order: [1, 0, 2],
  });
});

test("a dead end has no cost and sets no record", () => {
  const x = Infinity;
  const problem = { shape: [2, 2, 2], costs: [1, x, x, 50, 1, x, x, x] };
  assert.equal(axial.greedy(problem).cost, null);
  const { cost, record } = axial.adaptive(problem).step();
  assert.deepEqual([cost, record, axial.solve(problem).cost], [null, null, 51]);
});

test("bad input throws an Error that names the cause", () => {
  const disposed = axial.adaptive(small);
  disposed.dispose();
  disposed.dispose();
  const calls = [
    [() => axial.generate({ n: 257 }), /limit of 256³/],
    [() => axial.generate({ n: 2.5 }), /n must be a whole number/],
    [() => axial.generate({ n: 3, seed: -1 }), /seed must be/],
    [() => axial.generate({ n: 3, family: "cubic" }), /family must be one of uniform/],
    [() => axial.generate({ n: 3, min: 500 }), /min must not be above max/],
    [() => axial.greedy(null), /problem must be an object/],
    [() => axial.greedy({ shape: [2, 2], costs: [] }), /shape must be/],
    [() => axial.greedy({ shape: [1, 1, 2], costs: [1] }), /needs 2 costs, not 1/],
    [() => axial.greedy({ shape: [1, 1, 2], costs: [1, null] }), /costs\[1\] must be a number/],
    [() => axial.greedy({ shape: [1, 1, 2], costs: [1, NaN] }), /\[0\]\[0\]\[1\] is NaN/],
    [() => axial.greedy({ ...small, maximize: "yes" }), /maximize/],
    [() => axial.adaptive(small, { pu: 0 }), /pu must be above 0/],
    [() => axial.adaptive(small, { pu: "0.5" }), /pu must be a number/],
    [() => axial.adaptive(small, { reading: "other" }), /reading must be/],
    [() => axial.adaptive(small).advance(limits.iterations + 1), /100,000/],
    [() => axial.solve(small, { timeLimit: -1 }), /timeLimit/],
    [() => disposed.step(), /disposed/],
  ];
  for (const [call, message] of calls)
    assert.throws(
      call,
      (error) => error instanceof Error && message.test(error.message),
      `${message}`,
    );
});

test("neither errors nor disposed runs use up memory", async () => {
  const own = await load();
  const problem = own.generate({ n: 30 });
  const churn = (times) => {
    for (let time = 0; time < times; time++) {
      assert.throws(() => own.adaptive(problem, { pu: 2 }));
      const run = own.adaptive(problem);
      run.stepLayer();
      run.dispose();
    }
    return own.memoryBytes();
  };
  assert.equal(churn(5), churn(500));
});

// Means of an independent term-by-term prototype, over 3,000, 200 and 60 instances.
const prototype = [
  {
    n: 10,
    theirs: 3000,
    ours: 1000,
    pu: 0.01,
    means: { 5: 75.7, 10: 62.1, 20: 52.1, 30: 47.5, 50: 43.5, 100: 40 },
  },
  {
    n: 10,
    theirs: 3000,
    ours: 1000,
    pu: 0.1,
    means: { 5: 63.2, 10: 53.7, 20: 46.6, 30: 43.8, 50: 41.1, 100: 38.6 },
  },
  {
    n: 10,
    theirs: 3000,
    ours: 1000,
    pu: 0.3,
    means: { 5: 66.9, 10: 56.2, 20: 48.6, 30: 45.2, 50: 42.1, 100: 39 },
  },
  {
    n: 10,
    theirs: 3000,
    ours: 1000,
    pu: 0.5,
    means: { 5: 70.5, 10: 59.8, 20: 51.9, 30: 48.1, 50: 44.7, 100: 42 },
  },
  {
    n: 10,
    theirs: 3000,
    ours: 1000,
    pu: 0.99,
    means: { 5: 83.3, 10: 74.7, 20: 67.3, 30: 63.4, 50: 59.4, 100: 55.6 },
  },
  { n: 50, theirs: 200, ours: 100, pu: 0.1, means: { 10: 93.3, 50: 76.6, 100: 72.2 } },
  { n: 100, theirs: 60, ours: 40, pu: 0.1, means: { 10: 143.4, 50: 127.8, 100: 121.9 } },
];

test("mean records agree with the prototype's within three standard errors", () => {
  for (const { n, theirs, ours, pu, means } of prototype) {
    const records = Array.from({ length: ours }, (_, trial) => {
      const run = axial.adaptive(axial.generate({ n, seed: trial + 1 }), { pu });
      run.advance(100);
      const history = run.history();
      run.dispose();
      return history.records;
    });
    for (const [iteration, expected] of Object.entries(means)) {
      const { mean, high } = axial.statistics.mean(records.map((curve) => curve[iteration - 1]));
      const error = ((high - mean) / 1.96) * Math.sqrt(1 + ours / theirs);
      assert.ok(Math.abs(mean - expected) < 3 * error, `n ${n}, pu ${pu}, ${iteration}: ${mean}`);
    }
  }
});
