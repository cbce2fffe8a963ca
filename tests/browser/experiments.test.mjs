import assert from "node:assert/strict";
import { test } from "node:test";
import { axial, downloaded, eventually, open, press, textOf, type } from "./harness.mjs";

const small = "view=experiments&sizes=10,14&trials=30&seed=7&optimum=1";
const done = (page) => page.getByText(/Done in/).waitFor({ timeout: 120_000 });
const withCores = (count) => (page) =>
  page.addInitScript(
    `Object.defineProperty(navigator, "hardwareConcurrency", { value: ${count} })`,
  );

test("the tables hold the API's means, for any number of workers", async (t) => {
  const exported = [];
  for (const cores of [1, 3]) {
    const page = await open(t, small, { before: withCores(cores) });
    await press(page, "Run all");
    await done(page);
    const tables = ["Table 1. Greedy against adaptive as CSV", "Table 3. The effect of pᵤ as CSV"];
    exported.push(
      [await downloaded(page, tables[0]), await downloaded(page, tables[1])].map(String),
    );

    const columns = [[], [], [], [], []];
    for (let seed = 7; seed < 37; seed++) {
      const problem = axial.generate({ n: 10, seed });
      const run = axial.adaptive(problem, { pu: 0.1 });
      const values = [
        axial.greedy(problem).cost,
        ...[10, 50, 100].map((t) => run.seek(t).record),
        axial.solve(problem).cost,
      ];
      for (const [column, value] of values.entries()) columns[column].push(value);
      run.dispose();
    }
    const expected = columns.map((values) => {
      const mean = values.reduce((a, b) => a + b) / 30;
      const deviation = Math.sqrt(values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / 29);
      return `${mean.toFixed(1)} ± ${((2.04523 * deviation) / Math.sqrt(30)).toFixed(1)}`;
    });
    const firstRow = page.locator(".table-1 tbody tr").first();
    assert.deepEqual(await firstRow.locator(".measured").allTextContents(), expected);
    assert.match(
      await firstRow.innerText(),
      /paper 103.*paper 56.*paper 43.*paper 40.*30 of 30 proved/s,
    );
  }
  assert.deepEqual(exported[0], exported[1]);
});

test("verdicts follow the run, and everything exports", async (t) => {
  const page = await open(t, small);
  const verdict = (claim) => textOf(page, `[data-claim=${claim}] .badge`);
  await eventually(verdict("everyPu"), /Not tested/);
  await press(page, "Run all");
  await done(page);
  await eventually(verdict("everyPu"), /Confirmed/);
  await eventually(verdict("longRuns"), /Not reproduced/);
  assert.ok((await page.locator(".table-3 .best").count()) >= 6);
  assert.match(await page.locator(".table-3 tbody tr").first().innerText(), /paper 72 †/);

  const latex = `${await downloaded(page, "Table 3. The effect of pᵤ as LaTeX")}`;
  assert.match(
    latex,
    /\\begin\{tabular\}\{lrrrrrr\}.*\$p_u\$ & 5 iterations.*\\textbf\{[\d.]+ \$\\pm\$ [\d.]+\} \[\d+\]/s,
  );
  const png = await downloaded(page, "Figure 3. Mean curves by pᵤ as PNG");
  assert.equal(png.toString("latin1", 1, 4), "PNG");
  assert.match(
    `${await downloaded(page, "Figure 2. One run, with and without the record as SVG")}`,
    /^<svg.*Greedy \d+/s,
  );

  // On triangles greedy is not far behind, so the first claim must now fail.
  await page.getByLabel("Family").selectOption("geometric");
  await page.getByText(/settings have changed/).waitFor();
  await press(page, "Run: Table 1. Greedy against adaptive");
  await eventually(verdict("ratio"), /Not reproduced/);
  assert.doesNotMatch(await page.locator(".table-1 table").innerText(), /paper/);
});

test("an experiment fills in as it goes, stops, frees its workers and runs again", async (t) => {
  const page = await open(t, "view=experiments&sizes=100&trials=5000");
  await page.getByText("The paper's 94 is impossible.").waitFor();
  await eventually(() => page.workers().length, 2);
  await press(page, "Run: Table 1. Greedy against adaptive");
  await eventually(textOf(page, ".table-1 .measured"), /±/);
  await press(page, "Stop");
  await page.getByText("Stopped.").waitFor();
  await eventually(() => page.workers().length, 2);

  await type(page, "Sizes", "6");
  await type(page, "Trials", "10");
  await press(page, "Run all");
  await done(page);
  assert.match(
    await page.locator(".table-2 tbody").innerText(),
    /^6×6×6(\s+[\d.]+ ± [\d.]+){4}\s*$/,
  );
});
