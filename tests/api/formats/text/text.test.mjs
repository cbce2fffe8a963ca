import assert from "node:assert/strict";
import { test } from "node:test";
import { encodeLegacy } from "../binary-files.mjs";
import { lines, range, reads, records, refuses, X } from "../helpers.mjs";

/** A 1 × 1 × n long table of these costs. */
function column(cells, delimiter = "\t") {
  const rows = cells.map((cell, at) => ["a", "b", `c${at}`, cell]);
  return lines([["k", "i", "j", "cost"], ...rows], delimiter);
}

const russian =
  "Учитель;Класс;Урок;Стоимость\r\nФизик;5А;Первый;1 200,5 руб.\r\nХимик;5Б;Второй;3\r\n";
const french =
  "Métier;Salle;Créneau;Coût\r\nPâtissier;Café;Matinée;1 200,5 €\r\nGérant;Hôtel;Été;3\r\n";
const costs = [1200.5, X, X, X, X, X, X, 3];

test("encodings", async () => {
  const axes = ["Учитель", "Класс", "Урок"];
  const utf16 = (text) => Buffer.from(text, "utf16le");
  const files = [
    ["utf-8", Buffer.from(russian)],
    ["utf-8", Buffer.from(`\ufeff${russian}`)],
    ["utf-16le", utf16(`\ufeff${russian}`)],
    ["utf-16le", utf16(russian)],
    ["utf-16be", utf16(`\ufeff${russian}`).swap16()],
    ["windows-1251", encodeLegacy(russian, "windows-1251")],
  ];
  for (const [encoding, bytes] of files) await reads(bytes, { encoding, axes, costs });
  const western = { encoding: "windows-1252", axes: ["Métier", "Salle", "Créneau"], costs };
  await reads(encodeLegacy(french, "windows-1252"), western);
  const polish = encodeLegacy("Łąka,b,c,cost\n1,1,1,5\n", "windows-1250");
  await reads(polish, { axes: ["Łąka", "b", "c"] }, { encoding: "windows-1250" });
});

test("a stray byte in UTF-8 is reported, not decoded as a code page", async () => {
  const bytes = Buffer.concat([Buffer.from(french), Buffer.from("Gérant;Café;Soir;4", "latin1")]);
  await refuses(bytes, "mixedEncoding", { line: 4 });
});

test("every kind of input", async () => {
  const bytes = new TextEncoder().encode(russian);
  const offset = Uint8Array.from([1, 2, ...bytes]).subarray(2);
  for (const input of [russian, bytes, bytes.buffer, offset, new Blob([bytes])]) {
    await reads(input, { costs, name: "rota.npy" }, { name: "rota.npy" });
  }
  await refuses(42, "badInput");
  await refuses(" \r\n", "empty");
  await refuses(Uint8Array.from(range(256)), "binary");
  await refuses(Buffer.from("d0cf11e0a1b11ae1", "hex"), "unsupported");
  await refuses(russian, "badOption", { option: "decimal" }, { decimal: ";" });
});

test("line ends, Excel's hint and a code fence keep the line numbers true", async () => {
  for (const end of ["\n", "\r", "\r\n", "\r\r\n"]) {
    await refuses(column([1, "?"]).replaceAll("\n", end), "notANumber", { line: 3 });
  }
  await refuses(`sep=;\r\n${column([1, "?"], ";")}`, "notANumber", { line: 4 });
  await refuses(`\`\`\`csv\n${column([1, "?"], ",")}\`\`\``, "notANumber", { line: 4 });
  const broken = records([2, 50, 50], range(5000)).map(([k, i, j, c]) => [`"a\n${k}"`, i, j, c]);
  await refuses(lines([...broken, ["b", 0, 0, "?"]]), "notANumber", { line: 10_001 });
});

test("numbers as people write them", async () => {
  const point = [
    "1,234.5",
    "$7",
    "−2.5",
    "(3.25)",
    "4-",
    "+.5",
    "1e3",
    "1'000",
    "１２",
    "-$1",
    "$(2)",
  ];
  await reads(column(point), { costs: [1234.5, 7, -2.5, -3.25, -4, 0.5, 1000, 1000, 12, -1, -2] });
  const comma = ["1.234,5", "1\u00a0234,5 €", "1\u202f000", "2,5E+2", "1.234", "1,234"];
  await reads(column(comma), { costs: [1234.5, 1234.5, 1000, 250, 1234, 1.234], decimal: "," });
  await reads(column(["7%", "12.5 %"]), { costs: [0.07, 0.125] });
  await reads(column(["", "inf", "∞", "x", "Х", "-", "—", "Infinity", 0]), {
    costs: [...Array(8).fill(X), 0],
  });
});

test("decimal commas without a delimiter to warn of them", async () => {
  const halves = range(8, 0.5);
  const cells = halves.map((cost) => String(cost).replace(".", ","));
  await reads(cells.join("\n"), { costs: halves });
  await reads(`2\n${cells.join(" ")}`, { costs: halves });
  await reads("1,2\n3,4\n5,6\n7,8\n", { costs: range(8, 1) });
  await refuses(column(["1,5", "2,5"], ","), "raggedRow", { line: 2 });
});

test("1,234 is settled by another cell, by the delimiter, or by the user", async () => {
  await reads(column(["1,234", "2.5"]), { costs: [1234, 2.5] });
  await reads(column(["1,234", "1,000,000"]), { costs: [1234, 1e6] });
  await reads(column(["1,234", "0,125"]), { costs: [1.234, 0.125] });
  await reads(column(["1,234", 5], ";"), { costs: [1.234, 5] });
  await reads(column(["1.234", 5], ","), { costs: [1.234, 5] });
  for (const text of [
    column([5, "1,234"]),
    column([5, "1.234"], ";"),
    column([5, '"1,234"'], ","),
  ]) {
    const { choices } = await refuses(text, "ambiguousDecimal", { line: 3 });
    const readings = await Promise.all(choices.map((choice) => reads(text, choice, choice)));
    assert.deepEqual(new Set(readings.map(({ costs }) => costs[1])), new Set([1.234, 1234]));
  }
});

test("what is not a cost is refused", async () => {
  for (const text of ["NaN", "n/a", "#DIV/0!", "0x10", "1 2", "--1", "2²", "01.05.2024", "(5"]) {
    await refuses(column([1, 2, text]), "notANumber", { line: 4, text });
  }
  await refuses(column(["1.5", "2,5"]), "mixedDecimal", { line: 3 });
  await refuses(column(["$1", "€2"]), "mixedUnits", { line: 3 });
  await refuses(column([1, "1e999"]), "costTooLarge", { line: 3 });
  const { choices } = await refuses(column([1, "-inf"]), "minusInfinity", { line: 3 });
  await reads(column([1, "-inf"]), { costs: [1, X], maximize: true }, choices[0]);
  const { message } = await refuses(column([1, 2, "z".repeat(5000)]), "notANumber");
  assert.ok(message.length < 200);
});

test("a trade mark beside an accent is still Western text", () =>
  reads(Buffer.from("a,b,c,cost\nCaf\xe9\xae,p,q,1\n", "latin1"), { encoding: "windows-1252" }));
