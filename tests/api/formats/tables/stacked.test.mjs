import { test } from "node:test";
import { lines, nest, reads, refuses, scattered, X } from "../helpers.mjs";

const shape = [2, 3, 4];
const costs = scattered(24);
const matrices = nest(shape, costs);
const labels = [
  ["Mon", "Tue"],
  ["Cook", "Porter", "Driver"],
  ["Hall", "Yard", "Dock", "Shop"],
];
const [days, workers, places] = labels;
const named = (k, names = workers) => matrices[k].map((row, i) => [names[i], ...row]);
const stack = (layer, delimiter) => lines([0, 1].flatMap(layer), delimiter);
const full = (k) => [[days[k]], ["", ...places], ...named(k), []];
const padded = (rows) => rows.map((row) => [...row, "", "", "", "", ""].slice(0, 5));

const unnamed = {
  "between empty lines": stack((k) => [...matrices[k], [], []], " "),
  "between rows of bare commas": stack((k) => padded([...matrices[k], []])),
  "under k = 1": stack((k) => [[`k = ${k + 1}`], ...matrices[k]], " "),
  "under k = 1 in a CSV": stack((k) => padded([[`k = ${k + 1}`], ...matrices[k]])),
  "under comments": `# shape (2, 3, 4)\n${stack((k) => [...matrices[k], ["# next slice"]], " ")}`,
  "under captions, after a size": `2 3 4\n${stack((k) => [[`k = ${k + 1}`], ...matrices[k]], " ")}`,
  "under bare numbers": stack((k) => [[k + 1], ...matrices[k]], "\t"),
  "under a title": `Costs by day\n\n${stack((k) => [...matrices[k], []], ";")}`,
  "with an empty row inside": stack((k) => [
    [`Layer ${k + 1}`],
    ...matrices[k].toSpliced(1, 0, []),
  ]),
};
for (const [form, text] of Object.entries(unnamed)) {
  test(`matrices ${form}`, () =>
    reads(text, { format: "stacked", shape, costs, labels: undefined }));
}

const withNames = {
  "captions and names": stack(full),
  "padded rows": stack((k) => padded(full(k)), ";"),
  "a title and a footnote": `Rota\n\n${stack(full)}Agreed in March\n`,
  "the layer in the corner": stack((k) => [[days[k], ...places], ...named(k)]),
  "a word in the corner": stack((k) => [[days[k]], ["Cost", ...places], ...named(k)]),
  "no corner, as pandas prints": stack((k) => [[`${days[k]}:`], places, ...named(k)], "  "),
  "one header for all": lines([["", ...places]]) + stack((k) => [[days[k]], ...named(k)]),
  "a margin": stack((k) => full(k).map((row) => ["", ...row]), "\t"),
  totals: stack((k) => [
    [days[k], ...places, "Total"],
    ...named(k).map((row) => [...row, 99]),
    ["Total", 1, 2, 3, 4, 10],
  ]),
  "names in another order": lines([
    ...full(0),
    [days[1]],
    ["", ...places.toReversed()],
    ...matrices[1].map((row, i) => [workers[i], ...row.toReversed()]).toReversed(),
  ]),
  "two columns of names":
    lines([["Day", "Worker", ...places]]) + stack((k) => named(k).map((row) => [days[k], ...row])),
  "each layer named once beside its rows":
    lines([["", "", ...places]]) +
    stack((k) => named(k).map((row, i) => [i ? "" : days[k], ...row])),
};
for (const [form, text] of Object.entries(withNames)) {
  test(`matrices with ${form}`, () => reads(text, { format: "stacked", shape, costs, labels }));
}

test("between spaces, a caption of several words is no header", async () => {
  const spoken = stack((k) => [[`The costs on ${days[k]}`], ...matrices[k]], " ");
  await reads(spoken, { shape, costs });
  const matlab = stack((k) => [[`C(:,:,${k + 1}) =`], [], ...matrices[k], []], "   ");
  await reads(matlab, { shape, costs });
  const r = (k) => [
    [`, , ${k + 1}`],
    [],
    ["[,1] [,2] [,3] [,4]"],
    ...named(k, ["[1,]", "[2,]", "[3,]"]),
    [],
  ];
  await reads(stack(r, " "), { shape, costs });
});

test("row and column names may be numbers", async () => {
  const rooms = ["101", "102", "105", "110"];
  const years = ["7", "8", "9"];
  const counted = ["1", "2"];
  const table = (corner, names) => stack((k) => [[corner(k), ...rooms], ...named(k, names), []]);
  await reads(
    table(() => "", workers),
    { costs, labels: [counted, workers, rooms] },
  );
  await reads(
    table((k) => days[k], workers),
    { costs, labels: [days, workers, rooms] },
  );
  await reads(
    table(() => "", years),
    { costs, labels: [counted, years, rooms] },
  );
  await reads(
    table((k) => days[k], years),
    { costs, labels: [days, years, rooms] },
  );
  await reads(
    table(() => "i\\j", years),
    { costs, labels: [counted, years, rooms] },
  );
  await reads(
    stack((k) => [rooms, ...named(k, years), []], " "),
    { shape, costs },
  );
  const doubtful = table(() => "Worker", workers);
  const { choices } = await refuses(doubtful, "ambiguousHeader", { line: 1 });
  await reads(doubtful, { shape, costs }, choices[0]);
});

test("a first column of 1, 2, 3 in every layer is a question", async () => {
  const text = stack((k) => [[`k = ${k + 1}`], ...named(k, [1, 2, 3])]);
  const { choices } = await refuses(text, "ambiguousNames", { line: 2 });
  await reads(text, { shape, costs }, choices[0]);
  await reads(text, { shape: [2, 3, 5] }, choices[1]);
});

test("empty cells are forbidden, be they a corner, a row or a column", async () => {
  await reads(",2\n3,\n\n5,x\n-,8\n", { shape: [2, 2, 2], costs: [X, 2, 3, X, 5, X, X, 8] });
  await reads("1,2\n,\n\n5,6\n7,8\n", { shape: [2, 2, 2], costs: [1, 2, X, X, 5, 6, 7, 8] });
  await reads("9,\n3,4\n,6\n7,8\n", { shape: [2, 2, 2], costs: [9, X, 3, 4, X, 6, 7, 8] });
  const text = "Mon,A,B\nCook,1,\nPorter,,\nTue,A,B\nCook,5,\nPorter,,\n";
  await reads(text, { shape: [2, 2, 2], costs: [1, X, X, X, 5, X, X, X] });
});

test("matrices with nothing between them need their height", async () => {
  const text = stack((k) => matrices[k]);
  const { choices } = await refuses(text, "wrongCount", { found: 24 });
  await reads(text, { shape, costs }, choices[0]);
});

test("faults in matrices are reported with their line", async () => {
  await refuses("1 2\n3 4\n\n5 6\n7\n", "raggedRow", { line: 5, found: 1, expected: 2 });
  await refuses("1 2\n3 4 9\n\n5 6\n7\n", "raggedRow", { line: 2 });
  await refuses("1,2\n3,4\n\n5,6\n7,8\n9,1\n", "layerHeight", { line: 4, found: 3, expected: 2 });
  await refuses("1,2\n3,4\n\n5,six\n7,8\n", "notANumber", { line: 4, text: "six" });
  await refuses("1,2,1\n3,4,1\n\nfive,6,1\n7,8,1\n", "notANumber", { line: 4, text: "five" });
  await refuses(stack(full).replace("Driver", "Diver"), "unknownName", { line: 11 });
  await refuses(stack(full).replace("Driver", "Cook"), "duplicateName", { line: 5 });
  await refuses(lines(full(0)), "singleMatrix", { rows: 3, columns: 4 });
  await refuses("1 2 3\n4 5 6\n7 8 9\n", "singleMatrix", { rows: 3, columns: 3 });
});
