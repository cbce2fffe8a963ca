import assert from "node:assert/strict";
import { test } from "node:test";
import { npy, xlsx } from "./binary-files.mjs";
import {
  fixture,
  lines,
  nest,
  range,
  readings,
  readOne,
  reads,
  records,
  refuses,
  scattered,
  warningsOf,
  X,
} from "./helpers.mjs";
import { NAMES, tables, texts } from "./layouts.mjs";

const shape = [4, 4, 4];
const costs = scattered(64);
const long = tables.long(shape, costs);
const labels = NAMES.map((names) => names.slice(0, 4));
const changed = (...changes) =>
  changes.reduce((rows, [row, column, text]) => rows.with(row, rows[row].with(column, text)), long);

test("a choice that leads nowhere is not offered, and a dead question gives way to the fault", async () => {
  const twice = lines([...changed([1, 3, "n/a"]), long[2].with(3, 1)]);
  assert.equal((await refuses(twice, "duplicateTriple")).choices, undefined);
  await refuses(lines(changed([1, 3, "1,234"], [2, 3, "1O"]), "\t"), "notANumber", { text: "1O" });
  const error = await refuses(lines(changed([1, 0, ""])), "missingName");
  assert.equal(error.choices, undefined);
});

test("previews show a triple on which the choices differ", async () => {
  const { previews } = await refuses(lines(changed([7, 3, "1,234"]), "\t"), "ambiguousDecimal");
  const names = long[7].slice(0, 3);
  assert.deepEqual(
    previews.map(({ example }) => example),
    [
      { names, cost: 1234 },
      { names, cost: 1.234 },
    ],
  );
});

test("words among the costs are counted, and forbidden on request only where they are costs", async () => {
  const text = lines(changed([1, 3, "Till"], [2, 3, "n/a"], [3, 3, "Till"]));
  const { choices, findings } = await refuses(text, "notANumber", { text: "Till", count: 2 });
  assert.deepEqual(findings, [
    { text: "Till", count: 2 },
    { text: "n/a", count: 1 },
  ]);
  await reads(text, { labels, costs: [X, X, X, ...costs.slice(3)] }, choices[0]);
  for (const fault of ["1O", "#REF!"]) {
    assert.equal((await refuses(lines(changed([9, 3, fault])), "notANumber")).choices, undefined);
  }
  const data = Float64Array.of(1, Number.NaN, Number.MAX_VALUE, 999);
  const file = npy({ descr: "<f8", shape: [1, 2, 2], data });
  assert.deepEqual([...(await readings(file, { forbid: ["999"] }))[0].costs], [1, X, X, X]);
});

test("a column of one word is forbidden cells, and a column of remarks is not", async () => {
  const pivot = tables.pivot(shape, costs);
  const closed = lines(pivot.map((row, at) => [...row, at ? "closed" : "Sunday"]));
  assert.deepEqual(
    (await readings(closed)).map((found) => found.shape),
    [[4, 4, 5]],
  );
  const remarks = lines(pivot.map((row, at) => [...row, ["Why", "new", "", "far"][at] ?? ""]));
  assert.deepEqual(warningsOf(await reads(remarks, { labels, costs })), ["notesColumn"]);
});

test("a layer that is all or mostly one word is not lost among the captions", async () => {
  const small = [3, 2, 2];
  for (const layout of ["gaps", "captions", "stackedNamed", "pivot", "twoRowHeader"]) {
    for (const marked of [
      [4, 6],
      [4, 5, 6, 7],
      [8, 9, 10, 11],
      [0, 1, 2, 3],
    ]) {
      const put = (mark) =>
        costs.slice(0, 12).map((cost, at) => (marked.includes(at) ? mark : cost));
      const found = await readings(lines(tables[layout](small, put("holiday"))));
      assert.deepEqual(
        found.map((each) => [...each.costs]),
        [put(X)],
        `${layout} ${marked}`,
      );
    }
  }
});

test("several slips on several axes are listed and mended together", async () => {
  const rows = changed(
    [1, 0, "Harbour\tcrew "],
    [7, 0, "Harbor crew"],
    [30, 1, "<b>Cleaning"],
    [64, 2, "Sat\nurday"],
  );
  const file = xlsx({ rows });
  const { findings, choices } = await refuses(file, "similarNames");
  assert.equal(findings.length, 4);
  await reads(file, { shape, costs }, choices[0]);
  await reads(file, { shape: [6, 5, 5] }, choices[1]);
});

test("a rare name is a warning, and is merged only by name, unless it is plainly a slip", async () => {
  const gapped = (name) => lines(changed([20, 0, name]).filter((_, at) => at % 7 !== 3));
  for (const name of ["Mil crew", "Mlil crew", "Mill", "Night watch"]) {
    const [{ params, choices }] = (await reads(gapped(name), { shape: [5, 4, 4] })).source.warnings;
    assert.equal(params.text, name);
    if (name !== "Night watch") assert.equal(params.other, "Mill crew");
    await reads(gapped(name), { shape }, choices[0]);
  }
  const rota = tables
    .long([3, 3, 3], costs)
    .filter(([team, , day]) => team !== NAMES[0][day === "Friday" ? 0 : 1]);
  for (const options of [{}, { mergeSimilar: true }])
    await reads(lines(rota), { shape: [3, 3, 3] }, options);
  const mixed = lines(changed([20, 0, "Mill сrew"]));
  assert.match((await refuses(mixed, "similarNames")).message, /Latin and Cyrillic/);
});

test("markup around a name is asked about however sparse the table is", async () => {
  for (const name of ["<b>Till</b>", "**Till**", "\x1b[31mTill\x1b[0m"]) {
    await refuses(lines([long[0], ["a", "Till", "c", 1], ["b", name, "d", 2]]), "similarNames");
  }
});

test("an idle option is warned of, and refused only if it asks for another problem", async () => {
  const nested = JSON.stringify(nest(shape, costs));
  const other = { layout: "crama-spieksma", pairs: "12 13 23", field: "w" };
  for (const [option, value] of Object.entries(other))
    await refuses(nested, "badOption", { option }, { [option]: value });
  const idle = {
    layout: "long",
    costColumn: 3,
    indexColumns: [0, 1, 2],
    nameColumns: 1,
    rowsPerLayer: 2,
    header: true,
    sheet: "A",
    delimiter: ";",
  };
  for (const [option, value] of Object.entries(idle))
    assert.deepEqual(warningsOf(await reads(nested, { costs }, { [option]: value })), [
      "unusedOption",
    ]);
  const pairs = npy({ descr: "<f8", shape: [3, 1, 1], data: Float64Array.of(1, 20, 300) });
  await reads(pairs, { costs: [321] }, { layout: "crama-spieksma" });
});

test("times are the costs after a column of indices, and slots before a column of costs", async () => {
  const rows = [
    ["A", "p", "9:00", 2],
    ["A", "p", "11:00", 1],
    ["B", "q", "9:00", 2],
    ["B", "q", "12:00", 1],
    ["B", "p", "10:00", 2],
  ];
  await reads(lines(rows), { shape: [2, 2, 4], costColumn: 3 });
  const swapped = rows.map(([team, job, time, shift]) => [team, job, shift, time]);
  await reads(lines(swapped), { shape: [2, 2, 2], costColumn: 3 });
});

test("the axes may be named", () =>
  reads(
    lines(tables.pivot(shape, costs)),
    { axes: ["Team", "Job", "Day"] },
    { axes: ["", "", "Day"] },
  ));

test("a cube warns only if its lines suggest something else", async () => {
  const warnings = async (width) =>
    warningsOf(await readOne(lines(nest([1, 64 / width, width], costs)[0], " ")));
  assert.deepEqual(await Promise.all([1, 8, 16, 64].map(warnings)), [[], ["flatTable"], [], []]);
  const nine = fixture("cases/triples-no-cost-nine.txt");
  const [{ choices }] = (await readOne(nine)).source.warnings;
  await reads(nine, { shape: [3, 3, 3], absent: 18 }, choices[0]);
});

test("text in another code page is asked about", async () => {
  const table = (hex) =>
    Buffer.concat([Buffer.from("a,b,c,cost\n"), Buffer.from(hex, "hex"), Buffer.from(",p,q,1\n")]);
  const names = {
    张伟: "d5c5ceb0",
    田中: "93639286",
    김민수: "b1e8b9cebcf6",
    Иванов: "e9d7c1cecfd7",
    Łąka: "a3b96b61",
  };
  for (const [name, hex] of Object.entries(names)) {
    await refuses(table(hex), "unknownEncoding");
    assert.ok(
      (await readings(table(hex))).some((found) => found.labels[0][0] === name),
      name,
    );
  }
  await reads(Buffer.concat([Buffer.from("d5c5ceb00a", "hex"), Buffer.from(lines(long))]), {
    costs,
  });
});

test("other problems and modelling languages are named", async () => {
  const pairs = long.filter((_, at) => at % 4 === 0).map((row) => row.toSpliced(2, 1));
  assert.match((await refuses(lines(pairs), "tooFewColumns")).message, /two indices/);
  const five = range(32).map((at) => [...at.toString(2).padStart(5, "0"), costs[at]]);
  await refuses(lines(five, " "), "notThreeAxes", { count: 5 });
  const models = {
    MiniZinc: `n = 4;\ncost = array3d(1..4, 1..4, 1..4, [${costs}]);`,
    GAMS: "Set i /1*2/;\nTable c(i,j,k)\n 1 2\n1.1 5 6\n1.2 7 8;",
    "AMPL / GNU MathProg":
      "param c :=\n[1,*,*]: 1 2 :=\n1 5 6\n2 7 8\n[2,*,*]: 1 2 :=\n1 1 2\n2 3 4;",
  };
  for (const [language, text] of Object.entries(models))
    await refuses(text, "modellingLanguage", { language });
  const [titled] = await readings("Table c(i,j,k)\n1 2\n3 4\n\n5 6\n7 8\n");
  assert.deepEqual([...titled.costs], [1, 2, 3, 4, 5, 6, 7, 8]);
  const names = lines(records([2, 2, 2], []).map(([k, i, j]) => [`a${k}`, `b${i}`, `c${j}`]));
  assert.deepEqual(warningsOf((await readings(names))[0]), ["noCosts"]);
});

test("code that changes an array is refused, and several arrays are a question", async () => {
  const cube = JSON.stringify(nest(shape, costs));
  for (const code of [
    " * 2",
    ".T",
    "\nc[0][1][2] = 99",
    "\nc *= -1",
    "\nc = c - 1",
    "\nc[c == 1] = 9",
    "\nc.fill(3)",
    "\nc **= 2",
    "\nc = np.zeros((4, 4, 4))",
    ".astype(int)",
  ]) {
    await refuses(`c = np.array(${cube})${code}`, "listSyntax");
  }
  await refuses(`c = 2 * np.array(${cube})`, "listSyntax");
  assert.deepEqual(warningsOf(await readOne(`c = np.log(${cube})`)), ["call"]);
  const pages = texts.matlabPages(shape, costs);
  await refuses(`${pages}\nC(1,2,3) = Inf;`, "listSyntax");
  await refuses(pages.replace("C(:,:,2)", "C(:,:,1)"), "duplicateName");
  assert.deepEqual(warningsOf(await readOne(pages.replace("C(:,:,2)", "C(:,:,5)"))), [
    "missingPage",
  ]);
  for (const text of [`a = [[[1]]]\nb = ${cube}`, `{"a": [[[1]]], "b": ${cube}}`]) {
    const { choices } = await refuses(text, "ambiguousField");
    await reads(text, { costs, field: "b" }, choices[1]);
  }
});

test("a formula with no result is found however its XML is written", async () => {
  const cells = [
    '<c s="0" r="D3"><f>1+1</f></c>',
    "<c r='D3' t='str'>\n<f>1+1</f>\n</c>",
    '<c r="D3"><f t="shared" si="0"/><v> </v></c>',
    "<c><f>1+1</f><v/></c>",
  ];
  const file = (xml) => xlsx({ rows: changed([2, 3, { xml }]) });
  for (const xml of cells) await refuses(file(xml), "uncalculated", { cell: "D3" });
  await reads(file('<c r="D3" t="str"><f>""</f><v></v></c>'), { costs: costs.with(1, X) });
});
