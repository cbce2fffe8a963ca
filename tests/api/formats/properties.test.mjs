import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { npy, xlsx } from "./binary-files.mjs";
import { axial, lines, nest, range, records, X } from "./helpers.mjs";

const SEED = 5;
const size = fc.integer({ min: 2, max: 6 });
const shapes = fc.oneof(
  fc.tuple(size, size, size),
  size.map((n) => [n, n, n]),
);

/** Few distinct small costs are the hard case: they look like indices. */
const problems = fc
  .tuple(shapes, fc.constantFrom(3, 9, 99), fc.constantFrom(1, 4), fc.constantFrom(0, 0.15))
  .chain(([shape, greatest, divisor, forbidden]) => {
    const length = shape[0] * shape[1] * shape[2];
    const cell = fc.tuple(fc.integer({ min: 1, max: greatest }), fc.nat(99));
    return fc.noBias(fc.array(cell, { minLength: length, maxLength: length })).map((cells) => ({
      shape,
      costs: cells.map(([cost, chance]) => (chance < 100 * forbidden ? X : cost / divisor)),
    }));
  });

const names = (prefix, length) => range(length, 1).map((at) => prefix + at);
const matrices = (shape, cells, layer) => nest(shape, cells).flatMap(layer);
const layouts = {
  long: (shape, cells) => records(shape, cells),
  longWithHeader: (shape, cells) => [["a", "b", "c", "d"], ...records(shape, cells)],
  longNamed: (shape, cells) =>
    records(shape, cells).map(([k, i, j, c]) => [`w${k}`, `t${i}`, `s${j}`, c]),
  longMixed: (shape, cells) => [
    ["Fee", "Teacher", "Class", "Period"],
    ...records(shape, cells).map(([k, i, j, c]) => [c, `w${k}`, `t${i}`, j + 1]),
  ],
  gaps: (shape, cells) => matrices(shape, cells, (rows) => [...rows, []]),
  captions: (shape, cells) => matrices(shape, cells, (rows, k) => [[`k = ${k + 1}`], ...rows]),
  named: (shape, cells) =>
    matrices(shape, cells, (rows, k) => [
      [`Day${k}`, ...names("c", shape[2])],
      ...rows.map((row, i) => [`r${i}`, ...row]),
    ]),
};

/** The problem as read at once, or else every way to read it that the error offers. */
async function readings(input, options = {}) {
  try {
    return await axial.read(input, options);
  } catch (error) {
    if (!error.code?.startsWith("ambiguous")) throw error;
    const tries = error.choices.map((choice) =>
      readings(input, { ...options, ...choice }).catch(() => []),
    );
    return (await Promise.all(tries)).flat();
  }
}

for (const [layout, toRows] of Object.entries(layouts)) {
  test(`layout ${layout} is read rightly, or asked about, however it is saved`, () => {
    const dialect = fc.constantFrom(",", ";", "\t", " ", "xlsx");
    const mark = fc.constantFrom("x", "inf", "-");
    const property = fc.asyncProperty(
      problems,
      dialect,
      mark,
      async ({ shape, costs }, saved, x) => {
        const spell = (cost) => (saved === ";" ? String(cost).replace(".", ",") : cost);
        const rows = toRows(
          shape,
          costs.map((cost) => (cost === X ? x : spell(cost))),
        );
        const found = await readings(saved === "xlsx" ? xlsx({ rows }) : lines(rows, saved));
        const texts = found.map((problem) => `${problem.shape}: ${problem.costs}`);
        assert.ok(texts.includes(`${shape}: ${costs}`), `${lines(rows)} gave ${texts}`);
      },
    );
    return fc.assert(property, {
      seed: SEED,
      numRuns: Number(process.env.RUNS ?? 100),
      endOnFailure: true,
    });
  });
}

test("damaged input gives a sound problem or a clear error", () => {
  const files = problems.chain(({ shape, costs }) => {
    const cells = costs.map((cost) => (cost === X ? "x" : cost));
    const tables = Object.values(layouts).map((toRows) => toRows(shape, cells));
    return fc.constantFrom(
      ...tables.flatMap((rows) => [lines(rows), lines(rows, " ")]),
      xlsx({ rows: tables[2] }),
      npy({ descr: "<f8", shape, data: Float64Array.from(costs) }),
      JSON.stringify(nest(shape, costs)),
      axial.write({ shape, costs }, { format: "json" }),
      `3\n${shape.join(" ")}\n${cells.join("\n")}`,
    );
  });
  const insert = fc.oneof(
    fc.constantFrom("", "\n", "\n\n", ",", '"', " ", "\t", "[", "9e9", "Total", "\nk = 1\n"),
    fc.uint8Array({ maxLength: 3 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 1, 9, 1e6), insert), {
    maxLength: 4,
  });
  const property = fc.asyncProperty(files, edits, async (file, changes) => {
    const bytes = changes.reduce((old, [place, cut, added]) => {
      const at = place % (old.length + 1);
      return Buffer.concat([old.subarray(0, at), Buffer.from(added), old.subarray(at + cut)]);
    }, Buffer.from(file));
    const found = await axial.read(bytes).catch((error) => {
      assert.equal(error.name, "FormatError", error.stack);
      assert.doesNotMatch(error.message, /\{\w+\}|Line undefined/);
      return [];
    });
    for (const { shape, costs, labels } of found) {
      assert.equal(costs.length, shape[0] * shape[1] * shape[2]);
      assert.ok(costs.length > 0 && costs.every((cost) => cost === X || Number.isFinite(cost)));
      assert.deepEqual(labels?.map((axis) => axis.length) ?? shape, shape);
    }
  });
  return fc.assert(property, {
    seed: SEED,
    numRuns: Number(process.env.RUNS ?? 100) * 6,
    endOnFailure: true,
  });
});
