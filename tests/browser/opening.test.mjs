// What starts, and when.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { test } from "node:test";
import { miscompile } from "../support/miscompile.mjs";
import { hostPage } from "../support/server.mjs";
import {
  axial,
  downloaded,
  eventually,
  expectedFigures,
  figures,
  open,
  press,
  server,
  standard,
  textOf,
  upload,
} from "./harness.mjs";

const script = `<script src="${server.site}axial3-element.js"></script>`;
const figure = (more = "") =>
  `<axial3-demo panels="transport,figures,chart" ${more}></axial3-demo>`;
const gap = `<div style="height:2000px"></div>`;
const withElements = (t, body, options) => open(t, server.put(hostPage(script + body)), options);
const started = (page) => () =>
  page
    .locator("axial3-demo")
    .evaluateAll((demos) => demos.map(({ app }) => Number(app.started)).join(""));

function countCompilations() {
  window.compilations = 0;
  const { compile } = WebAssembly;
  WebAssembly.compile = (bytes) => {
    window.compilations++;
    return compile(bytes);
  };
}
const counting = { before: (page) => page.addInitScript(countCompilations) };

test("of eight elements only those in sight start, and the wasm is compiled once", async (t) => {
  const eight = Array.from({ length: 8 }, (_, place) => figure(`seed="${place}"`));
  const page = await withElements(t, eight.join(""), counting);
  await eventually(() => page.workers().length, 4);
  assert.equal(await started(page)(), "11000000");

  const last = page.locator("axial3-demo").last();
  assert.match(await textOf(last, ".dormant")(), /starts when it comes into view/);
  await last.scrollIntoViewIfNeeded();
  await eventually(figures(last), expectedFigures(axial.generate({ n: 10, seed: 7 }), 1));
  assert.match(await started(page)(), /^110000.1$/);
  assert.equal(await page.evaluate("compilations"), 1);
  // No worker holds the wasm's text, so none can have compiled it.
  for (const worker of page.workers()) {
    const text = await page.evaluate(async (url) => (await fetch(url)).text(), worker.url());
    assert.doesNotMatch(text, /[\w+/]{1000}/);
  }
});

test("the page's first worker compiles for all, and only a file's worker holds the readers", async (t) => {
  const addresses = [];
  const page = await open(t, "", {
    before(opening) {
      opening.on("worker", (worker) => addresses.push(worker.url()));
      return counting.before(opening);
    },
  });
  await eventually(figures(page), expectedFigures(standard, 1));
  await upload(page, "costs.txt", "2\n1 6 7 2 3 8 9 20");
  await eventually(textOf(page, ".standing .total b"), "5");
  const holds = async (url) => {
    const text = await (await fetch(url)).text();
    return [/[\w+/]{1000}/.test(text) && "wasm", text.includes("NUMPY") && "readers"].filter(
      Boolean,
    );
  };
  const held = await Promise.all(addresses.map((url) => page.evaluate(holds, url)));
  assert.deepEqual(held, [["wasm"], [], ["readers"]]);
  assert.equal(await page.evaluate("compilations"), 0);
});

test("an element out of sight starts when a script turns to it", async (t) => {
  const tags = [...Array(7).fill(figure()), figure("hidden"), figure(`loading="eager"`)];
  const page = await withElements(t, gap + tags.join(""));
  assert.equal(await started(page)(), "000000011");
  const answers = await page.locator("axial3-demo").evaluateAll(async (demos) => {
    const heard = (demo, on = document) =>
      new Promise((resolve) =>
        on.addEventListener("axial3-solve", ({ target, detail }) => {
          if (target === demo) resolve(detail.cost);
        }),
      );
    demos[0].theme = "dark";
    demos[1].play();
    demos[2].n = 1;
    demos[3].problem = { shape: [1, 1, 1], costs: [7] };
    const stepped = demos[4].step().then(({ iteration }) => iteration);
    return Promise.all([heard(demos[2]), heard(demos[3]), stepped, heard(demos[5], demos[5])]);
  });
  assert.deepEqual(answers.slice(0, 3), [axial.generate({ n: 1, seed: 5 }).costs[0], 7, 2]);
  assert.equal(await started(page)(), "011111011");
});

test("so it does for a script that follows its tag, or comes before its definition", async (t) => {
  const act = `<script>
    const [first, second] = document.querySelectorAll("axial3-demo");
    first.n = 4;
    second.setAttribute("loading", "eager");
  </script>`;
  const body = gap + figure().repeat(3) + act;
  for (const html of [script + body, body + script])
    await eventually(started(await open(t, server.put(hostPage(html)))), "110");
});

test("Tab stops at an element that has not started, and then goes into it", async (t) => {
  const page = await withElements(
    t,
    `<a href="#">Top</a>${gap}${figure().repeat(2)}<a href="#">End</a>`,
  );
  await page.getByRole("link", { name: "Top" }).press("Tab");
  const first = page.locator("axial3-demo").first();
  await eventually(figures(first), expectedFigures(standard, 1));
  assert.equal(await first.locator(".sheet:focus").count(), 1);
  await page.keyboard.press("Tab");
  assert.equal(await first.locator(".transport :focus").count(), 1);
});

test("elements that nobody has seen are printed whole, and then get their workers", async (t) => {
  const tags = [
    `<axial3-demo at="9"></axial3-demo>`,
    `<axial3-demo view="learn" figure="rivals"></axial3-demo>`,
  ];
  const watch = `<script>addEventListener("afterprint", () => {
    const all = (selector) => [...document.querySelectorAll("axial3-demo")].map(
      (demo) => [...demo.shadowRoot.querySelectorAll(selector)].map((part) => part.textContent));
    window.printed = [all(".figure .value")[0], all("canvas").map(({ length }) => length)];
  })</script>`;
  const page = await withElements(t, watch + gap + tags.join(""));
  await page.evaluate(() => new Promise(requestIdleCallback));
  await page.pdf();
  assert.deepEqual(await page.evaluate("printed"), [expectedFigures(standard, 9), [2, 1]]);
  await eventually(() => page.workers().length, 4);
});

test("a page's only element starts wherever it is", async (t) => {
  const page = await withElements(t, gap + figure());
  await eventually(figures(page), expectedFigures(standard, 1));
});

test("the page, and a copy of its copy, read files where workers are forbidden", async (t) => {
  const headers = {
    "content-security-policy":
      "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; img-src data:",
  };
  let html = await readFile(new URL("../../dist/index.html", import.meta.url));
  for (let generation = 0; generation < 3; generation++) {
    const page = await open(t, server.put(html, headers), { allow: /Content.Security.Policy/ });
    await eventually(figures(page), expectedFigures(standard, 1));
    await press(page, "Share");
    html = await downloaded(page, "Download an offline copy (HTML)");
    await page.keyboard.press("Escape");
    const file = { name: "costs.txt", mimeType: "", buffer: Buffer.from("2\n1 6 7 2 3 8 9 20") };
    await press(page, "Solve");
    await page.locator("input[type=file]").setInputFiles(file);
    await eventually(textOf(page, ".standing .total b"), "5");
    assert.equal(page.workers().length, 0);
  }
});

test("a browser that computes wrongly, or is too old, is told so and shown no numbers", async (t) => {
  const tooOld = () => delete window.DecompressionStream;
  for (const [fault, message] of [
    [miscompile, /got a known calculation wrong/],
    [tooOld, /too old/],
  ]) {
    const page = await withElements(t, figure(), { before: (tab) => tab.addInitScript(fault) });
    await eventually(textOf(page, "p[role=alert]"), message);
    assert.deepEqual(await figures(page)(), []);
    await eventually(() => page.workers().length, 0);
  }
});

test("small numbers, which are written without Intl, are written as it would", async (t) => {
  for (const lang of ["en", "ru"]) {
    const page = await open(t, `lang=${lang}`);
    const differing = await page.locator("axial3-demo").evaluate(({ app }, code) => {
      const values = [0, 1, 7, 99, 999, 1000, 1001, 9999, 10_000, 123_456].flatMap((whole) =>
        [0, 0.5, 0.05, 0.125, 0.000001, 0.1234567].map((part) => whole + part),
      );
      const { format } = new Intl.NumberFormat(code, { maximumSignificantDigits: 13 });
      return values.filter((value) => app.store.language.number(value) !== format(value));
    }, lang);
    assert.deepEqual(differing, []);
  }
});

test("where a module cannot be sent between threads, the engines run on the main one", async (t) => {
  const refuse = `for (const port of [globalThis.Worker?.prototype, self.document ? {} : self]) {
    const { postMessage } = port;
    port.postMessage = function (message, ...rest) {
      if ((message?.compiled ?? message) instanceof WebAssembly.Module) throw new Error("No");
      postMessage.call(this, message, ...rest);
    };
  }`;
  const inWorkersToo = `${refuse}; const Plain = Blob;
    Blob = function (parts, options) { return new Plain([${JSON.stringify(refuse)}, ...parts], options); };`;
  for (const where of ["", server.put(hostPage(script + figure()))]) {
    const page = await open(t, where, { before: (tab) => tab.addInitScript(inWorkersToo) });
    await eventually(figures(page), expectedFigures(standard, 1));
    await eventually(() => page.workers().length, 0);
  }
});

test("an engine that failed to open an instance opens the next", async (t) => {
  const page = await open(t);
  const outcomes = await page.locator("axial3-demo").evaluate(async ({ app }) => {
    const engine = await app.run.session.engine;
    const tried = [0, 3].map((n) => engine.openInstance({ recipe: { n } }));
    return (await Promise.allSettled(tried)).map(({ status }) => status);
  });
  assert.deepEqual(outcomes, ["rejected", "fulfilled"]);
});
