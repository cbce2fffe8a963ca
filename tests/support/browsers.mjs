import { mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { find } from "./programs.mjs";
import { root } from "./server.mjs";

export const pageFile = pathToFileURL(join(root, "dist/index.html")).href;

// A snap has a /tmp of its own, so its profile and downloads go where both sides can see them.
async function launch(name, start) {
  const found = find(name);
  if (!found) throw new Error(`${name} was not found; set ${name.toUpperCase()} to where it is`);
  if (!found.snap) return start(found.path);
  const { TMPDIR } = process.env;
  process.env.TMPDIR = join(homedir(), "snap", found.snap, "common");
  mkdirSync(process.env.TMPDIR, { recursive: true });
  try {
    return await start(found.path);
  } finally {
    if (TMPDIR === undefined) delete process.env.TMPDIR;
    else process.env.TMPDIR = TMPDIR;
  }
}

// The headless shell is the same engine without the browser's own windows, which cost most of a tab.
export function launchChromium({ whole = false, args = [] } = {}) {
  const shell = !whole && !process.env.CHROMIUM && find("ChromiumShell");
  return launch(shell ? "ChromiumShell" : "Chromium", (executablePath) =>
    chromium.launch({ executablePath, args: ["--disable-quic", ...args] }),
  );
}

export async function launchFirefox() {
  const { default: puppeteer } = await import("puppeteer-core");
  const defaultViewport = { width: 1280, height: 800 };
  return launch("Firefox", (executablePath) =>
    puppeteer.launch({ browser: "firefox", executablePath, defaultViewport }),
  );
}
