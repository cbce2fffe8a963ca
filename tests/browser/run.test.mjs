import assert from "node:assert/strict";
import { test } from "node:test";
import { pageFile } from "../support/browsers.mjs";
import {
  axial,
  eventually,
  expectedFigures,
  figures,
  open,
  press,
  server,
  standard,
  textOf,
  type,
  upload,
} from "./harness.mjs";

const iterationShown = async (page) =>
  Number.parseInt((await textOf(page, ".position")()).replace(",", ""), 10);

for (const [name, address] of [
  ["HTTP", server.site],
  ["file://", pageFile],
]) {
  test(`step, play, pause, back and a change in mid-run, over ${name}, with no request`, async (t) => {
    const requests = [];
    const before = (page) =>
      page.context().on("request", (request) => requests.push(request.url()));
    const page = await open(t, address, { before });
    await eventually(figures(page), expectedFigures(standard, 1));
    assert.ok(
      (await page
        .locator(".plot")
        .boundingBox()
        .then(({ y, height }) => y + height)) <= 800,
    );

    await press(page, "Step");
    await eventually(figures(page), expectedFigures(standard, 2));
    await press(page, "Play");
    await eventually(async () => (await iterationShown(page)) >= 5, true);
    await press(page, "Pause");
    const at = await page.locator("axial3-demo").evaluate((demo) => demo.at);
    await press(page, "Back");
    await eventually(figures(page), expectedFigures(standard, at - 1));

    await page.getByRole("slider", { name: "Iteration", exact: true }).fill("31");
    await page.getByRole("slider", { name: "Learning rate" }).fill("0.1");
    await eventually(figures(page), expectedFigures(standard, 31, { pu: 0.1 }));
    await page.getByLabel("Reading").selectOption("printed");
    await press(page, "Run to end");
    await eventually(figures(page), expectedFigures(standard, 50, { pu: 0.1, reading: "printed" }));
    await press(page, "Reset");
    await eventually(() => iterationShown(page), 1);
    assert.deepEqual(
      requests.filter((url) => !/^(blob|data):/.test(url)),
      [address],
    );
  });
}

test("a wrong value gets a message beside its field, and the run stays", async (t) => {
  const page = await open(t, "at=7");
  const wrong = [
    ["n", "257", /from 1 to 256/],
    ["Seed", "1.5", /Seed must be a whole number/],
    ["pu", "0", /above 0 and at most 1/],
    ["Iterations", "100001", /100,000/],
    ["Min", "200", /no greater than Max/],
  ];
  for (const [label, text, message] of wrong) {
    await type(page, label, text);
    await page.locator(".fault", { hasText: message }).waitFor();
    await eventually(figures(page), expectedFigures(standard, 7));
  }
  await type(page, "n", "6");
  await eventually(figures(page), expectedFigures(axial.generate({ n: 6, seed: 5 }), 1));
  assert.equal(await page.getByText(/from 1 to 256/).count(), 0);
});

test("a long run shows progress and stops where it is", async (t) => {
  const page = await open(t, "n=150&pu=0.001&iterations=100000");
  await press(page, "Run to end");
  await page.locator(".transport progress").waitFor();
  await eventually(async () => (await iterationShown(page)) > 3, true);
  await press(page.locator(".transport"), "Stop");
  await page.locator(".transport progress").waitFor({ state: "detached" });
  const at = await page.locator("axial3-demo").evaluate((demo) => demo.at);
  assert.ok(at < 100000);
  await eventually(() => iterationShown(page), at);
});

test("the chart has a read-out, a zoom, a table and a pinned run", async (t) => {
  const page = await open(t, "at=50");
  const run = axial.adaptive(standard);
  run.advance(50);
  const { costs, records } = run.history();
  const box = await page.locator(".u-over").boundingBox();
  const x = (iteration) => box.x + ((iteration - 0.5) / 50) * box.width;
  await page.mouse.move(x(12), box.y + 90);
  await eventually(
    textOf(page, ".readout"),
    new RegExp(`Iteration 12\\D+${costs[11]}\\D+${records[11]}$`),
  );

  await press(page, "Pin this run");
  await type(page, "pu", "0.2");
  await page.getByText("Pinned").waitFor();
  await page.mouse.move(x(10.5), box.y + 90);
  await page.mouse.down();
  await page.mouse.move(x(19.5), box.y + 90, { steps: 3 });
  await page.mouse.up();
  await press(page, "Table");
  const other = axial.adaptive(standard, { pu: 0.2 }).advance(10);
  const firstRow = () =>
    page.locator(".chart-table tbody tr").first().locator("th, td").allTextContents();
  await eventually(firstRow, [10, records[9], other.cost, other.record].map(String));
  assert.equal(await page.locator(".chart-table tbody tr").count(), 11);
  await press(page, "Show all");
  await eventually(() => page.locator(".chart-table tbody tr").count(), 50);
});

test("the assignment table switches between greedy, this iteration, record and best", async (t) => {
  const page = await open(t, "at=20");
  const run = axial.adaptive(standard);
  const expected = {
    "This iteration": run.advance(20),
    Record: run.best(),
    Greedy: axial.greedy(standard),
    Best: axial.solve(standard),
  };
  for (const [name, { triples }] of Object.entries(expected)) {
    await press(page.locator(".assignment"), name);
    const cells = triples.flatMap(([k, i, j]) => [
      k + 1,
      i + 1,
      j + 1,
      standard.costs[100 * k + 10 * i + j],
    ]);
    await eventually(() => page.locator(".triples tbody td").allTextContents(), cells.map(String));
  }
});

test("an unproved optimum is a band, and the search can be stopped and continued", async (t) => {
  const page = await open(t, "n=90&min=0&max=999999");
  const optimum = page.locator(".figure.optimum");
  await eventually(
    () => page.locator(".plot").getAttribute("aria-label"),
    /not proved: bound [\d,]+, best [\d,]+/,
  );
  await press(optimum, "Keep searching");
  await press(page, "Step");
  await eventually(() => iterationShown(page), 2);
  await press(optimum, "Stop");
  await optimum.getByText("Keep searching").waitFor();
});

test("infeasibility is said in words, with the index that has no cell", async (t) => {
  const page = await open(t);
  await upload(page, "closed.json", "[[[1,2],[3,4]],[[null,null],[null,null]]]");
  await page.getByText("No full assignment exists: Layer 2 has no allowed cell.").waitFor();
  await eventually(figures(page), ["—", "—", "—", "—"]);
});

test("without workers the same numbers come from the main thread", async (t) => {
  const before = (page) => page.addInitScript("delete window.Worker");
  const page = await open(t, "at=9", { before });
  await eventually(figures(page), expectedFigures(standard, 9));
  assert.equal(page.workers().length, 0);
});

test("a browser that cannot run the wasm is told so", async (t) => {
  const before = (page) => page.addInitScript("delete window.Worker; delete window.WebAssembly");
  const page = await open(t, "", { before });
  await page.getByText(/This browser is too old/).waitFor();
});

test("the range can be moved up, lower end first", async (t) => {
  const page = await open(t);
  await type(page, "Min", "200");
  await type(page, "Max", "300");
  await eventually(
    figures(page),
    expectedFigures(axial.generate({ n: 10, seed: 5, min: 200, max: 300 }), 1),
  );
  assert.equal((await page.locator(".side .fault").allTextContents()).join(""), "");
});

test("a pin stays with its generated instance, and goes with one's own", async (t) => {
  const page = await open(t, "at=20");
  await press(page, "Pin this run");
  await press(page, "New instance");
  await page.getByText(/Pinned.*another instance/).waitFor();
  await press(page, "Unpin");
  await page.getByLabel("Examples").selectOption("timetable");
  await page.getByText("Proved optimal").waitFor();
  await press(page, "Pin this run");
  await page.getByLabel("Language").selectOption("ru");
  await page.getByText("Закреплённый рекорд").waitFor();
  await press(page, "Новая задача");
  await page.getByRole("button", { name: "Закрепить" }).waitFor();
});
