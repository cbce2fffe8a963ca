// The page's script is one function of its payload (see web/worker/start/payload.ts). It is
// written out three times: in index.html, as a classic script, and as a module for bundlers.
import { copyFile, readdir, readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";
import { bundle, deflatedWasm } from "./esbuild.mjs";
import { fontFile, fontFor } from "./font.mjs";
import { base64, element, inlinable, literal, pack } from "./inline.mjs";
import { textsToPack, typesetLocales } from "./locales.mjs";
import { notices } from "./notices.mjs";

async function styleSheet() {
  const entryPoints = ["web/ui/styles/index.css"];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
  return outputFiles[0].text;
}

async function familyRanges() {
  const { families, load } = await import("../../dist/axial3.js");
  const { range } = await load();
  return Object.fromEntries(families.map((family) => [family, range(family)]));
}

/**
 * A function that refers to nothing outside itself, and returns an entry point's default export.
 * @param {string} entry
 */
async function program(entry) {
  const { code, inputs } = await bundle(entry, { forPage: true });
  const body = code.replace(/export\{([\w$]+) as default\};\n$/, "return $1");
  return { code: `function(){"use strict";${body}}`, inputs };
}

/** @param {unknown} value */
const asModule = (value) => async () => ({ contents: JSON.stringify(value), loader: "json" });

/**
 * @param {string} shell
 * @param {Awaited<ReturnType<typeof typesetLocales>>["locales"]} locales
 */
async function bundleCode(shell, locales) {
  const [engine, files, headStart, inflater] = await Promise.all(
    ["main", "files", "start/head-start", "start/inflater"].map((name) =>
      program(`web/worker/${name}.ts`),
    ),
  );
  const languages = Object.entries(locales).map(([code, { language }]) => [
    code,
    { name: language, sample: (1234.5).toLocaleString(code) },
  ]);
  const built = {
    shell: asModule(shell),
    languages: asModule(Object.fromEntries(languages)),
    ranges: asModule(await familyRanges()),
    inflater: async () => ({ contents: `export default ${inflater.code}` }),
  };
  const ui = await bundle("web/ui/main.ts", { forPage: true, built });
  const inputs = [ui, engine, files, inflater].flatMap((part) => part.inputs);
  return {
    // A named function can read its own text, which is how the page saves a copy of itself.
    script: inlinable(`function axial3Script(axial3Payload){"use strict";${ui.code}}`),
    engine: engine.code,
    files: files.code,
    headStart: headStart.code,
    licences: await notices([...inputs, fontFile]),
  };
}

export async function bundlePage() {
  const shell = (await readFile("web/ui/shell.html", "utf8"))
    .replace(/^ +/gm, "")
    .replace(/[\u0080-\uffff]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const { locales, mathml } = await typesetLocales();
  const { script, engine, files, headStart, licences } = await bundleCode(shell, locales);
  const { keys, "texts.en": english, ...otherLanguages } = textsToPack(locales);
  const texts = { keys, "texts.en": english, styles: await styleSheet() };
  const wasm = base64(await deflatedWasm());
  const extras = await pack({
    ...otherLanguages,
    mathml: JSON.stringify(mathml),
    font: await fontFor(Object.values(mathml)),
    licences,
  });
  const readers = await pack({ files });

  // A worker comes up only in the main thread's pauses, and the end of each script makes one.
  const pageScripts = [
    element(`const axial3Early=(${headStart})()(${literal(engine)},"${wasm}")`),
    element(`const axial3Rest=${literal({ texts, packed: { ...extras, ...readers } })}`),
    element(
      `axial3Rest.texts.engine=axial3Early.engine;axial3Rest.packed.wasm=axial3Early.wasm;
(${script})({...axial3Rest,early:axial3Early})`,
      " data-page",
    ),
  ];
  const call = (data) =>
    inlinable(`(${script})({...${literal(data)},code:{engine:${engine},files:${files}}});\n`);
  const written = {
    "index.html": shell.replace(
      "<main></main>",
      () => `<main><axial3-demo></axial3-demo>${pageScripts.join("")}</main>`,
    ),
    "axial3-element.js": call({ texts, packed: { ...extras, wasm } }),
    // A bundler may rewrite any function so that its text no longer stands alone, but not a string.
    "axial3-module.js": call({
      texts,
      packed: { ...extras, ...readers, ...(await pack({ engine, script })), wasm },
    }),
  };
  for (const [name, text] of Object.entries(written)) await writeFile(`dist/${name}`, text);
  const lessons = (await readdir("docs")).filter((name) => /^lesson.*\.html$/.test(name));
  for (const name of lessons) await copyFile(`docs/${name}`, `dist/${name}`);
}
