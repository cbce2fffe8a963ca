import { readdir, readFile } from "node:fs/promises";
import temml from "temml";

/** @param {string} path */
const readJson = async (path) => JSON.parse(await readFile(path, "utf8"));

/** @param {string} tex with its dollar signs */
function typeset(tex) {
  const displayMode = tex.startsWith("$$");
  const mathml = temml.renderToString(tex.replaceAll("$", ""), { displayMode, throwOnError: true });
  // A strict Content-Security-Policy refuses style attributes; the style sheet does their work.
  return mathml.replace(/ (style|class)="[^"]*"/g, "");
}

/** Every file of web/locales as one module, with all TeX typeset. */
export async function localesModule() {
  const locales = {};
  for (const file of (await readdir("web/locales")).sort()) {
    locales[file.replace(".json", "")] = await readJson(`web/locales/${file}`);
  }
  const texts = Object.values(locales)
    .flatMap(Object.values)
    .flatMap((entry) => (typeof entry === "string" ? entry : Object.values(entry)));
  const inline = texts.flatMap((text) => text.match(/\$.+?\$/g) ?? []);
  const displayed = Object.values(await readJson("web/ui/method/formulas.json"));
  const mathml = Object.fromEntries([...inline, ...displayed].map((tex) => [tex, typeset(tex)]));
  return { contents: JSON.stringify({ locales, mathml }), loader: "json" };
}
