// What the script carries beside the page's own code. Little of it is needed for any one scene, and
// a browser passes over a packed text far sooner than it parses code.
import inflater from "built:inflater";
import { fromBase64 } from "./base64";
import type { HeadStart } from "./head-start";

/** Each is a function that refers to nothing outside itself, so that its text can become a worker. */
type Programs = Record<"engine" | "files", () => unknown>;

/** scripts/bundle/page.mjs fills it in differently for the page, the element and a bundler. */
export interface Payload {
  /** What the usual opening needs, as it is. */
  texts: Record<string, string>;
  /** The rest: deflated, in base64. */
  packed: Record<string, string>;
  /** The programs as code, for hosts that allow no inline script. */
  code?: Programs;
  /** For a bundler: the programs as code, and the script's text from before it was rewritten. */
  spares?(): Promise<Programs & { script: string }>;
  early?: HeadStart;
}

/** Makes a value when it is first asked for, and keeps it. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => {
    made ??= make();
    return made;
  };
}

const inflate = once(inflater);

export function unpack(name: string): Uint8Array<ArrayBuffer> {
  return inflate()(fromBase64(axial3Payload.packed[name])) as Uint8Array<ArrayBuffer>;
}

export function unpackText(name: string): string {
  return axial3Payload.texts[name] ?? new TextDecoder().decode(unpack(name));
}

export function programText(name: keyof Programs): string {
  return axial3Payload.code?.[name].toString() ?? unpackText(name);
}

/** The programs, to be run on the main thread. */
export const programs = once(async (): Promise<Programs> => {
  const given = axial3Payload.code ?? axial3Payload.spares?.();
  if (given) return given;
  // Only the page itself comes without them, and its own script is inline too.
  const script = document.createElement("script") as HTMLScriptElement & Programs;
  script.text = `Object.assign(document.currentScript,
    { engine: ${programText("engine")}, files: ${programText("files")} })`;
  document.head.appendChild(script).remove();
  return script;
});

/** The whole script, for an offline copy. */
export async function scriptText(): Promise<string> {
  const { texts, packed, code, spares } = axial3Payload;
  const script = (await spares?.())?.script ?? axial3Script;
  // In a <script> element, "<" could begin its end.
  const data = JSON.stringify({ texts, packed }).replaceAll("<", "\\x3c");
  return `(${script})({...${data},code:${code && `{engine:${code.engine},files:${code.files}}`}})`;
}
