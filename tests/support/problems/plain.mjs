// Seeded problems with the structure that people's own have. Each generator is (n, seed) => problem.

import { block, cube, list, problem, table, three, tools } from "./tools.mjs";

// Every member is one of a few kinds, and the cost depends on the three kinds.
export function kinds(n, seed, count = 3, withWages = false) {
  const { between } = tools(seed);
  const cost = block(count, count, count, () => between(1, 100));
  const [a, b, c] = three(n, () => between(0, count - 1));
  const [u, v, w] = three(n, () => (withWages ? between(10, 40) : 0));
  return cube(n, (k, i, j) => cost[a[k]][b[i]][c[j]] + u[k] + v[i] + w[j]);
}
// The same, plus a wage for each member: twins in their excesses but not in their costs.
export const kindsWithWages = (n, seed) => kinds(n, seed, 3, true);

// Distinct people; `count` rooms and `count` time slots, each copied to model its capacity.
export function roomsAndSlots(n, seed, count = 3, spare = 0) {
  const { between } = tools(seed);
  const cost = block(n, count, count, () => between(1, 100));
  return problem([n, n + spare, n + spare], (k, i, j) => cost[k][i % count][j % count]);
}

// Rooms and slots for four; each person can come at about three (room, slot) pairs.
export function availability(n, seed) {
  const { uniform, between } = tools(seed);
  const count = Math.floor(n / 4);
  const cost = block(n, count, count, () =>
    uniform() < 2 / count / count ? between(1, 5) : Infinity,
  );
  for (const own of cost) own[between(0, count - 1)][between(0, count - 1)] = 3;
  return cube(n, (k, i, j) => cost[k][i % count][j % count]);
}

// Distinct workers and tasks; a few shifts, copied to model their capacity.
export function shifts(n, seed, count = 3) {
  const { between } = tools(seed);
  const cost = block(n, n, count, () => between(1, 100));
  return cube(n, (k, i, j) => cost[k][i][j % count]);
}

// Hourly wage × hours × shift premium, to the cent.
export function wages(n, seed) {
  const { between } = tools(seed);
  const wage = list(n, () => between(1500, 4000) / 100);
  const hours = list(n, () => between(2, 10));
  const premium = list(n, () => [1, 1.25, 1.5][between(0, 2)]);
  return cube(n, (k, i, j) => Math.round(100 * wage[k] * hours[i] * premium[j]) / 100);
}

// Burkard's products.
export function products(n, seed, divisor = 10) {
  const { between } = tools(seed);
  const [a, b, c] = three(n, () => between(1, 10));
  return cube(n, (k, i, j) => (a[k] * b[i] * c[j]) / divisor);
}

export function unequalProducts(n, seed) {
  const { between } = tools(seed);
  const [a, b, c] = three(3 * n, () => between(1, 100));
  return problem([n, 2 * n, 3 * n], (k, i, j) => a[k] * b[i] * c[j]);
}

// Teams of three whose grade averages should add up alike.
export function balancedTeams(n, seed) {
  const { between } = tools(seed);
  const [a, b, c] = three(n, () => between(200, 400) / 100);
  const mean = [...a, ...b, ...c].reduce((x, y) => x + y) / n;
  return cube(n, (k, i, j) => Math.abs(a[k] + b[i] + c[j] - mean));
}

// Grant as many wishes as possible; about 1.5 for each person.
export function wishes(n, seed) {
  const { uniform } = tools(seed);
  return cube(n, () => (uniform() < 1.5 / n / n ? 1 : 0), true);
}

// Four wishes, any two of which clash.
export const clashingWishes = (n) =>
  cube(n, (k, i, j) => (k < 2 && i < 2 && j === (k ^ i) ? 1 : 0), true);

// Random availability, with `perMember` allowed cells for each member.
export function sparse(n, seed, perMember = 8) {
  const { uniform, between } = tools(seed);
  return cube(n, () => (uniform() < perMember / n / n ? between(1, 100) : Infinity));
}

// Kinds and wages again, with spare rows and columns, so that a twin's wage may go unpaid.
export function unequalKinds(n, seed) {
  const { between } = tools(seed);
  const cost = block(3, 3, 3, () => between(1, 100));
  const [a, b, c] = three(2 * n, () => between(0, 2));
  const [u, v, w] = three(2 * n, () => between(10, 40));
  return problem([n, n + 3, 2 * n], (k, i, j) => cost[a[k]][b[i]][c[j]] + u[k] + v[i] + w[j]);
}

// Wishes of three strengths, as many dislikes, and days on which someone cannot come at all.
export function wishesAndVetoes(n, seed) {
  const { uniform, between } = tools(seed);
  const away = table(n, n, () => uniform() < 0.1);
  const feeling = () => (uniform() < 0.5 ? between(1, 3) : -between(1, 3));
  return cube(
    n,
    (k, _, j) => (away[k][j] ? Infinity : uniform() < 4 / n / n ? feeling() : 0),
    true,
  );
}

// A point for each pair in a team that gets on; few do.
export function friendships(n, seed) {
  const { uniform } = tools(seed);
  const [a, b, c] = block(3, n, n, () => (uniform() < 2 / n ? 1 : 0));
  return cube(n, (k, i, j) => a[k][i] + b[k][j] + c[i][j], true);
}

// Each person ranks the projects and the slots; nothing links a project to a slot.
export function rankings(n, seed) {
  const { between } = tools(seed);
  const [project, slot] = block(2, n, n, () => between(1, 5));
  return cube(n, (k, i, j) => project[k][i] + slot[k][j]);
}

// Who can teach what, who is free when, and which class is free when; a small cost for each triple.
export function timetable(n, seed) {
  const { uniform, between } = tools(seed);
  const [a, b, c] = block(3, n, n, () => uniform() < 0.4);
  return cube(n, (k, i, j) => (a[k][i] && b[k][j] && c[i][j] ? between(1, 3) : Infinity));
}

// A team is as good as its weakest member.
export function weakestLink(n, seed) {
  const { between } = tools(seed);
  const [a, b, c] = three(n, () => between(1, 50));
  return cube(n, (k, i, j) => Math.min(a[k], b[i], c[j]), true);
}

// Three jobs make a working day, and only the minutes beyond it are paid for.
export function overtime(n, seed) {
  const { between } = tools(seed);
  const [a, b, c] = three(n, () => 5 * between(20, 44));
  return cube(n, (k, i, j) => Math.max(0, a[k] + b[i] + c[j] - 480));
}

// Teams whose ratings should add up alike, by least squares.
export function evenRatings(n, seed) {
  const { between } = tools(seed);
  const [a, b, c] = three(n, () => between(1, 30));
  return cube(n, (k, i, j) => (a[k] + b[i] + c[j]) ** 2);
}

// A courier goes to a depot and on to a customer, on a street grid; there are few depots.
export function deliveries(n, seed) {
  const { between } = tools(seed);
  const [a, b, c] = three(n, () => [between(0, 20), between(0, 20)]);
  const way = (p, q) => Math.abs(p[0] - q[0]) + Math.abs(p[1] - q[1]);
  return cube(n, (k, i, j) => 0.35 * (way(a[k], b[i % 4]) + way(b[i % 4], c[j]) + way(c[j], a[k])));
}

// Targets seen in three frames, among crowding neighbours; the cost is the squared acceleration.
export function tracks(n, seed) {
  const { uniform } = tools(seed);
  const starts = list(n, () => list(4, (at) => (at < 2 ? 10 : 2) * uniform()));
  const [a, b, c] = list(3, (time) =>
    starts.map(([x, y, u, v]) => [x + time * u + uniform() / 2, y + time * v + uniform() / 2]),
  );
  return cube(
    n,
    (k, i, j) => (a[k][0] - 2 * b[i][0] + c[j][0]) ** 2 + (a[k][1] - 2 * b[i][1] + c[j][1]) ** 2,
  );
}

// Copied rooms and slots, but some people may not have some of the copies: twins no longer.
export function nearTwins(n, seed) {
  const { uniform, between } = tools(seed);
  const cost = block(n, 3, 3, () => between(1, 100));
  const [room, slot] = block(2, n, n, () => uniform() < 1 / n);
  return cube(n, (k, i, j) => (room[k][i] || slot[k][j] ? Infinity : cost[k][i % 3][j % 3]));
}

// Kinds again, each member with a cell or two of its own that it may not have.
export function vetoedKinds(n, seed) {
  const { uniform } = tools(seed + 1000);
  const made = kinds(n, seed);
  return { ...made, costs: made.costs.map((cost) => (uniform() < 1 / n / n ? Infinity : cost)) };
}

// Kinds again, with costs and wages that lie on no grid.
export function realKinds(n, seed) {
  const { uniform, between } = tools(seed);
  const cost = block(3, 3, 3, () => 100 * uniform());
  const [a, b, c] = three(n, () => between(0, 2));
  const [u, v, w] = three(n, () => 30 * uniform());
  return cube(n, (k, i, j) => cost[a[k]][b[i]][c[j]] + u[k] + v[i] + w[j]);
}

// Cases that commit 8488603 did not prove in 5 s. Dynamic programming or HiGHS gave each optimum,
// or else another method of this project's.
export const cases = [
  { make: () => kinds(8, 214), optimum: 268 },
  { make: () => kinds(10, 14), optimum: 152 },
  { make: () => kinds(10, 7, 4), optimum: 234 },
  { make: () => kinds(12, 18), optimum: 202 },
  { make: () => kindsWithWages(12, 18), optimum: 1193 },
  { make: () => roomsAndSlots(14, 5), optimum: 163 },
  { make: () => roomsAndSlots(16, 2, 4), optimum: 97 },
  { make: () => roomsAndSlots(14, 2, 4, 4), optimum: 76 },
  { make: () => availability(14, 7), optimum: 28 },
  { make: () => availability(20, 12), optimum: 48 },
  { make: () => shifts(24, 7), optimum: 80 },
  { make: () => shifts(40, 3, 5), optimum: 56 },
  { make: () => wages(30, 2), optimum: 5400.97 },
  { make: () => products(24, 10), optimum: 195.5 },
  { make: () => balancedTeams(30, 11), optimum: 0.16 },
  { make: () => wishes(60, 8), optimum: 39 },
  { make: () => clashingWishes(52), optimum: 1 },
  { make: () => unequalProducts(24, 1) },
  { make: () => sparse(50, 1) },
];
