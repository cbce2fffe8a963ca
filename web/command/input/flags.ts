// The command line. One table gives both the parser and --help.
import { parseArgs } from "node:util";
import type { ReadOptions } from "../../formats/common/types";
import { limits } from "../../problem/problem";
import { EXIT, UsageError } from "../common/exit";
import { type Flag, readerFlags, readOptionsOf } from "./reader-flags";

const DEFAULT_SECONDS = 10;

const GROUPS: Record<string, Record<string, Flag>> = {
  "The problem": {
    maximize: { help: "seek the greatest total" },
    minimize: { help: "seek the least, even if the file says otherwise" },
    uses: {
      value: "AXIS[:NAME]=RANGE",
      multiple: true,
      help: "how often members are used: 1, 0..2, or 1.. for no limit",
    },
    fix: { value: "A,B,C", multiple: true, help: "a triple that must be used" },
    ban: { value: "A,B,C", multiple: true, help: "a triple that must not be used" },
    count: { value: "N", help: `list the N best plans, up to ${limits.count}` },
    most: { help: "drop every minimum and place as many as can be" },
    "no-rules": { help: "ignore the fix, ban, count and most saved in the file" },
    instance: { value: "NAME|N", help: "solve only this one of the file's instances" },
  },
  "The run": {
    "time-limit": {
      value: "SECONDS",
      short: "t",
      help: `for each instance: ${DEFAULT_SECONDS} unless given, or inf`,
    },
    json: { help: "print one line of JSON for each instance" },
    help: { short: "h", help: "print this" },
    version: { help: "print the version" },
  },
  "Reading, where the file leaves a doubt": readerFlags,
};

/** What the user asked for. Names are still text, since only the file can resolve them. */
export interface Request {
  file?: string;
  reading: ReadOptions;
  instance?: string;
  uses: string[];
  fix: string[];
  ban: string[];
  count?: number;
  most: boolean;
  savedRules: boolean;
  timeLimit: number;
  json: boolean;
  help: boolean;
  version: boolean;
}

export function helpLines(): string[] {
  const groups = Object.entries(GROUPS).flatMap(([title, flags]) => [
    "",
    `${title}:`,
    ...Object.entries(flags).map(([name, { value = "", short, multiple, help }]) => {
      const usage = `${short ? `-${short}, ` : ""}--${name} ${value}`;
      return `  ${usage.padEnd(26)}${help}${multiple ? " (*)" : ""}`;
    }),
  ]);
  return [
    "Usage: axial3 FILE [options]",
    "",
    "Solves the three-index assignment problem in a CSV, .xlsx, JSON, .npy or text file.",
    "With - or no FILE it reads standard input. Ctrl+C prints the best plan so far.",
    "",
    "  axial3 rota.csv --uses Trainee=1 --uses Site=0..2 --ban Ann,Kim,North",
    ...groups,
    "",
    "(*) may be repeated. Names are the file's own; #2 is the second, whatever its name.",
    "",
    "Exit codes:",
    `  ${EXIT.optimal} proved optimal      ${EXIT.feasible} time ran out with a plan`,
    `  ${EXIT.error} unreadable file     ${EXIT.unknown} time ran out with no plan`,
    `  ${EXIT.usage} wrong options       ${EXIT.infeasible} proved that there is no plan`,
    `  ${EXIT.doubt} a doubt to settle   130 interrupted`,
  ];
}

/** Node's strict mode would word these faults for a programmer. */
function split(args: string[]): { values: Record<string, unknown>; positionals: string[] } {
  const flags = new Map(Object.values(GROUPS).flatMap((group) => Object.entries(group)));
  const options = Object.fromEntries(
    [...flags].map(([name, { value, short, multiple = false }]) => [
      name,
      {
        type: value ? ("string" as const) : ("boolean" as const),
        multiple,
        ...(short && { short }),
      },
    ]),
  );
  const parsed = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    const flag = flags.get(token.name);
    if (!flag) throw new UsageError(`There is no option ${token.rawName}. See axial3 --help.`);
    const given = token.value !== undefined && (token.inlineValue || !token.value.startsWith("--"));
    if (given === !flag.value) {
      throw new UsageError(`${token.rawName} takes ${flag.value ?? "no value"}.`);
    }
  }
  return parsed;
}

function secondsOf(text = `${DEFAULT_SECONDS}`): number {
  if (/^inf(?:inity)?$/i.test(text)) return Infinity;
  if (text.trim() && Number(text) >= 0) return Number(text);
  throw new UsageError(`--time-limit takes 0 or more seconds, or inf, not “${text}”.`);
}

function countOf(text?: string): number | undefined {
  if (text === undefined) return undefined;
  if (/^\d+$/.test(text) && +text >= 1 && +text <= limits.count) return +text;
  throw new UsageError(`--count takes a whole number from 1 to ${limits.count}, not “${text}”.`);
}

export function parseRequest(args: string[]): Request {
  const { values, positionals } = split(args);
  const text = (name: string) => values[name] as string | undefined;
  const texts = (name: string) => (values[name] ?? []) as string[];
  const has = (name: string): boolean => name in values;
  if (positionals.length > 1) {
    throw new UsageError(`Give one file, not “${positionals[0]}” and “${positionals[1]}”.`);
  }
  if (has("maximize") && has("minimize")) {
    throw new UsageError("Give --maximize or --minimize, not both.");
  }
  const maximize = has("maximize") || has("minimize") ? has("maximize") : undefined;
  return {
    file: positionals[0],
    reading: { ...readOptionsOf(values), maximize },
    instance: text("instance"),
    uses: texts("uses"),
    fix: texts("fix"),
    ban: texts("ban"),
    count: countOf(text("count")),
    most: has("most"),
    savedRules: !has("no-rules"),
    timeLimit: secondsOf(text("time-limit")),
    json: has("json"),
    help: has("help"),
    version: has("version"),
  };
}
