import messages from "../../locales/en/format.json";
import warningTexts from "../../locales/en/format-warnings.json";
import type { Finding, Preview, ReadOptions, ReadProblem, Warning } from "./types";

export type Params = Record<string, string | number>;

/** The name of a message: a code, and after a dot the wording for one case of it. */
type MessageKey = keyof typeof messages;
type CodeOf<Key> = Key extends `format.warning.${infer Code}` ? Code : never;

const LONGEST_QUOTE = 80;

/** Cuts a user's text down to one short line. */
export function excerpt(text: string): string {
  const head = text.slice(0, LONGEST_QUOTE).replace(/\p{Cc}+/gu, " ");
  return text.length > LONGEST_QUOTE ? `${head.replace(/\p{Cs}$/u, "")}…` : head;
}

function say(text: string, given: Params): { message: string; params: Params } {
  const params: Params = {};
  for (const [name, value] of Object.entries(given)) {
    params[name] = typeof value === "string" ? excerpt(value) : value;
  }
  return { message: text.replace(/\{(\w+)\}/g, (_, name) => `${params[name]}`), params };
}

/** A file that cannot be read or written. `key` and `params` let a page translate the message. */
export class FormatError extends Error {
  override name = "FormatError";
  code: string;
  params: Params;
  /**
   * Ways on, each to be added to the options already given. A reader may list any that it suspects:
   * doubts.ts keeps those that lead to a result, and adds their previews.
   */
  choices?: ReadOptions[];
  previews?: Preview[];
  /** Every word or name that the choices are about. */
  findings?: Finding[];

  constructor(
    readonly key: MessageKey,
    given: Params = {},
    choices?: ReadOptions[],
    findings?: Finding[],
  ) {
    const { message, params } = say(messages[key], given);
    super(message);
    [this.code] = key.split(".");
    this.params = params;
    if (choices?.length) this.choices = choices;
    if (findings) this.findings = findings;
  }

  offering(choices: ReadOptions[]): this {
    if (choices.length > 0) this.choices = [...(this.choices ?? []), ...choices];
    return this;
  }
}

/** The result of a reading, or the reason why there is none. */
export function attempt<T>(read: () => T): T | FormatError {
  try {
    return read();
  } catch (error) {
    if (error instanceof FormatError) return error;
    throw error;
  }
}

export function orThrow<T>(outcome: T | FormatError): T {
  if (outcome instanceof FormatError) throw outcome;
  return outcome;
}

export function warning(
  code: CodeOf<keyof typeof warningTexts>,
  params: Params = {},
  choices?: ReadOptions[],
): Warning {
  return {
    code,
    ...say(warningTexts[`format.warning.${code}`], params),
    ...(choices && { choices }),
  };
}

export function warned(problem: ReadProblem, ...more: Warning[]): ReadProblem {
  const warnings = [...(problem.source.warnings ?? []), ...more];
  return { ...problem, source: { ...problem.source, warnings } };
}
