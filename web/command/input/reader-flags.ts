// The reader's options as flags, both ways: a doubt's choices go back to the user as flags.
import type { ReadOptions } from "../../formats/common/types";
import { UsageError } from "../common/exit";
import { shellWord } from "../common/text";

export interface Flag {
  /** What --help calls its value. A flag without one is a switch. */
  value?: string;
  short?: string;
  multiple?: boolean;
  help: string;
}

interface Spelling<T> {
  /** Gives nothing for text that is no such value. */
  parse(text: string): T | undefined;
  show(value: T): string;
}

type Option = Exclude<keyof ReadOptions, "name" | "maximize">;

function among<T>(words: Record<string, T>, otherwise?: (text: string) => T): Spelling<T> {
  return {
    parse: (text) => (Object.hasOwn(words, text) ? words[text] : otherwise?.(text)),
    show: (value) => Object.keys(words).find((word) => words[word] === value) ?? `${value}`,
  };
}

function from(first: number): Spelling<number> {
  return {
    parse: (text) => (/^\d+$/.test(text) && +text >= first ? +text - first : undefined),
    show: (value) => `${value + first}`,
  };
}

function three<T>({ parse, show }: Spelling<T>): Spelling<T[]> {
  return {
    parse(text) {
      const items = text.split(",").map((item) => parse(item.trim()));
      return items.length === 3 && !items.includes(undefined) ? (items as T[]) : undefined;
    },
    show: (items) => items.map(show).join(),
  };
}

const word = among<string>({}, String);
const column = from(1);
const yesOrNo = { value: "yes|no", ...among({ yes: true, no: false }) };

/** Keyed by every option, so that the reader cannot gain one that has no flag. */
const READER_FLAGS: Record<Option, Flag & Spelling<unknown>> = {
  layout: {
    ...word,
    value: "NAME",
    help: "long, stacked, benchmark, bare, crama-spieksma, triples",
  },
  sheet: { ...word, value: "NAME", help: "read only this sheet of a workbook" },
  field: { ...word, value: "NAME", help: "the array to read, in code or JSON" },
  encoding: { ...word, value: "NAME", help: "such as windows-1251" },
  delimiter: {
    ...among({ tab: "\t", space: " " }, String),
    value: "MARK",
    help: "one character, tab or space",
  },
  decimal: { ...among({ point: ".", comma: "," }, String), value: "MARK", help: "point or comma" },
  header: { ...yesOrNo, help: "whether the first row names the columns" },
  costColumn: { ...column, value: "N", help: "the column of costs, from 1" },
  indexColumns: { ...three(column), value: "N,N,N", help: "the columns of names, from 1" },
  nameColumns: { ...from(0), value: "0|1|2", help: "the columns of names before a matrix" },
  rowsPerLayer: { ...from(0), value: "N", help: "the height of matrices that are not parted" },
  fillDown: { ...yesOrNo, help: "whether an empty name repeats the one above" },
  mergeSimilar: { ...yesOrNo, help: "whether names that nearly match are one" },
  merge: { ...word, value: "NAME", multiple: true, help: "a rare name that is a slip for another" },
  omit: { ...word, value: "NAME", multiple: true, help: "a name to leave out, such as Average" },
  forbid: { ...word, value: "WORD", multiple: true, help: "a word that marks a forbidden cell" },
  pairs: { ...word, value: "'12 13 23'", help: "the axes of three tables of pairwise costs" },
  axes: { ...three(word), value: "A,B,C", help: "names for the three axes" },
};

function flagName(option: string): string {
  return option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export const readerFlags: Record<string, Flag> = Object.fromEntries(
  Object.entries(READER_FLAGS).map(([option, flag]) => [flagName(option), flag]),
);

export function readOptionsOf(values: Record<string, unknown>): ReadOptions {
  const entries = Object.entries(READER_FLAGS).flatMap(([option, flag]) => {
    const given = values[flagName(option)] as string | string[] | undefined;
    if (given === undefined) return [];
    const value = Array.isArray(given) ? given : flag.parse(given);
    if (value !== undefined) return [[option, value]];
    throw new UsageError(
      `--${flagName(option)} takes ${flag.value} (${flag.help}), not “${given}”.`,
    );
  });
  return Object.fromEntries(entries);
}

/** The arguments that give these options. */
export function argumentsOf({ maximize, name: _, ...options }: ReadOptions): string[] {
  const words = Object.entries(options).flatMap(([option, given]) => {
    const { multiple, show } = READER_FLAGS[option as Option];
    // Joined by "=", since a value may start with a dash.
    return (multiple ? (given as string[]) : [given]).map(
      (value) => `--${flagName(option)}=${show(value)}`,
    );
  });
  return maximize === undefined ? words : [maximize ? "--maximize" : "--minimize", ...words];
}

/** The same, to be typed into a shell. */
export function flagsOf(options: ReadOptions): string {
  return argumentsOf(options)
    .map((argument) => argument.replace(/(?<==).*/s, shellWord))
    .join(" ");
}
