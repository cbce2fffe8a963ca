// Seeded problems with `uses`. Each generator is (n, seed) => problem.

import { block, list, problem, table, tools } from "./tools.mjs";

const once = { min: 1, max: 1 };

// Each of n people gets one of n / 10 rooms and one of as many slots, with little room to spare.
export function capacities(n, seed) {
  const { between } = tools(seed);
  const count = Math.ceil(n / 10);
  const made = problem([n, count, count], () => between(1, 100));
  return { ...made, uses: [once, { max: list(count, () => between(10, 12)) }, { max: 10 }] };
}

// n workers, n tasks, and three shifts that take a third each.
export function threeShifts(n, seed) {
  const { between } = tools(seed);
  return {
    ...problem([n, n, 3], () => between(1, 100)),
    uses: [once, once, { max: Math.ceil(n / 3) }],
  };
}

// Three sensors with n detections each, some of them false. Index 0 stands for a miss, and may be
// used at will. Costs are negative log-likelihood ratios, and far-apart detections are gated out.
export function sensors(n, seed, gate = 4) {
  const { uniform } = tools(seed);
  const place = () => [Math.sqrt(n) * 2 * uniform(), Math.sqrt(n) * 2 * uniform()];
  const noise = () => uniform() + uniform() + uniform() - 1.5;
  const targets = list(n, place);
  const seen = list(3, () => [
    null,
    ...targets.map((at) => (uniform() < 0.85 ? at.map((x) => x + noise()) : place())),
  ]);
  const made = problem([n + 1, n + 1, n + 1], (...cell) => {
    const points = cell.map((index, sensor) => seen[sensor][index]).filter(Boolean);
    if (points.length < 2) return 0;
    const centre = [0, 1].map(
      (at) => points.reduce((sum, point) => sum + point[at], 0) / points.length,
    );
    const spread = points.reduce(
      (sum, [x, y]) => sum + (x - centre[0]) ** 2 + (y - centre[1]) ** 2,
      0,
    );
    return spread > gate ? Infinity : 2 * spread - (points.length === 3 ? 6 : 2);
  });
  const uses = {
    min: list(n + 1, (index) => (index ? 1 : 0)),
    max: list(n + 1, (index) => (index ? 1 : Infinity)),
  };
  return { ...made, uses: [uses, uses, uses] };
}

export const ungatedSensors = (n, seed) => sensors(n, seed, Infinity);

// Nobody has to take part: the best set of disjoint offers.
export function packing(n, seed) {
  const { uniform, between } = tools(seed);
  const made = problem([n, n, n], () => (uniform() < 4 / n / n ? between(1, 100) : Infinity), true);
  return { ...made, uses: [{}, {}, {}] };
}

// Every teacher, class and period has a load between two limits.
export function loads(n, seed) {
  const { between } = tools(seed);
  const made = problem([n, n, 5], () => between(1, 100));
  return {
    ...made,
    uses: [
      { min: 2, max: 4 },
      { min: 3, max: 3 },
      { min: Math.floor(n / 2), max: n },
    ],
  };
}

// Papers get three reviews each, from reviewers with a least and a most load, in one of four rounds.
export function reviews(n, seed) {
  const { between } = tools(seed);
  const reviewers = Math.ceil(n / 2);
  const bid = table(n, reviewers, () => between(0, 4));
  const late = table(reviewers, 4, () => between(0, 2));
  const made = problem(
    [n, reviewers, 4],
    (k, i, j) => (bid[k][i] ? bid[k][i] - late[i][j] / 2 : Infinity),
    true,
  );
  return { ...made, uses: [{ min: 3, max: 3 }, { min: 4, max: 7 }, { max: n }] };
}

// More volunteers than places; each can come at a few (site, day) pairs.
export function volunteers(n, seed) {
  const { uniform, between } = tools(seed);
  const sites = Math.ceil(n / 6);
  const liking = block(n, sites, 7, () => (uniform() < 0.4 / sites ? between(1, 5) : Infinity));
  const made = problem([n, sites, 7], (k, i, j) => liking[k][i][j], true);
  return { ...made, uses: [{}, { min: 1, max: 4 }, { max: Math.ceil(n / 10) }] };
}
