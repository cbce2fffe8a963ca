// Small files in forms that people use. The optima in expected.json were found by brute force.
import assert from "node:assert/strict";
import { test } from "node:test";
import { axial, fixture, readings, readOne, X } from "./helpers.mjs";

const cases = JSON.parse(fixture("cases/expected.json"));
const allowed = ({ costs }) => costs.filter((cost) => cost !== X);

for (const [name, expected] of Object.entries(cases)) {
  const { options, optimum, forbidden, label, choice, message, warning, uses, totals } = expected;
  const file = fixture(`cases/${name}`);
  const isRight = (problem) =>
    Math.abs(axial.solve(problem).cost - optimum) < 1e-9 &&
    (forbidden === undefined || problem.costs.length - allowed(problem).length === forbidden) &&
    (label === undefined || problem.labels.flat().includes(label));

  test(name, async () => {
    if (uses) {
      // The reader must give each listed triple its cost.
      const rows = `${file}`
        .trim()
        .split("\n")
        .map((line) => line.split(/[, ]/));
      const listed = rows.filter((row) => Number.isFinite(Number(row[3])));
      const problem = await readOne(file, options);
      const [, height, width] = problem.shape;
      assert.equal(allowed(problem).length, listed.length);
      for (const row of listed) {
        const [k, i, j] = problem.labels.map((names, axis) => names.indexOf(row[axis]));
        assert.equal(problem.costs[(k * height + i) * width + j], Number(row[3]));
      }
      assert.ok(isRight({ ...problem, uses }));
      assert.ok(isRight(await readOne(axial.write({ ...problem, uses }, { format: "json" }))));
    } else if (totals) {
      const { solutions } = axial.solve(await readOne(file), { count: totals.length });
      assert.deepEqual(
        solutions.map(({ cost }) => cost),
        totals,
      );
    } else if (warning) assert.match((await readOne(file)).source.warnings[0].message, /one table/);
    else if (message) await assert.rejects(axial.read(file), { message: new RegExp(message) });
    else assert.ok((choice ? await readings(file) : [await readOne(file, options)]).some(isRight));
  });
}
