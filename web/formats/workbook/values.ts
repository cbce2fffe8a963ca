// What a cell's stored value means: an index into the shared strings, a number, a date or a time.
import type { Cell } from "../cells/cell";
import { type Attributes, elements, walkXml } from "./xml";

/** An "elapsed" time may pass 24 hours. */
type Shows = "number" | "date" | "elapsed";

export interface Lookup {
  strings: string[];
  styles: Shows[];
  /** The day from which dates are counted, in days from 1970. */
  epoch: number;
}

const DAY_SECONDS = 86_400;
/** A longer time is a date in the wrong format. */
const LONGEST_DAYS = 10_000;
/** The built-in formats of dates and times, the East Asian ones included, and [h]:mm:ss. */
const DATE_FORMATS = /^(?:1[4-9]|2[0-27-9]|3[0-6]|4[57]|5[0-8]|7[1-9]|8[01])$/;
const ELAPSED_FORMAT = "46";

function shows(id: string, code?: string): Shows {
  if (code === undefined)
    return id === ELAPSED_FORMAT ? "elapsed" : DATE_FORMATS.test(id) ? "date" : "number";
  const bare = code.toLowerCase().replace(/"[^"]*"|\\.|(?<=s\]?)[.,]0+/g, "");
  if (/\[(?:h+|m+|s+)\]/.test(bare)) return "elapsed";
  const sections = bare.replace(/\[[^\]]*\]|[^a-z0#?%;]/g, "").split(";");
  return sections.some((letters) => /^[ymdhsape]+$/.test(letters)) ? "date" : "number";
}

/** A string is its runs of text, without the guides to pronunciation. */
export function textRun(name: string, text: string, parent?: string): string {
  if (name !== "t" || parent === "rPh") return "";
  return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number(`0x${code}`)));
}

export function readLookup(stringsXml: string, stylesXml: string, from1904: boolean): Lookup {
  const strings: string[] = [];
  walkXml(stringsXml, {
    open: (name) => name === "si" && strings.push(""),
    close(name, text, parent) {
      if (name === "t") strings[strings.length - 1] += textRun(name, text, parent);
    },
  });
  const codes = new Map(
    elements(stylesXml, "numFmt", "numFmts").map(({ numFmtId, formatCode }) => [
      numFmtId,
      formatCode,
    ]),
  );
  const bases = elements(stylesXml, "xf", "cellStyleXfs");
  const styles = elements(stylesXml, "xf", "cellXfs").map(({ numFmtId, xfId }) => {
    const id = numFmtId ?? bases[Number(xfId)]?.numFmtId;
    return shows(id, codes.get(id));
  });
  return { strings, styles, epoch: from1904 ? -24_107 : -25_569 };
}

function clockText(seconds: number): string {
  const size = Math.abs(seconds);
  const parts = [size / 3600, (size / 60) % 60, size % 60];
  const whole = parts.map((part) => `${Math.floor(part)}`.padStart(2, "0")).join(":");
  const text =
    whole +
    (size % 1)
      .toFixed(3)
      .slice(1)
      .replace(/\.?0*$/, "");
  return (seconds < 0 ? "-" : "") + text.replace(/:00$/, "");
}

/** ISO 8601, leaving out a midnight and whole minutes' seconds. */
function dateText(iso: string): string {
  return iso
    .replace(/(?:\.\d+)?Z?$/, "")
    .replace(/(:\d\d):00$/, "$1")
    .replace(/T00:00$/, "")
    .replace("T", " ");
}

export function cellValue({ t = "n", s }: Attributes, stored: string, lookup: Lookup): Cell {
  // An error must never pass for an empty cell, which is a forbidden one.
  if (t === "e") return stored || "#VALUE!";
  if (stored === "" || t === "str" || t === "inlineStr") return stored;
  if (t === "b") return String(stored === "1");
  if (t === "d") return dateText(stored);
  const number = Number(stored);
  if (t === "s" && lookup.strings[number] !== undefined) return lookup.strings[number].trim();
  if (t !== "n" || Number.isNaN(number)) throw new Error(stored);
  const style = lookup.styles[Number(s)] ?? "number";
  if (style === "number") return number;
  const seconds = Math.round(number * DAY_SECONDS);
  // Durations differ by fractions of a second. A time of day typed as 0.39583 is still 09:30.
  const exact =
    seconds > 3600 && seconds % 60 === 0 ? seconds : Math.round(number * DAY_SECONDS * 1000) / 1000;
  if (seconds < DAY_SECONDS * (style === "elapsed" ? LONGEST_DAYS : 1)) return clockText(exact);
  return dateText(new Date((lookup.epoch * DAY_SECONDS + seconds) * 1000).toISOString());
}
