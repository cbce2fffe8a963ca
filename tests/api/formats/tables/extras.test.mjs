// Rows and columns that are no part of the problem, and forms that are named but not read.
import assert from "node:assert/strict";
import { test } from "node:test";
import { xlsx } from "../binary-files.mjs";
import { lines, nest, readOne, reads, refuses, scattered, warningsOf } from "../helpers.mjs";
import { NAMES, tables } from "../layouts.mjs";

const shape = [3, 3, 3];
const costs = scattered(27);
const long = tables.long(shape, costs);
const pivot = tables.pivot(shape, costs);
const withColumn = (rows, name, cell) => rows.map((row, at) => [...row, at ? cell(row, at) : name]);

async function leadsOn(file, code, expected) {
  const problem = await readOne(file);
  assert.deepEqual(warningsOf(problem), [code]);
  assert.deepEqual(
    warningsOf(await reads(file, expected, problem.source.warnings[0].choices[0])),
    [],
  );
}

test("a member that sums up the others is warned of, and may be left out", async () => {
  const sum = (values) => values.reduce((a, b) => a + b);
  const kinds = [
    sum,
    (all) => (sum(all) / 3).toFixed(1),
    (all) => Math.min(...all),
    (all) => Math.max(...all),
  ];
  for (const kind of kinds)
    await leadsOn(lines(withColumn(pivot, "Other", (row) => kind(row.slice(2)))), "summary", {
      shape,
      costs,
    });
  const sheets = nest([4, 3, 3], scattered(36)).map((rows, k) => ({
    name: k < 3 ? NAMES[0][k] : "Summary",
    rows,
  }));
  await leadsOn(xlsx(...sheets), "summary", { shape, costs });
  assert.deepEqual(
    warningsOf(await readOne(lines(withColumn(pivot, "Max", (_, at) => at * 7)))),
    [],
  );
});

test("a rate beside a whole cost, and a column of yes and no, are warned of", async () => {
  const priced = (price) =>
    long.map((row, at) => (at ? [...row.slice(0, 3), price(row, at)] : row.with(3, "Price")));
  const hours = withColumn(
    priced((_, at) => 20 + (at % 7)),
    "Hours",
    (_, at) => costs[at - 1],
  );
  const totals = withColumn(hours, "Total", (row) => row[3] * row[4]);
  await leadsOn(lines(totals), "rate", { costColumn: 5 });
  const flat = withColumn(
    priced(([team]) => team.length),
    "Total",
    (_, at) => costs[at - 1],
  );
  await leadsOn(lines(flat), "rate", { costs });
  const free = withColumn(long, "Available", (_, at) => (at === 5 ? "no" : "yes"));
  assert.deepEqual(warningsOf(await reads(lines(free), { costs })), ["yesOrNo"]);
});

test("a pivot table may have row numbers and ditto marks", async () => {
  const numbered = pivot.map((row, at) => [at || "No.", ...row]);
  await reads(lines(numbered), { shape, costs }, { nameColumns: 2 });
  const ditto = pivot.map((row, at) => (at && at % 3 !== 1 ? row.with(0, "〃") : row));
  await reads(lines(ditto), { shape, costs });
});

test("rows of forbidden cells do not make layers into pairwise tables", () => {
  const text = ",29,,5\n85,,,10\n,9,,\n57,78,,81\n,,,90\n\n,41,,7\n,,5,48\n42,,89,64\n,,,\n,,,\n";
  return reads(text, { shape: [2, 5, 4] });
});

test("forms that are not read are named", async () => {
  const [teams, jobs, days] = NAMES.map((names) => names.slice(0, 3));
  const layers = nest(shape, costs);
  const beside = [
    teams.flatMap((team) => [team, ...days, ""]),
    ...jobs.map((job, i) => layers.flatMap((rows) => [job, ...rows[i], ""])),
  ];
  const joined = [
    ["", ...jobs.flatMap((job) => days.map((day) => `${job}.${day}`))],
    ...layers.map((rows, k) => [teams[k], ...rows.flat()]),
  ];
  const forms = [
    [lines(beside), "ambiguousLayout", /side by side/],
    [lines(joined), "singleMatrix", /joins two names/],
    [lines(long.with(4, long[4].with(3, "1h 6m"))), "notANumber", /h:mm/],
    ["who job day\nAnn Till Mon 38\n Tue 57\n Wed 66\n Fri 9", "raggedRow", /CSV/],
    [
      lines(tables.stackedNamed(shape, costs)).replace("Till", "Til"),
      "unknownName",
      /“Till”.*“Til”/,
    ],
  ];
  for (const [text, code, message] of forms)
    assert.match((await refuses(text, code)).message, message);
});
