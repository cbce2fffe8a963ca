import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { families, load } from "../../dist/axial3.js";
import { assertAgreement, assertAssignment, isSame } from "../support/assignments.mjs";
import { loadHighsSolver } from "../support/highs.mjs";
import * as plain from "../support/problems/plain.mjs";

const axial = await load();
const highs = await loadHighsSolver();

function agree(problem) {
  const ours = axial.solve(problem, { timeLimit: 60 });
  assertAgreement(problem, ours, highs(problem));
  return ours.status;
}

// `change` gets each cost with a seeded number from 0 to 99.
function changed(recipe, change) {
  const { shape, costs } = axial.generate(recipe);
  const lots = axial.generate({ shape, seed: recipe.seed + 1000, min: 0, max: 99 }).costs;
  return { shape, costs: costs.map((cost, cell) => change(cost, lots[cell])) };
}

const shapes = [
  [12, 12, 12],
  [8, 11, 14],
  [12, 9, 9],
  [10, 13, 10],
  [30, 9, 6],
];
const variants = {
  "as generated": (recipe) => axial.generate(recipe),
  maximised: (recipe) => ({ ...axial.generate(recipe), maximize: true }),
  "negative and fractional": (recipe) => changed(recipe, (cost, lot) => cost - 60 + lot / 100),
  "mostly forbidden": (recipe) => changed(recipe, (cost, lot) => (lot < 85 ? Infinity : cost)),
  "mostly a large penalty": (recipe) => changed(recipe, (cost, lot) => (lot < 96 ? 1e7 : cost)),
};

for (const [name, make] of Object.entries(variants)) {
  test(`agrees with HiGHS on every family and shape, ${name}`, () => {
    for (const family of families) {
      for (const [seed, shape] of shapes.entries()) agree(make({ family, shape, seed }));
    }
  });
}

test("agrees with HiGHS on which sparse problems are feasible", () => {
  const statuses = Array.from({ length: 30 }, (_, seed) =>
    agree(changed({ n: 13, seed }, (cost, lot) => (lot < 97 ? Infinity : cost))),
  );
  assert.deepEqual(new Set(statuses), new Set(["optimal", "infeasible"]));
});

const { cases, ...generators } = plain;

test("agrees with HiGHS on every kind of structure", () => {
  for (const make of Object.values(generators)) {
    for (const seed of [1, 2]) agree(make(7 + seed, seed));
  }
});

test("proves the structured cases, at their optima where those are known", () => {
  for (const { make, optimum } of cases) {
    const problem = make();
    const solution = axial.solve(problem, { timeLimit: 60 });
    assert.equal(solution.status, "optimal", `${make}`);
    assertAssignment(problem, solution);
    if (optimum !== undefined) assert.ok(isSame(solution.cost, optimum), `${make}`);
  }
});

test("costs in cents add up to cents, whatever finds the assignment", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const problem = changed({ n: 12, seed }, (cost, lot) => (100 * cost + lot) / 100);
    const run = axial.adaptive(problem);
    const { cost, bound } = axial.solve(problem, { timeLimit: 0 });
    const totals = [cost, bound, axial.solve(problem).cost, axial.greedy(problem).cost];
    totals.push(run.advance(5).record, ...run.history().costs);
    run.dispose();
    for (const total of totals) assert.match(String(total), /^\d+(\.\d\d?)?$/);
  }
});

test("proves the paper's instances", () => {
  for (const n of [10, 50, 100]) {
    const problem = axial.generate({ n, seed: 1 });
    const solution = axial.solve(problem, { timeLimit: 60 });
    assert.equal(solution.status, "optimal");
    assertAssignment(problem, solution);
  }
});

test("gives an assignment and a bound when time runs out", () => {
  const problem = axial.generate({ n: 70, seed: 1, min: 0, max: 9999 });
  for (const timeLimit of [0, 0.05]) {
    const solution = axial.solve(problem, { timeLimit });
    assert.equal(solution.status, "feasible");
    assertAssignment(problem, solution);
    assert.ok(solution.bound > 0 && solution.bound < solution.cost);
  }
});

test("many short slices end with the same triples as one long one", () => {
  const problem = axial.generate({ n: 35, seed: 2 });
  const solver = axial.solver(problem);
  let sliced = solver.advance(0);
  while (sliced.status !== "optimal") sliced = solver.advance(0.0002);
  solver.dispose();
  assert.deepEqual(sliced, axial.solve(problem, { timeLimit: Infinity }));
});

const data = process.env.AXIAL3_DATA;
const skip =
  data && existsSync(data) ? false : "AXIAL3_DATA names no folder of published instances";

test("proves the 90 published optima", { skip }, async () => {
  const lines = (await readFile(join(data, "optima.csv"), "utf8")).trim().split(/\r?\n/).slice(1);
  assert.equal(lines.length, 90);
  for (const [file, , optimum] of lines.map((line) => line.split(","))) {
    const [problem] = await axial.read(await readFile(join(data, file)), { name: file });
    const solution = axial.solve(problem, { timeLimit: 60 });
    assert.deepEqual([file, solution.status, solution.cost], [file, "optimal", Number(optimum)]);
    assertAssignment(problem, solution);
  }
});
