import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { load } from "../../../dist/axial3.js";

export const axial = await load();
export const X = Infinity;

export async function readOne(input, options) {
  const problems = await axial.read(input, options);
  assert.equal(problems.length, 1);
  return problems[0];
}

/** Reads the input and compares the fields that `expected` has, those of `source` included. */
export async function reads(input, expected, options) {
  const problem = await readOne(input, options);
  const all = { ...problem.source, ...problem, costs: [...problem.costs] };
  const actual = Object.fromEntries(Object.keys(expected).map((key) => [key, all[key]]));
  assert.deepEqual(actual, expected);
  return problem;
}

/** Checks that the input is refused for this cause, with these parameters, and returns the error. */
export async function refuses(input, code, params = {}, options = {}) {
  const error = await axial.read(input, options).then(
    ({ 0: problem }) => assert.fail(`read as ${problem.source.format} ${problem.shape}`),
    (thrown) => thrown,
  );
  assert.equal(error.code, code, error.stack);
  for (const [key, value] of Object.entries(params)) assert.equal(error.params[key], value, key);
  assert.doesNotMatch(error.message, /undefined|\{\w+\}/);
  return error;
}

export function range(length, from = 0) {
  return Array.from({ length }, (_, at) => from + at);
}

/** Rows of [k, i, j, cost] in array order. */
export function records([layers, rows, columns], costs) {
  return range(layers * rows * columns).map((cell) => [
    Math.floor(cell / (rows * columns)),
    Math.floor(cell / columns) % rows,
    cell % columns,
    costs[cell],
  ]);
}

export function nest([layers, rows, columns], costs) {
  const row = (at) => [...costs.slice(at * columns, (at + 1) * columns)];
  return range(layers).map((k) => range(rows).map((i) => row(k * rows + i)));
}

export function lines(rows, delimiter = ",") {
  return rows.map((row) => `${row.join(delimiter)}\n`).join("");
}

/** Costs with no pattern that a reader could take for indices. */
export function scattered(count) {
  return range(count).map((at) => 10 + ((at * at * 31 + at * 17 + 5) % 89));
}

/** Every problem that the input reads as: at once, or by any run of choices. Each choice must lead to one. */
export async function readings(input, options = {}) {
  try {
    const found = await axial.read(input, options);
    const doubt = found[0].source.warnings.find(({ code }) => code === "rareName");
    return doubt
      ? [...found, ...(await readings(input, { ...options, ...doubt.choices[0] }))]
      : found;
  } catch (error) {
    if (!error.choices) throw error;
    const found = [];
    for (const [at, choice] of error.choices.entries()) {
      const ends = await readings(input, { ...options, ...choice });
      assert.deepEqual(error.previews[at].shape, ends[0].shape);
      found.push(...ends);
    }
    return found;
  }
}

export const warningsOf = ({ source }) => source.warnings.map(({ code }) => code);

export function fixture(path) {
  return readFileSync(new URL(`fixtures/${path}`, import.meta.url));
}
