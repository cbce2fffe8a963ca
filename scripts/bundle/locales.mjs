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

/**
 * A locale as one flat table. Its messages about files stand in a group, "format", so that the API
 * can take them without the rest.
 * @param {string} path
 */
export async function readLocale(path) {
  const { format = {}, ...texts } = await readJson(path);
  const messages = Object.entries(format).map(([code, text]) => [`format.${code}`, text]);
  return { ...texts, ...Object.fromEntries(messages) };
}

/** Every file of web/locales as one module, with all TeX typeset. */
export async function localesModule() {
  const locales = {};
  for (const file of (await readdir("web/locales")).sort()) {
    locales[file.replace(".json", "")] = await readLocale(`web/locales/${file}`);
  }
  const texts = Object.values(locales)
    .flatMap(Object.values)
    .flatMap((entry) => (typeof entry === "string" ? entry : Object.values(entry)));
  const inline = texts.flatMap((text) => text.match(/\$.+?\$/g) ?? []);
  const displayed = Object.values(await readJson("web/ui/method/formulas.json"));
  const mathml = Object.fromEntries([...inline, ...displayed].map((tex) => [tex, typeset(tex)]));
  return { contents: JSON.stringify({ locales, mathml }), loader: "json" };
}
