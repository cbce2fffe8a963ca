import assert from "node:assert/strict";
import { limitsOf } from "./highs.mjs";

/** Whether two totals are the same but for rounding. */
export const isSame = (a, b) => a === b || Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));

/** Checks that the triples keep the problem's limits and the rules, and add up to the cost. */
export function assertAssignment(problem, { triples, cost }, { fix = [], ban = [], most } = {}) {
  const { shape, costs } = problem;
  const used = new Set(triples.map(String));
  assert.equal(used.size, triples.length);
  for (const triple of fix) assert.ok(used.has(String(triple)), `${triple} is fixed`);
  for (const triple of ban) assert.ok(!used.has(String(triple)), `${triple} is banned`);
  for (const [axis, limits] of limitsOf(problem, most).entries()) {
    for (const [index, [min, max]] of limits.entries()) {
      const uses = triples.filter((triple) => triple[axis] === index).length;
      assert.ok(uses >= min && uses <= max, `member ${index} of axis ${axis} has ${uses} uses`);
    }
  }
  const each = triples.map(([k, i, j]) => costs[(k * shape[1] + i) * shape[2] + j]);
  const sum = each.reduce((a, b) => a + b, 0);
  const size = each.reduce((a, b) => a + Math.abs(b), 0);
  assert.ok(
    Math.abs(sum - cost) <= 1e-14 * size && size < Infinity,
    `the triples cost ${sum}, not ${cost}`,
  );
}

/** Checks a finished solution against HiGHS's. */
export function assertAgreement(problem, ours, theirs, rules) {
  assert.equal(ours.status, theirs.status);
  assert.equal(ours.bound, ours.cost);
  assert.equal(ours.solutions.length, theirs.totals.length);
  if (rules?.most) assert.equal(ours.triples.length, theirs.size);
  for (const [rank, plan] of ours.solutions.entries()) {
    assertAssignment(problem, plan, rules);
    const total = theirs.totals[rank];
    assert.ok(isSame(plan.cost, total), `${plan.cost}, but HiGHS has ${total}`);
  }
}
