import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { axial, readOne } from "./helpers.mjs";

const page = readFileSync(new URL("../../../docs/formats.md", import.meta.url), "utf8");

test("every example in the manual has the shape and the optimum that it states", async () => {
  const optimum = Number(/the least total (\d+)/.exec(page)[1]);
  const formats = new Set();
  for (const [, example] of page.matchAll(/^```(?:csv|text|json|python)\n(.*?)^```/gms)) {
    const problem = await readOne(example);
    assert.deepEqual(problem.shape, [2, 2, 2], example);
    assert.equal(axial.solve(problem, { timeLimit: 60 }).cost, optimum, example);
    formats.add(problem.source.format);
  }
  const textFormats = ["long", "stacked", "crama-spieksma", "benchmark", "balas-saltzman"];
  assert.deepEqual([...formats], [...textFormats, "nested", "axial3"]);
});
