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
  /** The rest: deflated, in base64. For a bundler, the text of the `script` itself is among them. */
  packed: Record<string, string>;
  /** The programs as code, for hosts that allow no inline script. */
  code?: Programs;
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

/** Whether the programs' texts are carried as such, and need not be read off their code. */
const carriesTexts = "files" in axial3Payload.packed;

export function programText(name: keyof Programs): string {
  return carriesTexts ? unpackText(name) : `${axial3Payload.code?.[name]}`;
}

/** The programs, to be run on the main thread. */
export const programs = once((): Programs => {
  if (axial3Payload.code) return axial3Payload.code;
  // Only the page itself comes without them, and its own script is inline too.
  const script = document.createElement("script") as HTMLScriptElement & Programs;
  script.text = `Object.assign(document.currentScript, ${programsAsCode()})`;
  document.head.appendChild(script).remove();
  return script;
});

function programsAsCode(): string {
  return `{engine:${programText("engine")},files:${programText("files")}}`;
}

/** The whole script, for an offline copy. */
export function scriptText(): string {
  const { script, ...packed } = axial3Payload.packed;
  // In a <script> element, "<" could begin its end.
  const data = JSON.stringify({ texts: axial3Payload.texts, packed }).replaceAll("<", "\\x3c");
  const code = carriesTexts ? undefined : programsAsCode();
  return `(${script ? unpackText("script") : axial3Script})({...${data},code:${code}})`;
}
