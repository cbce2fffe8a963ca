import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import fc from "fast-check";
import loadHighs from "highs";
import { axial, reads, refuses, X } from "../helpers.mjs";

const AWKWARD = [
  "007",
  "1",
  "2",
  "1-2",
  "1E5",
  "=A1",
  "+7",
  "@a",
  "'",
  "'=b",
  '="c"',
  "x",
  "inf",
  "-",
]
  .concat([
    "",
    " a ",
    "A",
    "a",
    "Total",
    "Cost",
    "a,b",
    "a;b",
    'a"b',
    "a\nb",
    "a\tb",
    "#1",
    "1,5",
    "Mar 1",
  ])
  .concat(["Класс", "e\u0301", "é", "sep=;", "Layer", "k = 1", "[[[", "NaN"]);
const name = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ maxLength: 6 }));
const anyCost = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.integer({ min: 1000, max: 9999 }).map((value) => value / 1000),
  fc.double({ min: -1e300, max: 1e300, noNaN: true }).map((value) => value + 0),
);

function problems(cost) {
  const size = fc.integer({ min: 1, max: 4 });
  const exactly = (length) => ({ minLength: length, maxLength: length });
  return fc.tuple(size, size, size).chain((shape) =>
    fc.record(
      {
        shape: fc.constant(shape),
        costs: fc.array(
          fc.oneof({ arbitrary: cost, weight: 3 }, fc.constant(X)),
          exactly(shape[0] * shape[1] * shape[2]),
        ),
        maximize: fc.constant(true),
        labels: fc.tuple(...shape.map((length) => fc.uniqueArray(name, exactly(length)))),
        axes: fc.array(name.filter(Boolean), exactly(3)),
      },
      { requiredKeys: ["shape", "costs"], noNullPrototype: true },
    ),
  );
}

const RUNS = { seed: 5, numRuns: 400 };
const unset = { maximize: undefined, labels: undefined, axes: undefined };

test("JSON reads back equal", () => {
  const scenes = fc.dictionary(fc.string(), fc.string(), { noNullPrototype: true });
  const property = fc.asyncProperty(problems(anyCost), scenes, async (problem, scene) => {
    await reads(axial.write(problem, { format: "json", scene }), { ...unset, ...problem, scene });
  });
  return fc.assert(property, RUNS);
});

test("CSV reads back equal in every dialect", () => {
  const dialects = fc.record({
    delimiter: fc.constantFrom(",", ";", "\t"),
    decimal: fc.constantFrom(".", ","),
  });
  const property = fc.asyncProperty(problems(anyCost), dialects, async (problem, dialect) => {
    const counted = problem.labels?.every((names) =>
      names.every((text, at) => text === `${at + 1}`),
    );
    const expected = { ...unset, ...problem, ...(counted && { labels: undefined }) };
    await reads(Buffer.from(axial.write(problem, { format: "csv", ...dialect })), expected);
  });
  return fc.assert(property, RUNS);
});

test("HiGHS finds the same optimum in the LP file", async () => {
  const highs = await loadHighs();
  const property = fc.property(problems(fc.integer({ min: -40, max: 40 })), (whole) => {
    const problem = { ...whole, costs: whole.costs.map((cost) => cost / 4) };
    const { cost } = axial.solve(problem, { timeLimit: 60 });
    const peer = highs.solve(axial.write(problem, { format: "lp" }));
    assert.equal(peer.Status, cost === null ? "Infeasible" : "Optimal");
    if (cost !== null) assert.ok(Math.abs(peer.ObjectiveValue - cost) < 1e-6);
  });
  fc.assert(property, { ...RUNS, numRuns: 60 });
});

test("version 1 stays readable, and a later version is refused", async () => {
  const text = await readFile(new URL("../fixtures/version-1.json", import.meta.url), "utf8");
  await reads(text, {
    format: "axial3",
    name: "Rota",
    shape: [2, 1, 2],
    costs: [1.5, X, -3, 1e21],
    maximize: true,
    axes: ["Worker", "Place", "Shift"],
    labels: [["Cook", "Повар"], ["007"], ["Early", "Late"]],
    scene: { pu: "0.5", at: "12" },
  });
  await refuses(text.replace('"version": 1', '"version": 3'), "laterVersion", { version: 3 });
  await refuses(text.replace('"007"', ""), "badField", { field: "labels" });
});

test("a table for Excel keeps names as text", () => {
  const rows = [
    ["007", "1-2", "1E5", "Mar 1", "TRUE"],
    ["=1+1", "-a", "@b", "5A", 'say "a;b"'],
    [-1.5, 1e21, null],
  ];
  const expected = [
    '\ufeff"=""007""";"=""1-2""";"=""1E5""";"=""Mar 1""";"=""TRUE"""',
    `'=1+1;'-a;'@b;5A;"say ""a;b"""`,
    "-1,5;1e+21;",
    "",
  ];
  assert.equal(axial.writeTable(rows, { delimiter: ";", decimal: "," }), expected.join("\r\n"));
});

test("what would not read back is not written", () => {
  const problem = { shape: [1, 1, 2], costs: [1, 2] };
  const write = (change, format) => () => axial.write({ ...problem, ...change }, { format });
  assert.throws(write({ costs: [1, Number.NaN] }, "json"), /NaN/);
  assert.throws(write({ labels: [["a"], ["b"], ["c", "c"]] }, "csv"), { code: "repeatedLabel" });
  assert.throws(write({}, "xml"), { code: "badOption" });
});
