// The Share dialog's snippets in a self-contained document, which is how Quarto makes one too.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { promisify } from "node:util";
import {
  axial,
  downloaded,
  eventually,
  expectedFigures,
  figures,
  open,
  press,
  server,
} from "../browser/harness.mjs";
import { needing } from "../support/programs.mjs";
import { project, run } from "../support/workspace.mjs";

const options = needing("Chromium", "Pandoc");
const scene = expectedFigures(axial.generate({ n: 6, seed: 8 }), 7);

async function sharing(t) {
  const page = await open(t, "n=6&seed=8&at=7");
  await press(page, "Share");
  return page;
}

async function snippet(t, form) {
  const dialog = (await sharing(t)).getByRole("dialog");
  await press(dialog, form);
  return dialog.getByRole("textbox", { name: form }).inputValue();
}

async function rendered(t, name, html, files = {}) {
  const markdown = `---\ntitle: Lesson\n---\n\n\`\`\`{=html}\n${html}\n\`\`\`\n`;
  const cwd = project(name, { "lesson.md": markdown, ...files });
  const modern = run(cwd, "pandoc", "--help").includes("--embed-resources");
  const flags = modern ? ["--embed-resources", "--standalone"] : ["--self-contained"];
  // Not synchronous: Pandoc fetches from the server in this process.
  await promisify(execFile)("pandoc", [...flags, "lesson.md", "-o", "lesson.html"], { cwd });
  return open(t, server.put(readFileSync(`${cwd}/lesson.html`)), { allow: /404/ });
}

test("the iframe keeps its scene, and would lose it but for data-external", options, async (t) => {
  const iframe = await snippet(t, "Iframe");
  await eventually(figures((await rendered(t, "kept", iframe)).frameLocator("iframe")), scene);
  const bare = await rendered(t, "lost", iframe.replace(' data-external="1"', ""));
  assert.match(await bare.locator("iframe").getAttribute("src"), /^data:[^#]*$/);
});

test("the element is embedded whole, and can still save an offline copy", options, async (t) => {
  const page = await rendered(t, "element", await snippet(t, "Element"));
  assert.equal(await page.locator(`script[src^="http"]`).count(), 0);
  await eventually(figures(page), scene);
  await press(page, "Share");
  const copy = await downloaded(page, "Download an offline copy (HTML)");
  await eventually(figures(await open(t, server.put(copy))), scene);
});

test("an offline copy is embedded with its scene", options, async (t) => {
  const files = {
    "axial3.html": await downloaded(await sharing(t), "Download an offline copy (HTML)"),
  };
  const iframe = `<iframe src="axial3.html" width="100%" height="700"></iframe>`;
  const page = await rendered(t, "copy", iframe, files);
  await eventually(figures(page.frameLocator("iframe")), scene);
});
