import assert from "node:assert/strict";
import { test } from "node:test";
import { load } from "../../../../dist/axial3.js";
import { lines, range, reads, records, refuses, scattered, X } from "../helpers.mjs";

const shape = [2, 2, 2];
const costs = [12, 7, 9, 12, 30, 5, 7, 21];
const labels = [
  ["Cook", "Porter"],
  ["Hall", "Yard"],
  ["Early", "Late"],
];
const header = ["Worker", "Place", "Shift", "Cost"];
const numbered = records(shape, costs);
const named = numbered.map(([k, i, j, cost]) => [labels[0][k], labels[1][i], labels[2][j], cost]);
const whole = { format: "long", shape, costs, labels };
const withHeader = (rows) => lines([header, ...rows]);
const changed = (at, row) => withHeader(named.with(at, row));

const sameTable = {
  "with a header": withHeader(named),
  "without a header": lines(named),
  "with an unfamiliar header": lines([["a", "b", "c", "d"], ...named]),
  "under a title and export details": `Rota, spring\nExported,2024-03-01\n\n${withHeader(named)}`,
  "under a title of four words": `Costs for the week\n${lines([header, ...named], " ")}`,
  "with a row of units": withHeader([["", "", "", "EUR"], ...named]),
  "with a totals row": withHeader([...named, ["Total", "", "", 103]]),
  "with subtotals": withHeader(named.toSpliced(4, 0, ["Cook Total", "", "", 40])),
  "with a footnote": `${withHeader(named)}\n* agreed in March, before tax\n`,
  "with its header repeated": withHeader(named.toSpliced(4, 0, header)),
  "with a triple repeated at the same cost": withHeader([...named, named[0]]),
  "away from the corner": lines([[], ...[header, ...named].map((row) => ["", ...row, ""])]),
  "with the cost first": lines(named.map(([k, i, j, cost]) => [cost, k, i, j])),
  "with the cost in the middle": lines(named.map(([k, i, j, cost]) => [k, cost, i, j])),
  "with pandas' row numbers": lines([["", ...header], ...named.map((row, at) => [at, ...row])]),
  "with row numbers and no header": lines(named.map((row, at) => [at + 1, ...row])),
  "as R prints it": lines([header, ...named.map((row, at) => [at + 1, ...row])], "  "),
  "with notes": lines([[...header, "Why"], ...named.map((r, at) => (at % 3 ? r : [...r, "ask"]))]),
  "with codes and a constant": lines([
    ["Code", "Site", ...header, "Hours"],
    ...named.map((row, at) => [row[0] === "Cook" ? 7 : 9, "North", ...row, 4 + (at % 3)]),
  ]),
  "as a Markdown table": lines(
    [header, Array(4).fill("---"), ...named].map((row) => ["", ...row, ""]),
    " | ",
  ),
  "with a ruled line": withHeader([["-", "-", "-", "-"], ...named]),
  "as JSON objects three deep": JSON.stringify({
    Cook: { Hall: { Early: 12, Late: 7 }, Yard: { Early: 9, Late: 12 } },
    Porter: { Hall: { Early: 30, Late: 5 }, Yard: { Early: 7, Late: 21 } },
  }),
  "as JSON records": JSON.stringify(named.map(([a, b, c, cost]) => ({ a, b, c, cost }))),
};
for (const [form, text] of Object.entries(sameTable)) {
  test(`a long table ${form}`, () => reads(text, whole));
}

test("says what it understood", async () => {
  const text = `Rota\n${withHeader([...named.slice(0, 7), ["Total", "", "", 82]])}`;
  await reads(text, {
    costs: costs.with(7, X),
    axes: header.slice(0, 3),
    columns: header,
    indexColumns: [0, 1, 2],
    costColumn: 3,
    absent: 1,
    skipped: [
      { line: 1, text: "Rota" },
      { line: 10, text: "Total 82" },
    ],
  });
});

test("numeric indices keep their order whatever the order of the rows", async () => {
  const from = (base) => numbered.map(([k, i, j, cost]) => [k + base, i + base, j + base, cost]);
  await reads(lines(from(1).toReversed()), { shape, costs, labels: undefined });
  await reads(lines(from(0), " "), { shape, costs, labels: Array(3).fill(["0", "1"]) });
  await reads(lines(from(9).toReversed()), { shape, costs, labels: Array(3).fill(["9", "10"]) });
  await reads(lines(from(1).map(([k, i, j, cost]) => [cost, k, i, j])), { costs, costColumn: 0 });
  const savetxt = from(1).map((row) =>
    row.map((value) => value.toExponential(18).replace("+", "+0")),
  );
  await reads(`# k i j c\n${lines(savetxt, " ")}`, { shape, costs, labels: undefined });
});

test("indices with gaps, and names that look like numbers, are names", async () => {
  const text = "k,i,j,cost\n101,007,1.5,4\n205,7,1.50,6\n";
  const expected = [
    ["101", "205"],
    ["007", "7"],
    ["1.5", "1.50"],
  ];
  await reads(text, { labels: expected, absent: 6 });
});

test("sixteen rows of four numbers: a long table, a cube, or a question", async () => {
  const rows = records([2, 2, 4], scattered(16));
  await reads(lines(rows), { format: "long", shape: [2, 2, 4] });
  const cube = range(16).map((at) => scattered(64).slice(4 * at, 4 * at + 4));
  await reads(lines(cube), { shape: [4, 4, 4], costs: scattered(64) });
  const all = records([3, 3, 3], scattered(27));
  const shuffled = lines(range(16).map((at) => all[(at * 10) % 27]));
  const { choices } = await refuses(shuffled, "ambiguousLayout");
  await reads(shuffled, { shape: [3, 3, 3], absent: 11 }, choices[0]);
  await reads(shuffled, { shape: [4, 4, 4] }, choices[1]);
});

test("aligned columns may have spaces in their names", () => {
  const text =
    "Worker      Place  Shift  Cost\nHead cook   Hall   No 1   5\nPorter      Hall   No 2   6\n";
  return reads(text, { labels: [["Head cook", "Porter"], ["Hall"], ["No 1", "No 2"]] });
});

test("a table may be one row, or follow a line of sizes", async () => {
  await reads("Cook,Hall,Early,5", { shape: [1, 1, 1], costs: [5] });
  await reads(`2 2 2\n${lines(numbered, " ")}`, { format: "long", shape, costs });
});

test("row numbers are never taken for the cost", () => {
  const rows = named.map((row, at) => [at + 1, ...row.slice(0, 3)]);
  return refuses(lines([["id", ...header.slice(0, 3)], ...rows]), "noCosts");
});

test("a column called Time may be an index", async () => {
  const rows = named.map(([k, i, j, cost]) => [k, i, j === "Early" ? 9 : 14, cost]);
  await reads(lines([["Teacher", "Class", "Time", "Points"], ...rows]), { costs, costColumn: 3 });
});

test("two columns that could be the cost are a question", async () => {
  const rows = named.map((row, at) => [...row, at + 0.5]);
  const text = lines([["Worker", "Place", "Shift", "Distance", "Hours"], ...rows]);
  const { choices } = await refuses(text, "ambiguousCost", { columns: "Distance, Hours" });
  assert.deepEqual(choices, [{ costColumn: 3 }, { costColumn: 4 }]);
  await reads(text, { costs: range(8, 0.5), costCandidates: [3, 4] }, choices[1]);
  await refuses(text, "badOption", { option: "costColumn" }, { costColumn: 9 });
});

test("a profit is only suggested for maximising", async () => {
  const text = lines([header.with(3, "Profit"), ...named]);
  await reads(text, { maximize: undefined, suggestMaximize: true });
  await reads(text, { maximize: true, suggestMaximize: undefined }, { maximize: true });
});

test("the roles of columns are judged on the whole of a long file", async () => {
  const big = [3, 60, 60];
  const rows = records(big, scattered(10_800)).map((row) => ["north", ...row]);
  await reads(lines([["Site", ...header], ...rows]), { shape: big, indexColumns: [1, 2, 3] });
});

test("faults are reported with their line", async () => {
  const twice = { line: 10, first: 2, text: "Cook, Hall, Early" };
  await refuses(withHeader([...named, named[0].with(3, 13)]), "duplicateTriple", twice);
  await refuses(lines([...numbered, [0, 0, 0, 13]]), "duplicateTriple", { line: 9, first: 1 });
  await refuses(changed(2, named[2].with(3, "NaN")), "notANumber", { line: 4, text: "NaN" });
  await refuses(lines(named.with(0, named[0].with(3, "ten"))), "notANumber", { line: 1 });
  await refuses(changed(2, named[2].slice(0, 3)), "raggedRow", { line: 4, found: 3, expected: 4 });
  await refuses(changed(2, [...named[2], 5]), "raggedRow", { line: 4, found: 5 });
  await refuses(changed(7, ["Porter"]), "strayRow", { line: 9 });
  await refuses(changed(3, ["see below"]), "strayRow", { line: 5 });
  await refuses(changed(2, named[2].with(1, '"Yard')), "badQuote", { line: 4 });
  await refuses(withHeader([]), "noCosts");
  await refuses(lines([header, ...named].map((row) => row.slice(1))), "tooFewColumns");
  const fourIndices = [...named, ...named].map((row, at) => [
    at < 8 ? "Mon" : "Tue",
    ...row.with(3, at),
  ]);
  await refuses(lines([["Day", ...header], ...fourIndices]), "notThreeAxes", { count: 4 });
});

test("a name left out is filled from above only on request", async () => {
  const text = withHeader(named.map((row, at) => (at % 4 ? row.with(0, "") : row)));
  const { choices } = await refuses(text, "missingName", { line: 3, column: 1 });
  await reads(text, whole, choices[0]);
});

test("names that differ only in case are a question", async () => {
  const text = changed(1, named[1].with(0, "cook"));
  const { choices } = await refuses(text, "similarNames", { line: 3, other: "Cook" });
  await reads(text, whole, choices[0]);
  await reads(text, { shape: [3, 2, 2] }, choices[1]);
});

test("a header that ends in a number is a question", async () => {
  const text = lines([header.with(3, 2024), ...named]);
  const { choices } = await refuses(text, "ambiguousHeader", { line: 1 });
  await reads(text, whole, choices[0]);
});

test("a column of codes is not silently taken for the cost", async () => {
  const axial = await load();
  const grid = (cost) =>
    records([3, 3, 3], range(27)).map(([k, i, j, place]) => [
      4100 + 100 * k,
      "abc"[i],
      "def"[j],
      cost(place),
    ]);
  const asked = { code: "ambiguousCost", choices: [{ costColumn: 3 }, { costColumn: 0 }] };
  const hours = lines([
    ["Cost centre", "Job", "Day", "Hours"],
    ...grid((place) => 10 + (place % 23)),
  ]);
  await assert.rejects(axial.read(hours), asked);
  const [problem] = await axial.read(hours, { costColumn: 3 });
  assert.deepEqual(
    [problem.shape, problem.source.costCandidates],
    [
      [3, 3, 3],
      [0, 3],
    ],
  );
  const times = lines([["Ward", "Nurse", "Day", "Travel"], ...grid((place) => `0:${10 + place}`)]);
  await reads(times, { shape: [3, 3, 3], costs: range(27, 10) });
});
