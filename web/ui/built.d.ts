// What scripts/bundle/page.mjs supplies.

declare module "built:locales" {
  /** Every folder of web/locales, by language code. */
  export const locales: Record<string, Record<string, string | Record<string, string>>>;
  /** MathML for every $…$ in them, and for the formulas of the lesson. */
  export const mathml: Record<string, string>;
}

declare module "built:font" {
  /** The glyphs of STIX Two Math that the formulas use, as WOFF2. */
  const bytes: Uint8Array<ArrayBuffer>;
  export default bytes;
}

declare module "built:ranges" {
  /** What the core says of each family, asked at build time: a link is checked before it starts. */
  const ranges: Record<import("../api/types").Family, import("../api/types").FamilyRange>;
  export default ranges;
}

declare module "built:styles" {
  const css: string;
  export default css;
}

/** The function around the whole script. Its text goes into offline copies of the page. */
declare const axial3Script: () => void;

/** The licence texts of everything in the script. */
declare const axial3Notices: string;

declare module "built:shell" {
  /** The page's HTML, with an empty <main> for the element and its script. */
  const html: string;
  export default html;
}
