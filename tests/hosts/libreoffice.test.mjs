import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { downloaded, open } from "../browser/harness.mjs";
import { needing } from "../support/programs.mjs";
import { project } from "../support/workspace.mjs";

test(
  "the workbook opens in LibreOffice with the right cells",
  needing("Chromium", "LibreOffice"),
  async (t) => {
    const page = await open(t, "view=solve");
    const labels = [
      ["007", "Ann"],
      ["=A1", "1 May"],
      ["two\nlines", "Юг"],
    ];
    const problem = { shape: [2, 2, 2], costs: [1.5, 9, 9, 9, 9, 9, 9, -4], labels };
    await page
      .locator("axial3-demo")
      .evaluate((demo, given) => Reflect.set(demo, "problem", given), problem);
    const folder = project("workbook");
    await writeFile(join(folder, "plan.xlsx"), await downloaded(page, "Plan as XLSX"));
    // UTF-8, with text in quotes and numbers bare, and a file for each sheet.
    const filter = "csv:Text - txt - csv (StarCalc):44,34,76,1,,0,true,true,false,false,false,-1";
    const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
    spawnSync("soffice", [profile, "--headless", "--convert-to", filter, "plan.xlsx"], {
      cwd: folder,
      timeout: 120_000,
    });
    const sheet = (name) => readFile(join(folder, `plan-${name}.csv`), "utf8");
    assert.equal(
      await sheet("Plan"),
      `"A","B","C","Cost"\n"007","=A1","two\nlines",1.5\n"Ann","1 May","Юг",-4\n"Total",,,-2.5\n`,
    );
    assert.match(await sheet("Timetable"), /^"=A1","A 007",$/m);
    assert.match(await sheet("Rules"), /"Proved optimal/);
  },
);
