// Files that real programs wrote; fixtures/make-programs.py makes them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture, range, reads, records, refuses, warningsOf } from "./helpers.mjs";

function problem(columns, factor = 1) {
  const shape = [2, 3, columns];
  const cost = ([k, i, j]) => 10 + ((k * 37 + i * i * 11 + j * 23 + k * i * j * 5) % 89);
  return { shape, costs: records(shape, []).map((place) => cost(place) * factor) };
}

const teams = ["Mill crew", "Harbour crew"];
const jobs = ["Roof", "Drain", "Fence"];
const rota = { ...problem(4), labels: [teams, jobs, ["Mon AM", "Mon PM", "Tue AM", "Tue PM"]] };
const timed = { ...problem(4), labels: [teams, jobs, ["09:00", "10:00", "11:00", "12:00"]] };
const named = {
  ...problem(30),
  labels: [teams, jobs.with(1, "Old drain"), range(30, 1).map((day) => `day ${day}`)],
};

const read = {
  "numpy-print.txt": [problem(30)],
  "numpy-repr.txt": [problem(30)],
  "numpy-list-of-arrays.txt": [problem(30)],
  "numpy-dict.txt": [problem(30)],
  "octave-wrapped.txt": [problem(30)],
  "octave-disp.txt": [problem(30)],
  "octave-saved.txt": [problem(30)],
  "octave-factor.txt": [problem(30, 100.5), "rounded"],
  "r-wrapped.txt": [problem(30)],
  "r-dput.txt": [problem(30)],
  "r-names.txt": [named],
  "r-axes.txt": [named],
  "openpyxl-total.xlsx": [rota],
  "openpyxl-notes.xlsx": [rota],
  "openpyxl-two-rows.xlsx": [rota],
  "openpyxl-durations.xlsx": [timed, "durations"],
  "openpyxl-long-durations.xlsx": [problem(4, 60), "durations"],
  "xlsxwriter-results.xlsx": [rota],
  "xlsxwriter-total.xlsx": [rota],
  "libreoffice-from-openpyxl-formulas.xlsx": [rota],
  "libreoffice-from-openpyxl-two-rows.xlsx": [rota],
  "libreoffice-from-openpyxl-durations.xlsx": [timed, "durations"],
  "libreoffice-from-openpyxl-long-durations.xlsx": [problem(4, 60), "durations"],
  "libreoffice-from-xlsxwriter-formulas.xlsx": [problem(4, 0), "zeroFormulas"],
};
for (const [name, [expected, ...warnings]] of Object.entries(read)) {
  test(`${name} is read`, async () => {
    assert.deepEqual(warningsOf(await reads(fixture(`programs/${name}`), expected)), warnings);
  });
}

const refused = {
  "octave-one-matrix.txt": ["notThreeAxes", { size: "3, 30" }],
  "octave-four.txt": ["notThreeAxes", { count: 4 }],
  "r-four.txt": ["notThreeAxes", { count: 4 }],
  "r-elided.txt": ["listElided"],
  "openpyxl-formulas.xlsx": ["uncalculated", { cell: "D2" }],
  "xlsxwriter-formulas.xlsx": ["uncalculated", { cell: "D2" }],
};
for (const [name, [code, params]] of Object.entries(refused)) {
  test(`${name} is refused`, () => refuses(fixture(`programs/${name}`), code, params));
}

test("print-outs keep their meaning with spaces at the ends of their lines and CRLF", async () => {
  for (const [name, [expected]] of Object.entries(read).filter(([name]) => name.endsWith(".txt"))) {
    await reads(`${fixture(`programs/${name}`)}`.replaceAll("\n", "  \r\n"), expected);
  }
});

test("an R print-out that has lost its alignment keeps its columns", () => {
  const text = ", , 1\n\n     [,1] [,2] [,3] [,4]\n[1,] 237.5 165 56.25 6.5\n";
  return reads(text, { costs: [237.5, 165, 56.25, 6.5] });
});
