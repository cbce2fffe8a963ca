import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { pathToFileURL } from "node:url";
import { launchChromium, pageFile } from "../support/browsers.mjs";
import { root } from "../support/server.mjs";
import { median, ms, printTable } from "./measure.mjs";

const viewport = { width: 1280, height: 800 };

async function firstChart(browser) {
  const page = await browser.newPage({ viewport });
  await page.addInitScript(() => {
    window.painted = new Promise((resolve) => {
      addEventListener("axial3-step", () =>
        requestAnimationFrame(() => setTimeout(() => resolve(performance.now()))),
      );
    });
  });
  // The new tab's own start-up is not the page's.
  await sleep(1000);
  await page.goto(pageFile);
  const milliseconds = await page.evaluate("window.painted");
  await page.close();
  return milliseconds;
}

// What the browser and the machine take for a page of one word.
async function emptyPage(browser) {
  const file = join(root, "build/empty.html");
  writeFileSync(
    file,
    "<p>Word</p><script>painted = new Promise((done) => requestAnimationFrame(() => setTimeout(() => done(performance.now()))))</script>",
  );
  const page = await browser.newPage({ viewport });
  await sleep(1000);
  await page.goto(pathToFileURL(file).href);
  const milliseconds = await page.evaluate("window.painted");
  await page.close();
  return milliseconds;
}

async function longTasks(browser, settings) {
  const page = await browser.newPage({ viewport });
  await page.goto(`${pageFile}#iterations=100000&speed=1000&${settings}`);
  await page.locator(".pane canvas").first().waitFor();
  const tasks = await page.locator("axial3-demo").evaluate(async (demo) => {
    const long = [];
    new PerformanceObserver((list) =>
      long.push(...list.getEntries().map(({ duration }) => duration)),
    ).observe({ type: "longtask" });
    demo.play();
    await new Promise((resolve) => setTimeout(resolve, 5000));
    return { long, reached: demo.at };
  });
  await page.close();
  return tasks;
}

// All of the renderer's memory, the workers' wasm included.
async function memoryAfterChanges(browser, counts) {
  const page = await browser.newPage({ viewport });
  await page.goto(`${pageFile}#n=30`);
  const [inPage, inBrowser] = [
    await page.context().newCDPSession(page),
    await browser.newBrowserCDPSession(),
  ];
  const readings = [];
  for (const count of counts) {
    await page.locator("axial3-demo").evaluate(async (demo, last) => {
      while (demo.seed < last) {
        demo.seed += 1;
        await new Promise((resolve) =>
          demo.addEventListener("axial3-solve", resolve, { once: true }),
        );
      }
    }, 5 + count);
    await inPage.send("HeapProfiler.collectGarbage");
    await sleep(1000);
    const { processInfo } = await inBrowser.send("SystemInfo.getProcessInfo");
    const renderers = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => id);
    const sizes = `${execFileSync("ps", ["-o", "rss=", "-p", renderers.join()])}`
      .trim()
      .split(/\s+/);
    const { usedSize } = await inPage.send("Runtime.getHeapUsage");
    readings.push([Math.max(...sizes.map(Number)) / 1024, usedSize / 2 ** 20]);
  }
  await page.close();
  return readings;
}

export async function benchPage(_, { quick }) {
  const browser = await launchChromium();
  const openings = [];
  for (let run = 0; run < (quick ? 3 : 7); run++)
    openings.push([await firstChart(browser), await emptyPage(browser)]);
  const [chart, empty] = [0, 1].map((which) => median(openings.map((pair) => pair[which])));
  const plays = [];
  for (const settings of [
    "n=100&tab=picture&rivals=shuffled,grasp",
    "n=100&tab=inside&schedule=harmonic",
    "n=100&tab=layers",
    "n=256&tab=picture",
  ]) {
    const { long, reached } = await longTasks(browser, settings);
    plays.push([
      `Main-thread tasks over 50 ms in 5 s of play, ${settings} (${reached} iterations)`,
      long.map(ms).join(", ") || "none",
    ]);
  }
  const counts = quick ? [20, 50, 100] : [100, 500, 1000, 2000];
  const memory = await memoryAfterChanges(browser, counts);
  printTable(
    `The page, in Chromium ${browser.version()}`,
    ["What", "Measured"],
    [
      [
        "First chart painted, from opening the file",
        `${ms(chart)}; a page of one word takes ${ms(empty)}`,
      ],
      ...plays,
      [
        `The tab's memory after ${counts.join(", ")} changes of instance at n = 30`,
        `${memory.map(([tab]) => tab.toFixed(0)).join(", ")} MB`,
      ],
      [
        "Of that, the page's JavaScript heap",
        `${memory.map(([, heap]) => heap.toFixed(1)).join(", ")} MB`,
      ],
    ],
  );
  await browser.close();
}
