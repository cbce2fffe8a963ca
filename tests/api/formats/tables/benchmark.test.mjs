import assert from "node:assert/strict";
import { test } from "node:test";
import { axial, lines, nest, range, reads, refuses, scattered } from "../helpers.mjs";

const shape = [4, 4, 4];
const costs = scattered(64);
const bodies = {
  "one to a line": costs.join("\r\n"),
  "on one line": costs.join(" "),
  "between commas": costs.join(", "),
  "ten to a line": lines(
    range(7).map((at) => costs.slice(10 * at, 10 * at + 10)),
    " ",
  ),
  "a row to a line": lines(nest(shape, costs).flat(), "\t"),
  "a layer to a line": lines(
    nest(shape, costs).map((layer) => layer.flat()),
    " ",
  ),
  "as matrices": nest(shape, costs)
    .map((layer) => lines(layer, " "))
    .join("\n"),
};
for (const [form, body] of Object.entries(bodies)) {
  test(`n³ numbers ${form}, after each kind of size`, async () => {
    for (const sizes of [
      "",
      "4\n",
      "3 4\n",
      "3\n4\n",
      "4 4 4\n\n",
      "3\n4 4 4 \n",
      "My test\n4\n",
    ]) {
      await reads(sizes + body, { shape, costs });
    }
  });
}

test("unequal sizes", async () => {
  await reads(`2 3 4\n${scattered(24).join("\n")}`, { shape: [2, 3, 4], costs: scattered(24) });
  await reads(`3\n2 3 5\n${scattered(30).join(" ")}`, { shape: [2, 3, 5] });
});

test("costs that happen to look like sizes are costs", async () => {
  const cube = [2, 3, 4, ...scattered(24)];
  await reads(cube.join("\n"), { shape: [3, 3, 3], costs: cube });
});

test("one line longer than a megabyte", async () => {
  const many = scattered(80 ** 3);
  for (const gap of [" ", ","]) await reads(many.join(gap), { costs: many });
});

test("Crama–Spieksma sums three matrices", async () => {
  const text = "3\n2\n1 2\n3 4\n\n10 20\n30 40\n\n100 200\n300 400\n";
  await reads(text, { format: "crama-spieksma", costs: [111, 221, 312, 422, 133, 243, 334, 444] });
});

test("for n = 3, three matrices may be either", async () => {
  const text = `3\n3\n${lines(nest([3, 3, 3], scattered(27)).flat(), " ")}`;
  const { choices } = await refuses(text, "ambiguousLayout", { line: 1 });
  await reads(text, { costs: scattered(27) }, choices[0]);
  await reads(text, { format: "crama-spieksma" }, choices[1]);
});

test("a Balas–Saltzman series gives named problems and true line numbers", async () => {
  const instance = (number) =>
    `N = 2   PROBLEM = ${number}\n=====\n${range(8, number).join("\n")}\n\n`;
  const text = `Driver\nn = 2 to 2\n\n${instance(1)}${instance(2)}`;
  const problems = await axial.read(text);
  assert.deepEqual(
    problems.map(({ name, costs }) => [name, [...costs]]),
    [1, 2].map((number) => [`N = 2, problem ${number}`, range(8, number)]),
  );
  await refuses(text.replace("9", ""), "wrongCountForSize", { line: 23, found: 7 });
});

test("a wrong count names the count", async () => {
  await refuses(costs.slice(1).join("\n"), "wrongCount", { line: 63, found: 63, expected: 64 });
  await refuses(`4 4 4\n${costs.slice(2).join("\n")}`, "wrongCountForSize", { found: 62 });
  // With its size this file has 64 numbers, which must not pass for a bare cube.
  await refuses(`4\n${costs.slice(1).join(" ")}`, "wrongCountForSize", { found: 63 });
  await refuses(costs.with(9, "1O").join("\n"), "notANumber", { line: 10 });
  await refuses(costs.with(9, "nan").join("\n"), "notANumber", { line: 10 });
});
