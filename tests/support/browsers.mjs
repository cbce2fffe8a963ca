import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import puppeteer from "puppeteer-core";
import { root } from "./server.mjs";

export const pageFile = pathToFileURL(join(root, "dist/index.html")).href;

function find(setting, names) {
  const paths = process.env.PATH.split(delimiter).flatMap((folder) =>
    names.map((name) => join(folder, name)),
  );
  const found = process.env[setting] ?? paths.find(existsSync);
  if (!found) throw new Error(`${names[0]} is not on PATH; set ${setting} to where it is`);
  return found;
}

export function launchChromium(args = []) {
  const executablePath = find("CHROMIUM", ["chromium", "chromium-browser", "google-chrome"]);
  return chromium.launch({ executablePath, args: ["--disable-quic", ...args] });
}

export function launchFirefox() {
  return puppeteer.launch({
    browser: "firefox",
    executablePath: find("FIREFOX", ["firefox-esr", "firefox"]),
    defaultViewport: { width: 1280, height: 800 },
  });
}
