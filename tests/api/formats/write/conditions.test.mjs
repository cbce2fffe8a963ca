// `uses` and the rules, through every format.
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import loadHighs from "highs";
import { axial, nest, reads, records, refuses, warningsOf, X } from "../helpers.mjs";

const exactly = (length) => ({ minLength: length, maxLength: length });
const some = (fields, requiredKeys = []) =>
  fc.record(fields, { requiredKeys, noNullPrototype: true });

const cases = fc
  .array(fc.integer({ min: 1, max: 3 }), exactly(3))
  .filter(([a, b, c]) => a * b * c <= 12)
  .chain((shape) => {
    const limit = (each, size) => fc.oneof(each, fc.array(each, exactly(size)));
    const axisUses = (size) =>
      some({
        min: limit(fc.constantFrom(0, 0, 0, 1, 1, 2), size),
        max: limit(fc.constantFrom(0, 1, 1, 2, 2, 3, X, X), size),
      });
    const triples = (maxLength) =>
      fc.array(fc.tuple(...shape.map((size) => fc.nat(size - 1))), { minLength: 1, maxLength });
    const cost = fc.oneof(
      { arbitrary: fc.integer({ min: -200, max: 400 }).map((value) => value / 4), weight: 5 },
      fc.constant(X),
    );
    const costs = fc.array(cost, exactly(shape[0] * shape[1] * shape[2]));
    const yes = fc.constant(true);
    const often = (arbitrary, freq) => fc.option(arbitrary, { nil: undefined, freq });
    return fc.tuple(
      fc.record({
        shape: fc.constant(shape),
        costs,
        maximize: fc.boolean(),
        uses: often(fc.tuple(...shape.map(axisUses)), 5),
      }),
      fc
        .tuple(often(triples(2), 2), often(triples(3), 2), often(fc.constant(3), 2), often(yes, 2))
        .map(([fix, ban, count, most]) => JSON.parse(JSON.stringify({ fix, ban, count, most }))),
    );
  });

/** Every set of triples that keeps the limits and the rules, by trying all. */
function plans({ shape, costs, uses }, { fix = [], ban = [], most }) {
  const cells = records(shape, costs).filter((cell) => cell[3] !== X);
  const found = [];
  for (let set = 0; set < 2 ** cells.length; set++) {
    const plan = cells.filter((_, at) => (set >> at) & 1);
    const has = (triple) => plan.some((cell) => triple.every((at, axis) => cell[axis] === at));
    const keeps = (size, axis) => {
      const { min = 0, max = 1 } = uses?.[axis] ?? { min: Number(size === Math.min(...shape)) };
      return Array.from({ length: size }).every((_, index) => {
        const used = plan.filter((cell) => cell[axis] === index).length;
        return (most || used >= (min[index] ?? min)) && used <= (max[index] ?? max);
      });
    };
    if (!fix.every(has) || ban.some(has) || !shape.every(keeps)) continue;
    found.push({
      names: plan.map(([k, i, j]) => `x_${k + 1}_${i + 1}_${j + 1}`),
      total: plan.reduce((sum, cell) => sum + cell[3], 0),
    });
  }
  return found;
}

const highs = await loadHighs();

function solveLp(problem, rules) {
  const text = axial.write(problem, { format: "lp", rules });
  const { Status, Columns, ObjectiveValue } = highs.solve(text, { mip_rel_gap: 0 });
  const names = Object.keys(Columns).filter((x) => x.startsWith("x_") && Columns[x].Primal > 0.5);
  const price = Number(/the objective (. \S+) unplaced/.exec(text)?.[1].replace(" ", "") ?? 0);
  return { Status, names, total: ObjectiveValue + price * (Columns.unplaced?.Primal ?? 0) };
}

test("HiGHS finds in the LP file the plan that enumeration and the solver find", () => {
  const seen = { infeasible: 0, plain: 0, most: 0 };
  const property = fc.property(cases, ([problem, rules]) => {
    const sign = problem.maximize ? -1 : 1;
    const all = plans(problem, rules).sort(
      (a, b) => (rules.most && b.names.length - a.names.length) || sign * (a.total - b.total),
    );
    const peer = solveLp(problem, rules);
    seen[all.length === 0 ? "infeasible" : rules.most ? "most" : "plain"]++;
    assert.equal(peer.Status, all.length > 0 ? "Optimal" : "Infeasible");
    assert.equal(axial.solve(problem, rules).cost, all[0]?.total ?? null);
    if (all.length === 0) return;
    const chosen = all.find(({ names }) => `${names.toSorted()}` === `${peer.names.toSorted()}`);
    assert.equal(chosen.total, all[0].total);
    assert.ok(Math.abs(peer.total - chosen.total) < 1e-6);
    if (rules.most) assert.equal(chosen.names.length, all[0].names.length);
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
  for (const [kind, count] of Object.entries(seen)) assert.ok(count >= 25, `${kind}: ${count}`);
});

test("with most, one more triple is worth giving up every cheap one", () => {
  // A chain: n dear triples, or n − 1 cheap ones that each clash with two of them.
  const n = 30;
  for (const sign of [1, -1]) {
    const costs = records([n, n, 1], []).map(([k, i]) =>
      k === i ? 49 * sign : k === i + 1 ? -49 * sign : X,
    );
    const problem = { shape: [n, n, 1], costs, maximize: sign < 0, uses: [{}, {}, { max: X }] };
    const { names, total } = solveLp(problem, { most: true });
    assert.deepEqual([names.length, Math.round(total)], [n, 49 * n * sign]);
  }
});

test("uses and rules read back equal from JSON, axial3's own or plain", () => {
  const property = fc.asyncProperty(cases, async ([problem, given]) => {
    const rules = Object.keys(given).length > 0 ? given : undefined;
    const text = axial.write(problem, { format: "json", rules });
    const back = await reads(text, { ...problem, rules });
    assert.equal(axial.write(back, { format: "json" }), text);
    await reads(JSON.stringify({ ...problem, rules }), { ...problem, rules });
  });
  return fc.assert(property, { seed: 14, numRuns: 300 });
});

const small = { shape: [2, 2, 3], costs: [5, 9, 4, 7, 3, 8, 6, 2, 11, 10, 1, 12] };
const once = { min: 1, max: 1 };

test("version 2, and CSV's refusal, are for what the costs alone would misstate", () => {
  const plain = [
    [],
    [undefined, { fix: [], ban: [], count: 1, most: false }],
    [undefined, { count: 2 }],
    [[once, { min: [1, 1] }, {}]],
    [[once, {}, {}]],
  ];
  const more = [
    [[once, once, { max: [1, 1, X] }]],
    [[{}, {}, {}]],
    ...[{ fix: [[0, 0, 0]] }, { ban: [[0, 0, 0]] }, { most: true }].map((rules) => [
      undefined,
      rules,
    ]),
  ];
  for (const each of [...plain, ...more]) {
    const [uses, rules] = each;
    const write = (format) => axial.write({ ...small, uses }, { format, rules });
    assert.equal(JSON.parse(write("json")).version, plain.includes(each) ? 1 : 2);
    if (plain.includes(each)) assert.equal(write("csv"), axial.write(small, { format: "csv" }));
    else assert.throws(() => write("csv"), { code: "costsOnly" });
  }
});

test("the LP file says that it leaves out the next best plans", () => {
  assert.match(axial.write(small, { format: "lp", rules: { count: 4 } }), /^\\ The 4 best plans/m);
});

test("uses are found wherever JSON keeps the costs", async () => {
  const uses = [once, { max: [1, X] }, {}];
  const rules = { ban: [[0, 1, 2]] };
  const costs = nest(small.shape, small.costs);
  const rows = records(small.shape, small.costs);
  const keyed = Object.fromEntries(rows.map(([k, i, j, cost]) => [`${k},${i},${j}`, cost]));
  const [ij, ik, jk] = [
    [2, 2],
    [2, 3],
    [2, 3],
  ].map((sides) => nest([1, ...sides], small.costs)[0]);
  const files = [
    { costs, uses, rules },
    { uses, rules, problem: { costs } },
    { rules, problem: { costs, uses }, other: { uses: [{}, {}, {}] } },
    { uses, rules, costs: rows.map(([k, i, j, cost]) => ({ k, i, j, cost })) },
    { uses, rules, costs: keyed },
    { uses, rules, n: small.shape, c: small.costs },
    { uses, rules, d_ij: ij, d_ik: ik, d_jk: jk },
  ];
  for (const file of files) await reads(JSON.stringify(file), { shape: small.shape, uses, rules });
  const two = JSON.stringify({ a: { costs, uses }, b: { costs } });
  await reads(two, { uses }, { field: "a.costs" });
  await reads(two, { uses: undefined }, { field: "b.costs" });
  const python = `{'costs': ${JSON.stringify(costs)}, 'uses': [{}, {'max': inf}, {'max': None}]}`;
  await reads(python, { uses: [{}, { max: X }, { max: X }] });
});

test("malformed uses and rules are neither written nor read", async () => {
  const faults = [
    { uses: [once, once] },
    { uses: once },
    { uses: [once, once, { max: [1, 1] }] },
    { uses: [once, once, { min: -1 }] },
    { uses: [once, once, { min: null }] },
    { uses: [once, once, { maximum: 2 }] },
    { rules: { fix: [[0, 0, 3]] } },
    { rules: { ban: [0, 0, 0] } },
    { rules: { count: 0 } },
    { rules: { most: "yes" } },
    { rules: { most: true, fixed: [] } },
  ];
  for (const fault of faults) {
    const [field] = Object.keys(fault);
    for (const format of ["json", "lp", "csv"]) {
      const write = () =>
        axial.write({ ...small, uses: fault.uses }, { format, rules: fault.rules });
      assert.throws(write, { code: "badField", message: new RegExp(field) });
    }
    for (const head of [{}, { format: "axial3", version: 2 }]) {
      await refuses(JSON.stringify({ ...head, ...small, ...fault }), "badField", { field });
    }
  }
});

test("a field that only shares a name is read past, with a warning", async () => {
  for (const field of [{ uses: "teaching" }, { rules: ["no nights"] }, { fix: [[0, 0, 0]] }]) {
    const text = JSON.stringify({ ...small, ...field });
    const problem = await reads(text, { ...small, uses: undefined, rules: undefined });
    assert.deepEqual(warningsOf(problem), ["unusedField"]);
  }
});
