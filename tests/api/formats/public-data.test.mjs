import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { axial, readOne } from "./helpers.mjs";

const folder = process.env.AXIAL3_DATA;
const present = folder && existsSync(join(folder, "optima.csv"));
const skip = !present && "AXIAL3_DATA does not name the folder of public instances";
const load = (file) => readFileSync(join(folder, file));

function optima() {
  const rows = String(load("optima.csv")).trim().split(/\r?\n/).slice(1);
  return rows.map((row) => row.split(",")).map(([file, n, optimum]) => [file, +n, +optimum]);
}

test("every public instance is read, number for number", { skip }, async () => {
  assert.equal(optima().length, 90);
  for (const [file, n] of optima()) {
    const { shape, costs } = await readOne(load(file));
    const numbers = String(load(file)).trim().split(/\s+/);
    assert.deepEqual(shape, [n, n, n], file);
    assert.deepEqual(costs, Float64Array.from(numbers.slice(-(n ** 3)), Number), file);
  }
});

test("the original Balas–Saltzman file holds the 60 instances", { skip }, async () => {
  const problems = await axial.read(load("balas-saltzman/BalasAndSaltzman.txt"));
  const optimumOf = new Map(optima().map(([file, , optimum]) => [file, optimum]));
  assert.equal(new Set(problems.map(({ name }) => name)).size, 60);
  for (const problem of problems) {
    const [n, number] = problem.name.match(/\d+/g);
    const file = `balas-saltzman/balas-n${n}-instance0${number}.txt`;
    assert.deepEqual(problem.costs, (await readOne(load(file))).costs, file);
    const { status, cost } = axial.solve(problem, { timeLimit: 600 });
    assert.deepEqual([status, cost], ["optimal", optimumOf.get(file)], file);
  }
});
