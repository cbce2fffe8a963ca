import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { families, limits, load } from "../../dist/axial3.js";

const axial = await load();
const readTraces = async (name) =>
  JSON.parse(await readFile(new URL(`../core/${name}.json`, import.meta.url), "utf8"));
const traces = [...(await readTraces("traces")), ...(await readTraces("traces-harmonic"))];
const small = axial.generate({ n: 3 });

test("the shipped module reproduces the reference traces", () => {
  for (const { shape, costs, runs } of traces) {
    for (const { reading, schedule, pu, iterations } of runs) {
      const run = axial.adaptive({ shape, costs }, { pu, reading, schedule });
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

test("a problem opened once gives the same answers, and its runs outlive it", () => {
  const opened = axial.open(small);
  assert.deepEqual(
    [opened.describe(), opened.greedy()],
    [axial.describe(small), axial.greedy(small)],
  );
  const [run, rival, solver] = [opened.adaptive(), opened.restarts(), opened.solver()];
  opened.dispose();
  assert.throws(opened.greedy, /disposed/);
  assert.deepEqual(run.advance(5), axial.adaptive(small).advance(5));
  assert.deepEqual(rival.advance(5), axial.restarts(small).advance(5));
  assert.deepEqual(solver.advance(10), axial.solve(small));
});

test("a family draws from its range unless told otherwise, and no further than its limit", () => {
  for (const family of families) {
    const { min, max, limit } = axial.range(family);
    assert.deepEqual(axial.generate({ family, n: 4, min, max }), axial.generate({ family, n: 4 }));
    assert.throws(() => axial.generate({ family, n: 4, max: limit + 1 }), /max must/);
  }
});

test("a rival steps like a run, in the user's terms, and its seed decides its passes", () => {
  const problem = { ...axial.generate({ shape: [7, 5, 6] }), maximize: true };
  for (const method of ["shuffled", "grasp"]) {
    const [stepped, other] = [3, 3].map((seed) => axial.restarts(problem, { method, seed }));
    const steps = Array.from({ length: 30 }, stepped.step);
    assert.deepEqual(other.advance(30), steps[29]);
    const totals = steps.map(({ triples }) =>
      triples.reduce((sum, [k, i, j]) => sum + problem.costs[30 * k + 6 * i + j], 0),
    );
    assert.deepEqual([...other.history().costs], totals);
    assert.equal(other.best().cost, Math.max(...totals));
    const reseeded = axial.restarts(problem, { method, seed: 4 });
    reseeded.advance(30);
    assert.notDeepEqual(reseeded.history(), other.history());
  }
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
    [() => axial.adaptive(small, { schedule: "falling" }), /schedule must be one of constant/],
    [() => axial.restarts(small, { method: "tabu" }), /method must be one of shuffled/],
    [() => axial.restarts(small, { seed: 0.5 }), /seed must be/],
    [() => axial.range("cubic"), /family must be/],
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
