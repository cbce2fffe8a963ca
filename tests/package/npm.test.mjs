import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { build, preview } from "vite";
import { launchChromium } from "../support/browsers.mjs";
import { root } from "../support/server.mjs";
import { project, repository, run } from "./workspace.mjs";

const problem = "{ shape: [2, 2, 2], costs: [1, 6, 7, 2, 3, 8, 9, 20] }";
const files = {
  "package.json": `{ "type": "module" }`,
  "use.ts": `import { load, type Problem, type Solution } from "axial3";
    const problem: Problem = ${problem};
    const axial = await load();
    const solution: Solution = axial.solve(problem, { timeLimit: 5 });
    const [read] = await axial.read(axial.write(problem, { format: "json" }));
    // @ts-expect-error
    const wrong = () => axial.adaptive(problem, { reading: "other" });
    console.log(solution.status, solution.cost, read.source.format);`,
  "costs.txt": "2\n1 6 7 2 3 8 9 20\n",
  "index.html": `<axial3-demo panels="figures"></axial3-demo><script type="module" src="./main.js"></script>`,
  "main.js": `import { load } from "axial3";
    import "axial3/element";
    document.querySelector("axial3-demo").problem = ${problem};
    load().then((axial) => { document.title = axial.solve(${problem}).cost; });`,
};

async function checkInstalled(t, name, source) {
  const folder = project(name, files);
  run(folder, "npm", "install", "--no-audit", "--no-fund", source);
  run(
    folder,
    join(root, "node_modules/.bin/tsc"),
    "--strict",
    "--module",
    "nodenext",
    "--target",
    "es2022",
    "use.ts",
  );
  assert.equal(run(folder, "node", "use.js"), "optimal 5 axial3\n");
  const command = (...words) => run(folder, join(folder, "node_modules/.bin/axial3"), ...words);
  assert.equal(JSON.parse(command("costs.txt", "--json")).cost, 5);
  assert.equal(command("--version"), run(root, "node", "-p", "require('./package.json').version"));
  assert.ok(readdirSync(join(folder, "node_modules/axial3/dist")).includes("index.html"));

  const settings = { root: folder, configFile: false, logLevel: "error" };
  await build(settings);
  const site = await preview({ ...settings, preview: { host: "127.0.0.1", port: 0 } });
  const browser = await launchChromium();
  t.after(() => Promise.all([browser.close(), site.close()]));
  const page = await browser.newPage();
  await page.goto(site.resolvedUrls.local[0]);
  await page.locator(".figure.optimum .value", { hasText: /^5$/ }).waitFor();
  await page.waitForFunction("document.title === '5'");
}

test("the packed package has types and the command, runs in Node and bundles in Vite", async (t) => {
  const folder = project("tarball");
  run(root, "npm", "pack", "--pack-destination", folder);
  await checkInstalled(t, "from-pack", join(folder, readdirSync(folder)[0]));
});

test("so does the package built from a git URL", (t) =>
  checkInstalled(t, "from-git", `git+file://${repository()}`));

test("the page is at most 400 KB gzipped, and carries its licence notices", () => {
  const page = readFileSync(join(root, "dist/index.html"));
  assert.ok(gzipSync(page).length <= 400_000, `${gzipSync(page).length} bytes`);
  for (const name of ["lit-html", "uplot", "comlink", "papaparse", "Emscripten"])
    assert.match(`${page}`, new RegExp(`== [^\\\\]*${name}`));
});
