import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { limits, load } from "../../dist/axial3.js";
import { assertAgreement, assertAssignment } from "../support/assignments.mjs";
import { loadHighsSolver } from "../support/highs.mjs";
import { sparse } from "../support/problems/plain.mjs";
import * as withUses from "../support/problems/with-uses.mjs";

const axial = await load();
const highs = await loadHighsSolver();

function agree(problem, rules) {
  const ours = axial.solve(problem, { timeLimit: 60, ...rules });
  assertAgreement(problem, ours, highs(problem, rules), rules);
  return ours;
}

async function readFixture(name, options) {
  const bytes = await readFile(new URL(`fixtures/uses/${name}`, import.meta.url));
  return (await axial.read(bytes, { name, ...options }))[0];
}

const once = { min: 1, max: 1 };
const ones = (...shape) => ({ shape, costs: Array(shape[0] * shape[1] * shape[2]).fill(1) });
const members = (axis, ...indices) => indices.map((index) => ({ axis, index }));

test("capacities, a dummy index, a packing and the three best have their known totals", async () => {
  const dummy = { min: [0, 1, 1], max: [99, 1, 1] };
  const solve = async (name, uses, options) =>
    axial.solve({ ...(await readFixture(name, options)), uses }).cost;
  assert.equal(await solve("capacity-two-each.csv", [once, once, { max: 2 }]), 156);
  assert.equal(await solve("dummy-index.csv", [dummy, dummy, dummy]), -17);
  assert.equal(await solve("partial-best-packing.txt", [{}, {}, {}], { maximize: true }), 14);
  const { solutions } = axial.solve(await readFixture("k-best.json"), { count: 3 });
  assert.deepEqual(
    solutions.map(({ cost }) => cost),
    [126, 140, 141],
  );
});

for (const [name, make] of Object.entries(withUses)) {
  test(`agrees with HiGHS on ${name}, with and without rules`, () => {
    for (const seed of [1, 2]) {
      const problem = make(["capacities", "volunteers"].includes(name) ? 40 : 14, seed);
      const { triples } = agree(problem).solutions[0];
      const other = agree(problem, { ban: triples.slice(0, 3), count: 3 });
      agree(problem, { fix: other.triples.slice(0, 2), ban: triples.slice(0, 1) });
      agree(problem, { most: true });
    }
  });
}

test("most places as many as HiGHS can where there is no full assignment", () => {
  for (const seed of [1, 2, 3, 4]) {
    const problem = sparse(20, seed, 3);
    assert.equal(agree(problem).status, "infeasible");
    assert.ok(agree(problem, { most: true, count: 2 }).triples.length < 20);
  }
});

test("solve, solver and an open problem's solver take the same rules", () => {
  const problem = {
    ...axial.generate({ shape: [9, 4, 5], seed: 3 }),
    uses: [once, { max: 3 }, { max: 2 }],
  };
  const rules = { fix: [[0, 1, 2]], ban: [[1, 0, 0]], count: 4 };
  const opened = axial.open(problem);
  for (const solver of [axial.solver(problem, rules), opened.solver(rules)]) {
    let solution;
    do solution = solver.advance(0);
    while (solution.status !== "optimal");
    solver.dispose();
    assert.deepEqual(solution, axial.solve(problem, rules));
  }
  opened.dispose();
});

test("a list that time has cut short is not called optimal", () => {
  const problem = axial.generate({ n: 30, seed: 1, max: 9999 });
  const solution = axial.solve(problem, { count: limits.count, timeLimit: 0.05 });
  assert.equal(solution.status, "feasible");
  assert.ok(solution.bound <= solution.cost);
  for (const plan of solution.solutions) assertAssignment(problem, plan);
});

test("a list ends where the assignments do, and an empty one counts", () => {
  assert.equal(axial.solve(ones(2, 2, 2), { count: 9 }).solutions.length, 4);
  const { status, solutions } = axial.solve({ ...ones(1, 1, 1), uses: [{}, {}, {}] }, { count: 9 });
  assert.equal(status, "optimal");
  assert.deepEqual(solutions, [
    { cost: 0, triples: [] },
    { cost: 1, triples: [[0, 0, 0]] },
  ]);
});

test("an infeasible result names its cause in the problem's own axes", () => {
  const expect = (problem, rules, cause) => {
    const solution = axial.solve(problem, rules);
    assert.deepEqual(
      [solution.status, solution.cost, solution.solutions],
      ["infeasible", null, []],
    );
    assert.deepEqual(solution.cause, {
      members: [],
      others: [],
      triples: [],
      need: 0,
      room: 0,
      ...cause,
    });
  };
  const plain = ones(4, 3, 2);
  const limited = (...uses) => ({ ...plain, uses });
  const only = (isAllowed) => ({
    ...limited(once, { max: 2 }, { max: Infinity }),
    costs: plain.costs.map((_, at) =>
      isAllowed(Math.floor(at / 6), Math.floor(at / 2) % 3) ? 1 : Infinity,
    ),
  });
  const triples = [[3, 2, 1]];
  const clash = [
    [0, 0, 1],
    [3, 2, 1],
  ];
  expect(
    limited({}, { min: [0, 2, 0] }, {}),
    {},
    { code: "limits", members: members(1, 1), need: 2, room: 1 },
  );
  expect(plain, { fix: triples, ban: triples }, { code: "fixBanned", triples });
  expect(
    only((k) => k < 3),
    { fix: triples },
    { code: "fixForbidden", triples },
  );
  expect(
    plain,
    { fix: clash },
    { code: "overfixed", members: members(2, 1), triples: clash, need: 2, room: 1 },
  );
  expect(
    limited(once, {}, { max: 2 }),
    {},
    {
      code: "totals",
      members: members(0, 0, 1, 2, 3),
      others: members(1, 0, 1, 2),
      need: 4,
      room: 3,
    },
  );
  expect(
    only((k) => k !== 2),
    {},
    { code: "blocked", members: members(0, 2), need: 1 },
  );
  expect(
    only((k, i) => k === 1 || i === 2),
    {},
    { code: "crowded", members: members(0, 0, 2, 3), others: members(1, 2), need: 3, room: 2 },
  );
  const parity = { shape: [2, 2, 2], costs: [1, Infinity, Infinity, 1, Infinity, 1, 1, Infinity] };
  expect(parity, {}, { code: "search" });
});

test("malformed uses and rules throw, naming the place", () => {
  const plain = ones(2, 2, 3);
  for (const [uses, message] of [
    [null, /uses must be one/],
    [[{}, {}], /uses must be one/],
    [[{}, 2, {}], /uses\[1\] must be an object/],
    [[{}, {}, { maximum: 2 }], /uses\[2\] must be min or max, not "maximum"/],
    [[{}, {}, { max: [2] }], /length of uses\[2\]\.max must be 3/],
    [[{ min: Infinity }, {}, {}], /uses\[0\]\.min must be a whole number/],
    [[{ max: [1, 1.5] }, {}, {}], /uses\[0\]\.max\[1\] must be a whole number/],
    [[{ max: -1 }, {}, {}], /uses\[0\]\.max must be a whole number/],
  ]) {
    assert.throws(() => axial.solve({ ...plain, uses }), message);
  }
  for (const [rules, message] of [
    [{ fix: [0, 0, 0] }, /fix\[0\] must be \[k, i, j\]/],
    [{ ban: [[0, 2, 0]] }, /ban\[0\]\[1\] must be a whole number from 0 to 1/],
    [{ count: limits.count + 1 }, /count must be a whole number from 1 to 100/],
    [{ most: 1 }, /most must be true or false/],
  ]) {
    assert.throws(() => axial.solve(plain, rules), message);
  }
  const any = { max: Infinity };
  assert.throws(
    () => axial.solve({ ...ones(1, 1, limits.triples + 1), uses: [any, any, any] }),
    /20,000/,
  );
});

test("the heuristics refuse a problem with uses, saying why", () => {
  const problem = { ...ones(2, 2, 2), uses: [once, once, once] };
  for (const method of ["greedy", "adaptive", "restarts"]) {
    assert.throws(() => axial[method](problem), /cannot take a problem with uses/);
  }
});

test("a problem's own rules hold unless an option replaces them", async () => {
  const plain = { shape: [1, 1, 3], costs: [1, 2, 3] };
  const saved = axial.write(plain, { format: "json", rules: { ban: [[0, 0, 0]] } });
  const [problem] = await axial.read(saved);
  assert.equal(axial.solve(problem).cost, 2);
  assert.equal(axial.solve(problem, { count: 3 }).solutions.length, 2);
  assert.equal(axial.solve(problem, { ban: [] }).cost, 1);
  const search = axial.solver(problem);
  assert.equal(search.advance(10).cost, 2);
  search.dispose();
  const listing = { ...plain, rules: { count: 2 } };
  assert.equal(axial.write(listing, { format: "csv" }), axial.write(plain, { format: "csv" }));
});
