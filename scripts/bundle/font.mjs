import { readFile } from "node:fs/promises";
import subsetFont from "subset-font";

export const fontFile =
  "node_modules/@fontsource/stix-two-math/files/stix-two-math-latin-400-normal.woff2";

/** A browser sets a lone letter in Unicode's mathematical italic, Latin or Greek. */
const italics = [
  [0x1d434, 0x1d467],
  [0x1d6e2, 0x1d71b],
  [0x210e, 0x210e],
].flatMap(([first, last]) =>
  Array.from({ length: last - first + 1 }, (_, place) => String.fromCodePoint(first + place)),
);

/**
 * As much of a maths font as these formulas need.
 * @param {string[]} formulas in MathML
 */
export async function fontFor(formulas) {
  const text = formulas
    .join("")
    .replace(/<[^>]*>/g, "")
    .replaceAll("&gt;", ">")
    .replaceAll("&lt;", "<");
  const slanted = italics.filter((letter) => text.includes(letter.normalize("NFKC")));
  return subsetFont(await readFile(fontFile), text + slanted.join(""), {
    targetFormat: "woff2",
    noHinting: true,
    keepFeatures: [],
  });
}
