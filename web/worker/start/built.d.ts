// What scripts/bundle/page.mjs supplies.

declare module "built:inflater" {
  export default function inflater(): typeof import("./inflater").default;
}

/** The function around the whole script, and its argument. */
declare const axial3Script: (payload: typeof axial3Payload) => void;
declare const axial3Payload: import("./payload").Payload;
