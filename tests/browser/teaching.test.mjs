import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { axial, eventually, open, press, standard, textOf } from "./harness.mjs";

const traces = JSON.parse(await readFile(new URL("../core/traces.json", import.meta.url), "utf8"));
const number = (text) => Number(text.replace("−", "-"));
const cell = (scope, row, column) =>
  scope
    .locator("tr")
    .nth(row + 1)
    .locator("td")
    .nth(column);

test("the numbers on screen are those of the reference traces", async (t) => {
  const page = await open(t);
  for (const { shape, costs, runs } of traces) {
    for (const { reading, pu, iterations } of runs) {
      const scene = { problem: { shape, costs }, reading, pu, at: 3, layer: 1 };
      await page
        .locator("axial3-demo")
        .evaluate((demo, settings) => void Object.assign(demo, settings), scene);
      const { cost, record, triples, scores } = iterations[2];
      for (const [layer, i, j] of triples.slice(0, 4)) {
        const reason = new RegExp(`\\(${i + 1}, ${j + 1}\\)`);
        await eventually(
          textOf(page, ".inside .position"),
          `Iteration 3, layer ${layer + 1} of ${shape[0]}`,
        );
        await eventually(textOf(page, ".reason"), reason);
        const won = cell(page.locator("figure.scores"), i, j);
        assert.match(await won.getAttribute("class"), /chosen/);
        assert.ok(Math.abs(number(await won.innerText()) - scores[layer]) <= 0.0501);
        await won.hover();
        await eventually(textOf(page, ".sum"), reason);
        const [, sum] = (await page.locator(".sum").innerText()).match(/=\s(\S+)\. Prob/);
        assert.ok(Math.abs(number(sum) - scores[layer]) <= 0.00501);
        if (layer === 0) {
          assert.deepEqual((await page.locator(".figure .value").allTextContents()).slice(1, 3), [
            `${cost}`,
            `${record}`,
          ]);
        }
        await press(page, "Next layer");
      }
    }
  }
});

test("stepping back and forward again gives the same screen", async (t) => {
  for (const n of [10, 40]) {
    const page = await open(t, `n=${n}&at=6&layer=2`, { viewport: { width: 1280, height: 2400 } });
    const screen = async () => {
      await eventually(textOf(page, ".inside .position"), `Iteration 6, layer 2 of ${n}`);
      await eventually(textOf(page, ".figure.optimum .note"), /^proved/);
      return page.locator(".run").evaluate(async (run) => {
        await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
        const panels = [...run.querySelectorAll(".figures, .inside, .assignment")];
        return [
          ...panels.map((panel) => panel.innerText),
          ...[...run.querySelectorAll("canvas")].map((canvas) => canvas.toDataURL()),
        ];
      });
    };
    const first = await screen();
    for (const name of ["Previous layer", "Previous layer", "Back"]) await press(page, name);
    await eventually(textOf(page, ".inside .position"), `Iteration 4, layer ${n} of ${n}`);
    for (const name of ["Next layer", "Step", "Next layer"]) await press(page, name);
    assert.ok((await screen()).every((part, place) => part === first[place]));
  }
});

test("a cell spells out its sum, by pointer and by keyboard, in a table and on a canvas", async (t) => {
  for (const n of [10, 100]) {
    const page = await open(t, `n=${n}&at=2&layer=3`);
    const report = axial.adaptive(axial.generate({ n, seed: 5 })).inspect(2, 2);
    const sum = (i, j) => {
      const terms = [report.R[i], report.S[j], report.scores[i * n + j]].map((value) =>
        value.toFixed(2).replace("-", "−"),
      );
      return new RegExp(
        `\\(${i + 1}, ${j + 1}\\).*= ${report.costs[i * n + j]}\\s−\\s${terms[0]}\\s−\\s${terms[1]}\\s=\\s${terms[2]}`,
      );
    };
    const [, i, j] = report.chosen;
    await page.locator("figure.costs .matrix").press(j > 0 ? "ArrowLeft" : "ArrowRight");
    await eventually(textOf(page, ".sum"), sum(i, j > 0 ? j - 1 : 1));
    const corner =
      n === 10 ? cell(page.locator("figure.scores"), 0, 0) : page.locator("figure.scores canvas");
    const edge = (await corner.boundingBox()).width * (n === 10 ? 0.5 : 0.0345);
    await corner.hover({ position: { x: edge, y: Math.min(edge, 15) } });
    await eventually(textOf(page, ".sum"), sum(0, 0));
    assert.match(
      await page.locator(".pseudocode [aria-current]").innerText(),
      /score the free cells/,
    );
  }
});

test("a guess at the next cell is judged against the algorithm's and the optimum", async (t) => {
  const page = await open(t);
  const turn = page.locator(".turn");
  const { chosen, earlier } = axial.adaptive(standard).inspect(1, 1);
  await cell(turn, earlier[0][1], 0).click();
  await turn.getByText("already used.").waitFor();
  const otherRow = [0, 1, 2].find((row) => row !== chosen[1] && row !== earlier[0][1]);
  await cell(turn, otherRow, chosen[2]).click();
  await turn.getByText(`The algorithm takes (${chosen[1] + 1}, ${chosen[2] + 1})`).waitFor();
  await cell(turn, chosen[1], chosen[2]).click();
  await turn.getByText("Right.").waitFor();
  await turn.getByText(`The optimum is ${axial.solve(standard).cost}.`).waitFor();
});

test("a whole assignment is scored, and the picks that lost the optimum are named", async (t) => {
  const page = await open(t);
  const turn = page.locator(".turn");
  const problem = { shape: [2, 2, 2], costs: [1, 6, 7, 2, 3, 8, 9, 20] };
  await page
    .locator("axial3-demo")
    .evaluate((demo, given) => Object.assign(demo, { problem: given }) && null, problem);
  await eventually(textOf(page, ".figure.optimum .value"), "5");
  await press(turn, "Build an assignment");
  await cell(turn, 0, 0).click();
  await cell(turn, 1, 1).click();
  await turn.getByText("Your total is 21; the optimum is 16 away (320%).").waitFor();
  await turn
    .getByText(
      "Layer 1: taking (1, 1) rather than (2, 2) moved the best total within reach from 5 to 21.",
    )
    .waitFor();
  await press(turn, "Start again");
  await cell(turn, 1, 1).click();
  await cell(turn, 0, 0).click();
  await turn.getByText("Your total is 5, which is optimal.").waitFor();
});

test("a geometric instance shows its triangles", async (t) => {
  const page = await open(t, "family=geometric&n=7&layer=3");
  await eventually(() => page.locator(".triangles path[class]").count(), 7);
  assert.equal(await page.locator(".triangles .earlier").count(), 2);
});

test("the Method view numbers its formulas as the paper does, and its example is live", async (t) => {
  const page = await open(t, "view=method");
  await page.getByText("Greedy (dashed) pays 21. The optimum (filled) is 5.").waitFor();
  await page.getByRole("slider").fill("2");
  await page.getByText("Greedy (dashed) pays 3. The optimum (filled) is 3.").waitFor();
  const numbers = await page.locator(".formula:has(math) > span").allTextContents();
  assert.deepEqual(
    numbers,
    Array.from({ length: 12 }, (_, place) => `(${place + 1})`),
  );
});

test("Next line walks the pseudocode through a layer and into the next iteration", async (t) => {
  const page = await open(t, "n=2");
  const lit = async () =>
    `${await page.locator(".inside .position").innerText()} ${(await page.locator(".pseudocode [aria-current]").getAttribute("class")).split(" ")[0]}`;
  const walk = [
    [1, 1, "update"],
    [1, 2, "score"],
    [1, 2, "take"],
    [1, 2, "update"],
    [1, 2, "record"],
    [2, 1, "outlook"],
  ];
  for (const [iteration, layer, line] of walk) {
    await press(page, "Next line");
    await eventually(lit, `Iteration ${iteration}, layer ${layer} of 2 ${line}`);
  }
});

test("a named instance is explained under its names, and forbidden cells stay blank", async (t) => {
  const page = await open(t, "example=crew");
  await eventually(textOf(page, ".reason"), /crew, \w+ \(\d, \d\)/);
  // The last layer is still uniform: its first row has allowed cells, and its last has none.
  const opacities = () =>
    page
      .locator("axial3-multiples canvas")
      .evaluate((canvas) =>
        [30, 165].map(
          (y) => canvas.getContext("2d").getImageData(4 * 170 + 15, y, 1, 1).data[3] > 0,
        ),
      );
  await eventually(opacities, [true, false]);
});
