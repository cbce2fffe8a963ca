// Workbooks as less usual writers leave them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { date, time, xlsx } from "../binary-files.mjs";
import { fixture, readOne, reads, refuses, scattered } from "../helpers.mjs";
import { tables } from "../layouts.mjs";

const costs = scattered(8);
const [header, ...rows] = tables.long([2, 2, 2], costs);

function edited(file, path, from, to) {
  const parts = unzipSync(file);
  const xml = strFromU8(parts[path]);
  assert.match(xml, from);
  return zipSync({ ...parts, [path]: strToU8(xml.replace(from, to)) });
}

test("a row may declare a namespace, and the strings need no relationship", async () => {
  const file = fixture("programs/xlsxwriter-results.xlsx");
  const { labels } = await readOne(file);
  await reads(edited(file, "xl/worksheets/sheet1.xml", /<row r="1"/, '$& xmlns:r="r"'), { labels });
  const link = /<Relationship [^>]*sharedStrings[^>]*>/;
  await reads(edited(file, "xl/_rels/workbook.xml.rels", link, ""), { labels });
});

test("a format is a date's if any of its sections is", async () => {
  const file = xlsx({
    rows: [header, ...rows.map((row, at) => row.with(2, date(45000 + (at % 2))))],
  });
  const format = '<numFmts><numFmt numFmtId="14" formatCode="dd.mm.yyyy;0"/></numFmts>$&';
  const { labels } = await readOne(edited(file, "xl/styles.xml", /<cellXfs>/, format));
  assert.deepEqual(labels[2], ["2023-03-15", "2023-03-16"]);
});

test("durations keep their fractions of a second", async () => {
  const seconds = costs.map((cost) => 119.6 + cost / 100);
  const timed = rows.map((row, at) => row.with(3, time(seconds[at] / 3600)));
  const found = await readOne(xlsx({ rows: [header, ...timed] }));
  assert.ok(found.costs.every((minutes, at) => Math.abs(minutes * 60 - seconds[at]) < 1e-6));
});

test("a total with no result does not stop a question about the cost", async () => {
  const total = ["Total", "", "", { body: "<f>SUM(D2:D9)</f>" }, ""];
  const body = rows.map((row) => [...row, row[3] + 0.5]);
  const file = xlsx({ rows: [[...header.slice(0, 3), "Foo", "Bar"], ...body, total] });
  await reads(file, { costs }, (await refuses(file, "ambiguousCost")).choices[0]);
});
