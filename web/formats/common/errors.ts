import messages from "../../locales/en/format.json";
import type { ReadOptions } from "./types";

export type Params = Record<string, string | number>;

const LONGEST_QUOTE = 80;

/** Cuts a user's text down to one short line. */
export function excerpt(text: string): string {
  const head = text.slice(0, LONGEST_QUOTE).replace(/\p{Cc}+/gu, " ");
  return text.length > LONGEST_QUOTE ? `${head.replace(/\p{Cs}$/u, "")}…` : head;
}

/** A file that cannot be read or written. `code` and `params` let a page translate the message. */
export class FormatError extends Error {
  override name = "FormatError";
  code: string;
  params: Params;
  /** For an ambiguity: each of these, added to the options already given, resolves it. */
  choices?: ReadOptions[];

  constructor(code: keyof typeof messages, params: Params = {}, choices?: ReadOptions[]) {
    const short: Params = {};
    for (const [key, value] of Object.entries(params)) {
      short[key] = typeof value === "string" ? excerpt(value) : value;
    }
    super(messages[code].replace(/\{(\w+)\}/g, (_, key: string) => String(short[key])));
    this.code = code;
    this.params = short;
    if (choices?.length) this.choices = choices;
  }
}
