// What scripts/bundle/page.mjs supplies.

declare module "built:languages" {
  /** By its code, each language's name for itself and how it writes 1234.5. */
  const languages: Record<string, { name: string; sample: string }>;
  export default languages;
}

declare module "built:ranges" {
  /** What the core says of each family, asked at build time: a link is checked before it starts. */
  const ranges: Record<import("../api/types").Family, import("../api/types").FamilyRange>;
  export default ranges;
}

declare module "built:shell" {
  /** The page's HTML, with an empty <main> for the element and its script. */
  const html: string;
  export default html;
}
