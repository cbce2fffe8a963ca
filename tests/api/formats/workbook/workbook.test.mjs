import assert from "node:assert/strict";
import { test } from "node:test";
import { zipSync } from "fflate";
import { date, time, xlsx } from "../binary-files.mjs";
import { axial, nest, reads, records, refuses, scattered, X } from "../helpers.mjs";

const shape = [2, 2, 2];
const costs = [1.234, 7, 9, 12, 30, 5, 7, 21];
const labels = [
  ["Mon", "Tue"],
  ["Cook", "Porter"],
  ["Hall", "Yard"],
];
const [days, workers, places] = labels;
const long = [
  ["Day", "Worker", "Place", "Cost"],
  ...records(shape, costs).map(([k, i, j, cost]) => [days[k], workers[i], places[j], cost]),
];
const matrix = (k) => [
  ["", ...places],
  ...nest(shape, costs)[k].map((row, i) => [workers[i], ...row]),
];
const layers = days.map((name, k) => ({ name, rows: matrix(k) }));
const notes = { name: "Notes", rows: [["Ask the office before changing anything"]] };
const whole = { shape, costs, labels };
const withCost = (cell) => xlsx({ rows: long.with(2, long[2].with(3, cell)) });

test("a long table under a merged title", async () => {
  await reads(xlsx({ rows: [["Rota"], [], ...long], merged: ["A1:D1"] }, { rows: [] }), whole);
});

test("a far cell that has only a style is harmless", () => {
  const extra = '<row r="9000"><c r="XFC9000" s="1"/><c r="XFD9000" s="1"></c></row>';
  return reads(xlsx({ rows: long, extra }), whole);
});

test("matrices down one sheet", () => {
  return reads(xlsx({ rows: days.flatMap((day, k) => [[day], ...matrix(k), []]) }), whole);
});

test("a sheet for each layer, among notes and hidden sheets", async () => {
  const hidden = { name: "Old", hidden: true, rows: matrix(0) };
  await reads(xlsx(notes, ...layers, hidden), { ...whole, skippedSheets: ["Notes", "Old"] });
  const titled = layers.map(({ name, rows }) => ({
    name,
    rows: [["Costs in euros"], [], ...rows],
  }));
  await reads(xlsx(...titled), whole);
  const shifted = { name: "Tue", rows: matrix(1).map((row) => ["", ...row]) };
  await reads(xlsx(layers[0], shifted), whole);
});

test("bare matrices on sheets are layers even when each has a cube's count of numbers", async () => {
  const sheets = nest([2, 8, 8], scattered(128)).map((rows) => ({ rows }));
  await reads(xlsx(...sheets), { shape: [2, 8, 8], costs: scattered(128) });
});

test("a layer with nothing allowed is still a layer", async () => {
  const closed = { name: "Sun", rows: [["", ...places], ["Cook"], ["Porter"]] };
  await reads(xlsx(...layers, closed), { costs: [...costs, X, X, X, X] });
});

test("a list of pairs on each sheet", async () => {
  const pairs = (day) =>
    long.filter(([first], at) => !at || first === day).map((row) => row.slice(1));
  await reads(xlsx(...days.map((name) => ({ name, rows: pairs(name) }))), whole);
});

test("whole problems on several sheets are named after them", async () => {
  const file = xlsx({ name: "Spring", rows: long }, notes, { name: "Autumn", rows: long });
  const problems = await axial.read(file);
  assert.deepEqual(
    problems.map(({ name }) => name),
    ["Spring", "Autumn"],
  );
  await reads(file, whole, { sheet: "Autumn" });
});

test("a merged name holds for all its rows", async () => {
  const rows = long.map((row, at) => (at === 0 || at % 4 === 1 ? row : row.with(0, "")));
  await reads(xlsx({ rows, merged: ["A2:A5", "A6:A9"] }), whole);
});

test("dates and times are names", async () => {
  const rows = records(shape, costs).map(([k, i, j, c]) => [
    date(45352 + k),
    workers[i],
    time(9 + j / 2),
    c,
  ]);
  const expected = [["2024-03-01", "2024-03-02"], workers, ["09:00", "09:30"]];
  await reads(xlsx({ rows: [long[0], ...rows] }), { costs, labels: expected });
});

test("a cell that failed is not taken for a forbidden one", async () => {
  const failed = { attributes: ' t="e"', body: "<f>1/0</f><v>#DIV/0!</v>" };
  await refuses(withCost(failed), "notANumber", { line: 3, text: "#DIV/0!" });
  await refuses(withCost({ attributes: "", body: "<f>3+4</f><v/>" }), "uncalculated", {
    cell: "D3",
  });
  await refuses(withCost(date(45413)), "notANumber", { text: "2024-05-01" });
  await reads(withCost({ attributes: "", body: "<f>3+4</f><v>7</v>" }), whole);
  const typo = { name: "Tue", rows: matrix(1).with(2, ["Porter", 7, "?"]) };
  await refuses(xlsx(layers[0], typo), "notANumber", { line: "3 (Tue)" });
});

test("a large workbook is read with no worker", async () => {
  const many = scattered(40 ** 3);
  await reads(xlsx({ rows: records([40, 40, 40], many) }), { costs: many });
});

test("other archives and broken workbooks are refused", async () => {
  await refuses(zipSync({ "content.xml": new Uint8Array(1) }), "unsupported", { kind: ".ods" });
  await refuses(xlsx({ rows: long }).subarray(0, 500), "badWorkbook");
  await refuses(xlsx({ rows: [] }), "empty");
  await refuses(xlsx({ rows: [long[0]] }), "noCosts");
});

test("text in runs, escapes, booleans and ISO dates", async () => {
  const runs = "<r><t>A &amp;</t></r><r><rPr><b/></rPr><t>_x0020_B</t></r><rPh><t>guide</t></rPh>";
  const row = [
    { attributes: ' t="inlineStr"', body: `<is>${runs}</is>` },
    { attributes: ' t="b"', body: "<v>1</v>" },
    { attributes: ' t="d"', body: "<v>2024-03-01T00:00:00Z</v>" },
    5,
  ];
  await reads(xlsx({ rows: [long[0], row] }), { labels: [["A & B"], ["true"], ["2024-03-01"]] });
  await refuses(withCost({ attributes: ' t="s"', body: "<v>7</v>" }), "badWorkbook");
});

test("a sheet's first column of costs is not taken for a pivot table's names", () => {
  const rows = [
    ["", "A", "B", "C"],
    ...[4, 6, 4, 6].map((cost, i) => [`r${i}`, cost, 10 + i, 20 + i]),
  ];
  return reads(xlsx({ rows }, { rows }), { shape: [2, 4, 3] });
});
