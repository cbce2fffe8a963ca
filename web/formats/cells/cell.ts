// What one cell says, by itself: a number as people write it, a mark of a forbidden cell, or text.

export type Cell = string | number;

/** Where a row is: its number from 1, with the sheet's name when a workbook has several. */
export type Line = number | string;

export type Decimal = "." | ",";

const FORBIDDEN = /^(?:\+?(?:inf|infinity|∞)|[xх×✕✗]|[-−–—]|none|null)?$/i;
const MINUS_INFINITY = /^[-−–](?:inf|infinity|∞)$/i;
const FAILED_NUMBER = /^(?:-?nan|n\/?a|#[\p{L}/0]+[!?]|#n\/a|#н\/д|#{3,})$/iu;
const CLOCK = /^\d{1,6}:[0-5]\d(?::[0-5]\d(?:\.\d{1,3})?)?$/;
/** In front of a time that may be a cost. It has no width, and a name drops it. */
const DURATION_MARK = "\u200b";
/** Longer than 1e300 written out in full. */
const LONGEST_NUMBER = 400;

const CURRENCY = "(?:US|[ACR])?\\p{Sc}|USD|EUR|GBP|RUB|CHF|JPY|CNY";
const SUFFIX = `${CURRENCY}|%|руб\\.?|р\\.|грн\\.?|zł|Kč|kr\\.?|km|kg|min|км|кг|мин\\.?`;

function numberPattern(decimal: Decimal): RegExp {
  const [mark, other] = decimal === "." ? ["\\.", ","] : [",", "\\."];
  const whole = `\\d+|[1-9]\\d{0,2}(?:(?:${other}\\d{3})+|(?:[ '’]\\d{3})+)`;
  const fraction = decimal === "." ? "\\.\\d*" : ",\\d+";
  const digits = `(?:${whole})(?:${fraction})?|${mark}\\d+`;
  const before = `([+-]?) ?(${CURRENCY})? ?([+(-]?)`;
  return new RegExp(`^${before}(${digits})(?:e([+-]?\\d+))?(\\)?) ?(${SUFFIX})?(-?)$`, "iu");
}

const PATTERNS = { ".": numberPattern("."), ",": numberPattern(",") };

function toAscii(text: string): string {
  return text
    .replace(/[\uff01-\uff5e]/g, (char) => char.normalize("NFKC"))
    .replace(/[−–‐‑]/g, "-")
    .replace(/[\0\u200b-\u200f]/g, "")
    .replace(/\s+/g, " ");
}

/** A number with its currency or unit, if the text is one under this decimal mark. */
export function parseNumber(
  text: string,
  decimal: Decimal,
): { value: number; unit: string } | undefined {
  if (text.length > LONGEST_NUMBER) return undefined;
  // Accountants put a negative amount in brackets, with the currency inside or outside.
  const match = PATTERNS[decimal].exec(toAscii(text).replace(/^\(([^()]+)\)$/, "-$1"));
  if (!match) return undefined;
  const [, lead, prefix = "", inner, digits, exponent = "0", closing, suffix = "", trail] = match;
  const sign = lead + inner + trail;
  if (sign.length > 1 || (inner === "(") !== (closing === ")")) return undefined;
  const [whole, fraction = ""] = digits.split(decimal);
  const power = BigInt(exponent) - (suffix === "%" ? 2n : 0n);
  const size = Number(`${whole.replace(/\D/g, "")}.${fraction}e${power}`);
  return { value: sign === "-" || sign === "(" ? 0 - size : size, unit: prefix + suffix };
}

/** The value of a run of digits, or NaN. Most cells are one, and this is the quickest way. */
export function wholeNumber(text: string): number {
  if (text.length === 0 || text.length > 15) return Number.NaN;
  let value = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return Number.NaN;
    value = value * 10 + digit;
  }
  return value;
}

export function isClock(cell: Cell): boolean {
  return typeof cell === "string" && CLOCK.test(cell);
}

/** A time such as 1:30 as a cell that counts as a number, and is still that time as a name. */
export function asDuration(cell: Cell): Cell {
  return isClock(cell) ? DURATION_MARK + cell : cell;
}

/** The minutes in a cell that `asDuration` has marked, or NaN. */
export function minutesOf(cell: Cell): number {
  if (typeof cell === "number" || cell[0] !== DURATION_MARK || !isClock(cell.slice(1))) {
    return Number.NaN;
  }
  const [hours, minutes, seconds = 0] = cell.slice(1).split(":").map(Number);
  return hours * 60 + minutes + seconds / 60;
}

/** The whole number from 0 that a cell holds, or NaN. NumPy writes 2 as 2.000e+00. */
export function indexValue(cell: Cell): number {
  const plain = typeof cell === "number" || /^(?:0|[1-9]\d*)(?:\.0*|\.\d+e\+\d\d)?$/.test(cell);
  const value = plain ? Number(cell) : minutesOf(cell);
  return Number.isSafeInteger(value) && value >= 0 ? value : Number.NaN;
}

export function isNumber(cell: Cell): boolean {
  if (typeof cell === "number" || wholeNumber(cell) >= 0) return true;
  if (!/[\d０-９]/.test(cell)) return false;
  if (minutesOf(cell) >= 0) return true;
  return /^-?\d+[.,]\d+$/.test(cell) || !!(parseNumber(cell, ".") ?? parseNumber(cell, ","));
}

export function isForbiddenMark(text: string): boolean {
  return FORBIDDEN.test(text);
}

export function isMinusInfinity(text: string): boolean {
  return MINUS_INFINITY.test(text);
}

/** Words, as opposed to anything that stands where a cost should: NaN and #REF! are not text. */
export function isText(cell: Cell): boolean {
  if (typeof cell === "number" || isNumber(cell)) return false;
  return !FORBIDDEN.test(cell) && !MINUS_INFINITY.test(cell) && !FAILED_NUMBER.test(cell);
}
