import { copyFile, readFile, writeFile } from "node:fs/promises";
import { build } from "esbuild";
import { bundle } from "./esbuild.mjs";
import { fontFile, fontModule } from "./font.mjs";
import { localesSource, typesetLocales } from "./locales.mjs";
import { notices } from "./notices.mjs";

async function styleSheet() {
  const entryPoints = ["web/ui/styles/index.css"];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false });
  return { contents: outputFiles[0].text, loader: "text" };
}

async function familyRanges() {
  const { families, load } = await import("../../dist/axial3.js");
  const { range } = await load();
  const ranges = Object.fromEntries(families.map((family) => [family, range(family)]));
  return { contents: JSON.stringify(ranges), loader: "json" };
}

export async function bundlePage() {
  const shell = (await readFile("web/ui/shell.html", "utf8")).replace(/^ +/gm, "");
  const engine = await bundle("web/worker/main.ts", "iife");
  const texts = await typesetLocales();
  const ui = await bundle("web/ui/main.ts", "iife", {
    engine: async () => ({ contents: `export default function (axial3Port) {${engine.code}}` }),
    shell: async () => ({ contents: shell, loader: "text" }),
    locales: async () => ({ contents: localesSource(texts) }),
    font: () => fontModule(Object.values(texts.mathml)),
    ranges: familyRanges,
    styles: styleSheet,
  });
  const licences = await notices([...engine.inputs, ...ui.inputs, fontFile]);
  const quoted = JSON.stringify(licences).replaceAll("<", "\\x3c");
  // A named function can read its own text, which is how the page saves a copy of itself.
  const script = `(function axial3Script(){const axial3Notices=${quoted};${ui.code}})()`;
  if (/<\/script|<!--.*<script/is.test(script.replaceAll(/<!--.*?-->/g, ""))) {
    throw new Error("The script holds text that would end its <script> element early");
  }
  for (const name of ["lesson.html", "lesson-ru.html"])
    await copyFile(`docs/${name}`, `dist/${name}`);
  // The byte-order mark keeps the Russian whole on a host page in any encoding.
  await writeFile("dist/axial3-element.js", `\ufeff${script};\n`);
  const body = `<main><axial3-demo></axial3-demo><script data-page>${script}</script></main>`;
  await writeFile(
    "dist/index.html",
    shell.replace("<main></main>", () => body),
  );
}
