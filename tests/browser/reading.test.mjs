import assert from "node:assert/strict";
import { test } from "node:test";
import { fixture } from "../api/formats/helpers.mjs";
import { downloaded, eventually, open, press, textOf, type, upload } from "./harness.mjs";

const drop = (page, name) => upload(page, name, fixture(`cases/${name}`));
const total = (page) => textOf(page, ".triples tfoot td");

test("a word among the costs is named and counted, and may be treated as forbidden", async (t) => {
  const page = await open(t);
  await drop(page, "pivot-holiday.xlsx");
  await eventually(
    textOf(page, ".notices"),
    /“holiday”.*: 5\).*Team \(5\) × Job \(5\) × 5; forbidden: 5/s,
  );
  await press(page, "Treat as forbidden");
  await eventually(total(page), "222.5");
});

test("an encoding is chosen by how the names look in it", async (t) => {
  const page = await open(t, "lang=ru");
  await drop(page, "pivot-gbk.csv");
  await page
    .locator(".choices li", { hasText: "侥虎怜阀" })
    .getByRole("button", { name: "Китайская упрощённая" })
    .click();
  await eventually(total(page), "88,98");
});

test("a warning stands above the plan in either language, and offers the other reading", async (t) => {
  for (const [lang, words, choice] of [
    ["en", /one table, 9\s×\s3/, "A list of allowed triples"],
    ["ru", /одной таблицей 9\s×\s3/, "Список разрешённых троек"],
  ]) {
    const page = await open(t, `lang=${lang}`);
    await drop(page, "triples-no-cost-nine.txt");
    await eventually(textOf(page, ".reading-warnings"), words);
    const [warning, plan] = await Promise.all(
      [".reading-warnings", ".triples"].map((part) => page.locator(part).first().boundingBox()),
    );
    assert.ok(warning.y + warning.height <= plan.y);
    await press(page, choice);
    await eventually(total(page), "0");
  }
});

test("a pivot's third axis takes a name, which reaches the export and outlasts a correction", async (t) => {
  const page = await open(t);
  await upload(
    page,
    "rota.csv",
    "Team,Job,Mon,Tue\nA,Roof,1.5,22\nA,Till,13,4\nB,Roof,25,16\nB,Till,7,38\n",
  );
  await type(page, "Name of the axis (Mon, Tue)", "Day");
  await eventually(textOf(page, ".triples thead"), /Day/);
  await page.evaluate(() =>
    document.querySelector("axial3-demo").app.importer.correct({ maximize: true }),
  );
  await eventually(total(page), "39.5");
  assert.match(`${await downloaded(page, "Plan as CSV")}`, /Team,Job,Day/);
});
