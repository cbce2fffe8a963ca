import { isNumber, isText } from "../cells/cell";

const SAMPLE_CHARS = 2 ** 16;

/** The delimiter of aligned columns whose names have single spaces inside them. */
export const WIDE_GAP = "  ";

function words(line: string): string[] {
  return line.trim().split(/[ \t]+/);
}

/** Whether the commas of a line all sit inside numbers, one to each, as in "1,5 2,25". */
function hasOnlyDecimalCommas(line: string): boolean {
  return words(line).every(
    (word) => !word.includes(",") || (word.split(",").length === 2 && isNumber(word)),
  );
}

/** "1,5" on each line is a column of fractions, unless the count says it is two columns. */
function isOneColumn(lines: string[], withComma: string[], cut: boolean): boolean {
  const bareNumbers = lines.slice(2).filter((line) => /^\s*-?\d+\s*$/.test(line));
  const n = Math.round(Math.cbrt(withComma.length));
  const isCube = n > 1 && n ** 3 === withComma.length;
  return cut || bareNumbers.length > 0 || isCube;
}

/** Whether something parts the lines that have commas, as it would matrices. */
function hasGapOrCaption(sample: string): boolean {
  const between = sample.slice(sample.indexOf(","), sample.lastIndexOf(",")).split("\n");
  return between.slice(1, -1).some((line) => line.trim() === "" || isText(line.trim()));
}

function hasSpacedNames(lines: string[]): boolean {
  const rows = lines
    .filter((line) => /^\S.* {2}/.test(line))
    .map((line) => line.trim().split(/ {2,}/));
  const spaced = rows.flat().filter((cell) => cell.includes(" "));
  const isName = (cell: string): boolean =>
    words(cell).filter(isNumber).length <= 1 && isText(words(cell)[0]);
  const even = rows.every((cells) => cells.length === rows[0].length && cells.length > 2);
  return even && spaced.length > 0 && spaced.every(isName) && rows.length * 2 >= lines.length;
}

/** Tabs among spaces, in a file of nothing but numbers, only line the numbers up. */
function tabsArePadding(lines: string[]): boolean {
  if (lines.some((line) => /[^\d\s.,eE+-]/.test(line))) return false;
  return lines.some((line) => /\d +(?!\d{3}\b)[\d-]/.test(line));
}

/**
 * The delimiter of a text table, with " " for runs of spaces and tabs. Commas and spaces also occur
 * inside numbers and names, so they are the last resort however many there are.
 */
export function detectDelimiter(text: string): string {
  const start = Math.max(0, text.search(/\S/));
  const cut = text.length > start + SAMPLE_CHARS;
  const sample = text.slice(start, start + SAMPLE_CHARS).replace(/"[^"]*"/g, "q");
  const all = sample.split(/\r?\n/).filter((line) => /\S/.test(line));
  if (cut && all.length > 1) all.pop();
  const withDigits = all.filter((line) => /\d/.test(line));
  const lines = withDigits.length > 0 ? withDigits : all;
  const having = (mark: string): string[] => lines.filter((line) => line.includes(mark));
  const withComma = having(",");
  const isCommon = (count: number): boolean => count * 3 >= lines.length;

  for (const mark of ["\t", ";", "|"]) {
    const count = having(mark).length;
    // A tab that only indents, or follows a comma, separates nothing.
    const separates = mark !== "\t" || lines.some((line) => /[^\s,;] *\t+ *[^\s,;]/.test(line));
    if (!isCommon(count) || count * 2 <= withComma.length || !separates) continue;
    return mark === "\t" && tabsArePadding(lines) ? " " : mark;
  }
  if (!isCommon(withComma.length)) return hasSpacedNames(lines) ? WIDE_GAP : " ";
  const decimal = withComma.filter(hasOnlyDecimalCommas);
  if (decimal.length * 2 <= withComma.length) return ",";
  const wordCounts = decimal.map((line) => words(line).length);
  if (wordCounts.every((count) => count === 1)) {
    const parted = hasGapOrCaption(sample);
    return !parted && isOneColumn(lines, decimal, cut) ? " " : ",";
  }
  return " ";
}
