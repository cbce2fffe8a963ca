// The main flow in every kind of host, in three browsers. It uses only what their drivers have in
// common.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { axial, eventually, expectedFigures, server, standard } from "../browser/harness.mjs";
import { launchChromium, launchFirefox, pageFile } from "../support/browsers.mjs";
import { needing } from "../support/programs.mjs";
import { hostPage, serve } from "../support/server.mjs";
import { launchWebKit } from "../support/webkit.mjs";

const host = await serve({ "/reveal/": "node_modules/reveal.js/dist" });
after(() => host.close());

function driver(frame, index = 0) {
  const inDemo = (code) =>
    `((demo) => demo?.shadowRoot && (${code}))(document.querySelectorAll("axial3-demo")[${index}])`;
  const all = (selector) => `[...demo.shadowRoot.querySelectorAll("${selector}")]`;
  const read = (code) => () => frame.evaluate(inDemo(code));
  return {
    read,
    figures: read(`${all(".figure .value")}.map((node) => node.textContent)`),
    async press(name) {
      const find = `${all("button")}.find((button) => button.textContent.trim() === "${name}")`;
      await eventually(read(`Boolean(${find})`), true);
      await (await frame.evaluateHandle(inDemo(find))).asElement().click();
    },
  };
}

async function mainFlow(demo, problem = standard) {
  await eventually(demo.read("(demo.scrollIntoView(), true)"), true);
  await eventually(demo.figures, expectedFigures(problem, 1));
  await demo.press("Step");
  await eventually(demo.figures, expectedFigures(problem, 2));
  await demo.press("Play");
  await eventually(demo.read("demo.at > 3"), true);
  await demo.press("Pause");
  await demo.press("Run to end");
  await demo.press("Back");
  await eventually(demo.figures, expectedFigures(problem, 49));
  assert.equal(await demo.read(`demo.shadowRoot.querySelectorAll(".notice").length`)(), 0);
}

async function innerFrame(page) {
  if (page.inner) return page.inner;
  const find = () => page.frames().find((frame) => frame.url().includes("/course/axial3/"));
  await eventually(() => Boolean(find()), true);
  return find();
}

const figure = `panels="transport,figures,chart"`;
const script = `<script src="${server.site}axial3-element.js"></script>`;
const sandboxed = (attribute) =>
  `<iframe ${attribute}="${server.site}#panels=transport,figures,chart" sandbox="allow-scripts" width="900" height="560"></iframe>`;

const flows = {
  async "top level"(page) {
    await page.goto(server.site);
    await mainFlow(driver(page));
  },
  async "file://"(page) {
    await page.goto(pageFile);
    await mainFlow(driver(page));
  },
  async "a cross-origin sandboxed frame"(page) {
    await page.goto(host.put(hostPage(sandboxed("src"))));
    await mainFlow(driver(await innerFrame(page)));
  },
  async "two elements"(page) {
    await page.goto(
      host.put(
        hostPage(
          `${script}<axial3-demo ${figure}></axial3-demo><axial3-demo ${figure} n="7"></axial3-demo>`,
        ),
      ),
    );
    await mainFlow(driver(page, 1), axial.generate({ n: 7, seed: 5 }));
    await mainFlow(driver(page, 0));
    assert.equal(await driver(page, 1).read("demo.at")(), 49);
  },
  async "a reveal.js deck"(page) {
    const slides = [`<axial3-demo ${figure}></axial3-demo>`, sandboxed("data-src"), "The end"];
    const deck = `<link rel="stylesheet" href="/reveal/reveal.css"><script src="/reveal/reveal.js"></script>${script}
      <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
      <script>Reveal.initialize({ transition: "none" })</script>`;
    await page.goto(host.put(hostPage(deck)));
    const element = driver(page);
    await mainFlow(element);
    await page.keyboard.press("ArrowLeft");
    await eventually(element.figures, expectedFigures(standard, 48));
    assert.equal(await page.evaluate("Reveal.getIndices().h"), 0);
    await element.read("(demo.iterations = 9000) && demo.play()")();
    await page.evaluate("Reveal.next()");
    await eventually(element.read("demo.playing"), false);

    await mainFlow(driver(await innerFrame(page)));
  },
};

// Each view with its own packed parts: the Russian, the formulas, and the readers' worker.
flows["the other views"] = async (page) => {
  const demo = driver(page);
  const shows = (selector) =>
    demo.read(`demo.shadowRoot.querySelector("${selector}")?.textContent`);
  await page.goto(`${server.site}#view=learn&lang=ru`);
  await eventually(demo.read(`demo.shadowRoot.querySelectorAll("math").length > 10`), true);
  await demo.read(`Object.assign(demo, { view: "solve", lang: "en" }) && true`)();
  await demo.read(`void demo.app.importer.open("2\\n1 6 7 2 3 8 9 20")`)();
  await eventually(shows(".standing .total b"), "5");
};

for (const [name, launch, ...others] of [
  ["Chromium", () => launchChromium({ whole: true })],
  ["Firefox", launchFirefox],
  ["WebKitGTK", launchWebKit, "Xvfb"],
]) {
  test(name, needing(name, ...others), async (all) => {
    const browser = await launch();
    all.after(() => browser.close());
    for (const [where, flow] of Object.entries(flows)) {
      await all.test(where, async (t) => {
        const page = await browser.newPage();
        t.after(() => page.close());
        const errors = [];
        page.on("pageerror", (error) => errors.push(error.message));
        page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
        await flow(page);
        assert.deepEqual(errors, []);
      });
    }
  });
}
