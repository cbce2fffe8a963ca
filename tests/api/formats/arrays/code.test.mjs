// What is data in code, print-outs and JSON, and what only looks like it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { nest, range, reads, records, refuses, warningsOf, X } from "../helpers.mjs";

const shape = [2, 2, 2];
const costs = range(8, 1);
const cube = JSON.stringify(nest(shape, costs));
const pages = "C(:,:,1) = [1 2;3 4];\nC(:,:,2) = [5 6;7 8];\n";
const rows = records(shape, costs).map(([k, i, j, cost]) => ({
  a: `a${k}`,
  b: `b${i}`,
  c: `c${j}`,
  cost,
}));

test("comments and titles are not data", async () => {
  const old = "C(:,:,3) = [9 9;9 9];";
  const table = rows.map((row) => Object.values(row)).join("\n");
  for (const text of [
    `%{\n${old}\n%}\n${pages}`,
    `${pages}% old; ${old}`,
    `/*\nint cost[1][1][1] = {{{9}}};\n*/\nc = ${cube}`,
    `"""\ncost = [[[9]]]\n"""\nc = ${cube}`,
    "cap = [[1,2],[3,4]]\nk = 1\n1 2\n3 4\n\nk = 2\n5 6\n7 8",
    `# n = 2; shape = [[2,2],[2,2]]\n${table}`,
  ])
    assert.deepEqual(warningsOf(await reads(text, { shape, costs })), [], text);
  await refuses("/*\n\n*/\nc = [[[1,\nNaN]]]", "notANumber", { line: 5 });
});

test("code that would have to be run is refused", async () => {
  for (const text of [
    `np.ma.array(${cube}, mask=m)`,
    `np.stack(${cube}, axis=2)`,
    `np.transpose(${cube}, (2, 0, 1))`,
    "np.array([[[1.9]]], dtype=int)",
    "[[[10 - 2, 5 - 1]]]",
    pages.replace("1 2", "1 - 2"),
    pages.replace(":,:,1", "1,:,:"),
    `x = 5;\n${pages.replace("1 2", "1 x")}`,
    "C <- array(1:8, dim = c(2, 2, 2))",
    `C <- aperm(array(c(${costs}), dim = c(2, 2, 2)))`,
  ])
    await refuses(text, "listSyntax");
  await refuses(pages.replace("4", "sqrt(4)"), "notANumber", { text: "sqrt(4)" });
  await reads("[[[1 - 3]]]", { costs: [1, X, 3] });
});

test("long runs of calls are read or refused, without a stack overflow", async () => {
  await reads(`[[[1]]]${".tolist()".repeat(96_000)}`, { costs: [1] });
  await reads(`c = [[[1]]]\n${"f(\n".repeat(20_000)}`, { costs: [1] });
});

test("separators under a page's caption part cells, as in any table", async () => {
  for (const mark of ",;\t") {
    const text = "C(:,:,1) =\n1|2\n3|4\n\nC(:,:,2) =\n5|6\n7|8".replaceAll("|", mark);
    await reads(text, { shape, costs });
  }
  const holes = "C[0,:,:] =\n\t15\t3\n7\t\t4\n\nC[1,:,:] =\n3\t\t1\n4\t25\t\n";
  await reads(holes, { costs: [X, 15, 3, 7, X, 4, 3, X, 1, 4, 25, X] });
  await reads("1, 2, 3\n, , 6\n\n7, 8, 9\n1, 2, 3", {
    costs: [1, 2, 3, X, X, 6, 7, 8, 9, 1, 2, 3],
  });
});

test("lists in a record are extras", async () => {
  for (const extra of [
    (at) => range(3 - (at % 2)),
    () => [{ by: "me" }],
    () => [
      [1, 2],
      [3, 4],
    ],
  ])
    await reads(JSON.stringify(rows.map((row, at) => ({ ...row, extra: extra(at) }))), { costs });
});

test("a wrapper gives its costs and its direction, and says which array was taken", async () => {
  const plan = nest(shape, [1, 0, 0, 0, 0, 0, 0, 1]);
  const wrapped = (key) => JSON.stringify({ plan, instance: { [key]: nest(shape, costs) } });
  await reads(wrapped("costs"), { costs, field: "instance.costs" });
  const [{ choices }] = (await reads(wrapped("w"), { field: "plan" })).source.warnings;
  await reads(wrapped("w"), { costs }, choices[0]);
  await reads(JSON.stringify({ problem: { maximize: true, rows } }), { costs, maximize: true });
});
