// Finds the arrays that a piece of a program spells out. Nothing is run.
import type { Grid } from "../cells/grid";
import { FormatError, warning } from "../common/errors";
import type { Warning } from "../common/types";
import { lineAt } from "../text/decode";
import { readLiteral } from "./literal";

const OPENER = String.raw`(?:[[({]|[\w.]{1,40}\((?:3 ?,)?|new \w+(?:\[\])+|vec!)\s*(?:(?:#|//|%)[^\n]*\n\s*)*`;
const FIRST_VALUE = String.raw`[-+\d."']|[\w.]*(?:inf|nan|none|null|float|MAX)|(?<=(?:[[{]|\(\s*\()\s*[[{(]\s*)|(?<=[[{]|c\()(?:[\w/]+[\s,;]+){1,9}[-\d]`;
/** Calls, if any, and then a list. */
const LIST = String.raw`(?=(?:[\w.]+\(\s*)*(?:[[{(]|c\(|cat\(|new |vec!))(?=(?:${OPENER}){1,9}(?:${FIRST_VALUE}))`;
/** What an array is assigned to, as in `static int c[2][2][2]` or `C(:,:,1)`. */
const TARGET = String.raw`(?:[\w:<>[\],]{1,80} +){0,4}?([\w.]{1,80}(?:[([][ \d,]*:[:, \d]*[)\]])?)(?:\[\w*\])*(?:: [^=\n]{1,60})? *(?:=|<-|(?<=\] *)(?=\{))`;
/** An assignment of an array, or two openers at the start of a line. */
const START = new RegExp(
  String.raw`(?:^|;)[ \t]*(?:>+ |Out\[\d+\]: )?(?:${TARGET}\s*|(?=(?:${OPENER}){2}|\[[^\n\]]*\d;))${LIST}`,
  "gim",
);
/** Around the arrays, what cannot change them: comments, imports, sizes and empty arrays. */
const HARMLESS =
  /\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|(?:#|%|\/\/).*|(?:^|(?<=;))[ \t]*(?:(?:import|from|using|clear|clc)\b.*|(?:\w+ ){0,4}\w+ *(?:=|<-) *(?:\d+|[\w.]{0,9}(?:zeros|ones|empty|inf)\([^\n;]*\)))/gim;
const UNREAD = /^(?![#%/]).{0,200}?(?:<- *[\w.]+\(c\(|[[{]{3} *[-\d])/m;
const SNIFFED_CHARS = 2 ** 14;
/** The arrays whose names are watched for in the code around them. */
const MOST_NAMES = 20;

/** Refuses code between the arrays that could change one. Returns whether there is any other. */
function hasOtherCode(between: string, line: number, names: string[]): boolean {
  const code = between.replace(HARMLESS, (harmless) => harmless.replace(/[^\n;]+/g, " "));
  const changes = names.map(
    (name) => String.raw`|(?<![\w.])${name}\s*(?:[[(][^=\n]{0,200})?(?:[-+*/]?=(?!=)|<-)`,
  );
  const at = code.search(
    new RegExp(String.raw`^[ \t]*[^\s;]|\n[ \t]*[-\d[\](]${changes.join("")}`),
  );
  if (at < 0 || names.length === 0) return /[^\s;]/.test(code);
  const start = at + code.slice(at).search(/\S/);
  const [text] = code.slice(start, start + 200).split("\n");
  throw new FormatError("listSyntax", { line: line + lineAt(code, start) - 1, text });
}

/** Refuses what is plainly an array, yet not one that was found: as a table it would be nonsense. */
export function refuseUnreadCode(text: string): void {
  const match = UNREAD.exec(text.slice(0, SNIFFED_CHARS));
  if (match)
    throw new FormatError("listSyntax", { line: lineAt(text, match.index), text: match[0] });
}

/** The arrays of two or more indices, and whether the text has other code too. */
export function findLiterals(text: string): {
  grids: Grid[];
  hasMore: boolean;
  warnings: Warning[];
} {
  const grids: Grid[] = [];
  const warnings: Warning[] = [];
  const names = new Set<string>();
  let [end, line, hasMore] = [0, 1, false];
  if (text.slice(0, SNIFFED_CHARS).search(START) < 0) return { grids, hasMore, warnings };
  for (;;) {
    START.lastIndex = end;
    const match = START.exec(text);
    const between = text.slice(end, match?.index);
    hasMore = hasOtherCode(between, line, [...names]) || hasMore;
    if (!match) return { grids, hasMore, warnings };
    const name = match[1] ?? "";
    line += lineAt(between + match[0], Infinity) - 1;
    const literal = readLiteral(text, match.index + match[0].length, line, name);
    const found = literal.grids.filter(({ shape }) => shape.length > 1 || name.includes(":"));
    // A title such as "size = (3, 3, 3)" may stand above a table.
    if (
      found.length === 0 &&
      grids.length === 0 &&
      /^\s*[-\d]/.test(text.slice(literal.end, literal.end + 99))
    )
      return { grids, hasMore, warnings };
    if (!name && grids.length > 0 && found[0]?.shape.length !== 2)
      throw new FormatError("listSyntax", { line, text: text[match.index + match[0].length] });
    if (found.length > 0 && names.size < MOST_NAMES) names.add(/\w+/.exec(name)?.[0] ?? "_");
    grids.push(...found);
    const call = found.length > 0 && literal.unknownCall;
    if (call) warnings[0] ??= warning("call", { call, line });
    ({ end, line } = literal);
  }
}
