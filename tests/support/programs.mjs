// The other programs that tests drive. Without one, its tests are skipped and the rest go on.
// As a script, it prints the Debian packages that the named groups of tests still lack.
import { existsSync, readFileSync, statSync } from "node:fs";
import { basename, delimiter, resolve } from "node:path";
import { fileURLToPath } from "node:url";

const programs = {
  Chromium: {
    setting: "CHROMIUM",
    commands: [
      "chromium",
      "chromium-browser",
      "google-chrome",
      "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    ],
    packages: "chromium",
    groups: ["browser", "hosts", "package", "bench"],
  },
  ChromiumShell: { commands: ["chromium-headless-shell"], groups: [] },
  Firefox: {
    setting: "FIREFOX",
    commands: ["firefox-esr", "firefox", "/Applications/Firefox.app/Contents/MacOS/firefox"],
    packages: "firefox-esr",
  },
  WebKitGTK: { commands: ["WebKitWebDriver"], packages: "webkit2gtk-driver" },
  Xvfb: { commands: ["Xvfb"], packages: "xvfb" },
  Pandoc: { commands: ["pandoc"], packages: "pandoc" },
  Jupyter: { commands: ["jupyter-notebook"], packages: "jupyter-notebook python3-ipykernel" },
  LibreOffice: { commands: ["soffice"], packages: "libreoffice-calc-nogui" },
};

/** The snap's own command, where this is one or is Ubuntu's short script that hands over to one. */
function snapBehind(path) {
  const text = statSync(path).size < 10_000 ? readFileSync(path, "utf8") : "";
  return `${path}\n${text}`.match(/[\w/.-]*\/snap\/bin\/[\w-]+/)?.[0];
}

/** Where a program is, and the name of its snap if it is one; or undefined. */
export function find(name) {
  const { setting, commands } = programs[name];
  const chosen = setting && process.env[setting];
  const paths = (chosen ? [chosen] : commands)
    .flatMap((command) => process.env.PATH.split(delimiter).map((at) => resolve(at, command)))
    .filter(existsSync);
  if (chosen && paths.length === 0) throw new Error(`${setting} is ${chosen}, which is not there`);
  for (const path of paths) {
    const snap = snapBehind(path);
    if (!snap || existsSync(snap)) return { path, snap: snap && basename(snap) };
  }
}

/** The options of a test that drives these programs. */
export function needing(...names) {
  const missing = names.filter((name) => !find(name));
  return { skip: missing.length > 0 && `not found: ${missing.join(", ")}` };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const lacking = Object.entries(programs).filter(
    ([name, { groups = ["hosts"] }]) =>
      groups.some((group) => process.argv.includes(group, 2)) && !find(name),
  );
  console.log(lacking.map(([, { packages }]) => packages).join(" "));
}
