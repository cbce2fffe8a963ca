// The recipes of docs/embedding.md, run by a real kernel in a real notebook.
import { spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { findFreePort } from "selenium-webdriver/net/portprober.js";
import {
  downloaded,
  eventually,
  expectedFigures,
  figures,
  open,
  press,
  server,
  standard,
} from "../browser/harness.mjs";
import { find, needing } from "../support/programs.mjs";
import { project } from "../support/workspace.mjs";

const docs = readFileSync(new URL("../../docs/embedding.md", import.meta.url), "utf8");
const recipe = docs.match(/```python\n(.*?)```/s)[1].replace("SITE/", server.site);
const notebook = {
  nbformat: 4,
  nbformat_minor: 4,
  metadata: { kernelspec: { name: "python3", display_name: "Python 3" } },
  cells: [{ cell_type: "code", source: recipe, metadata: {}, outputs: [], execution_count: null }],
};

async function startJupyter(t, cwd) {
  const [port, token] = [await findFreePort("127.0.0.1"), randomUUID()];
  const homes = ["CONFIG", "DATA", "RUNTIME"].map((kind) => [`JUPYTER_${kind}_DIR`, `${cwd}/.own`]);
  const jupyter = spawn(
    find("Jupyter").path,
    ["--no-browser", "--allow-root", "--ip=127.0.0.1", `--port=${port}`],
    {
      cwd,
      env: { ...process.env, ...Object.fromEntries(homes), IPYTHONDIR: cwd, JUPYTER_TOKEN: token },
      stdio: "ignore",
    },
  );
  const ended = once(jupyter, "exit");
  t.after(() => jupyter.kill() && ended);
  const origin = `http://127.0.0.1:${port}`;
  await eventually(() => fetch(`${origin}/api`).then(({ ok }) => ok, String), true);
  return `${origin}/notebooks/lesson.ipynb?token=${token}`;
}

test(
  "a notebook shows a link's scene, and an offline copy's",
  needing("Chromium", "Jupyter"),
  async (t) => {
    const sharing = await open(t, "at=12");
    await press(sharing, "Share");
    const folder = project("notebook", {
      "lesson.ipynb": JSON.stringify(notebook),
      "axial3.html": await downloaded(sharing, "Download an offline copy (HTML)"),
    });
    // The notebook's own page reports errors that are none of ours.
    const page = await open(t, await startJupyter(t, folder), { allow: /./ });
    await page
      .locator(".kernel_idle_icon, .jp-Notebook-ExecutionIndicator[data-status=idle]")
      .waitFor({ timeout: 180_000 });
    await page.locator(".CodeMirror, .cm-content").first().click();
    await page.keyboard.press("Control+Enter");
    for (const [place, iteration] of [30, 12].entries()) {
      const frame = page.locator("iframe").nth(place);
      await frame.scrollIntoViewIfNeeded();
      await eventually(figures(frame.contentFrame()), expectedFigures(standard, iteration));
    }
  },
);
