// Finds the arrays that a piece of a program spells out. Nothing is run.
import type { Grid } from "../cells/grid";
import { FormatError, warning } from "../common/errors";
import type { Warning } from "../common/types";
import { lineAt } from "../text/decode";
import { readLiteral } from "./literal";

const OPENER = String.raw`(?:[[({]|[\w.]{1,40}\((?:3 ?,)?|new \w+(?:\[\])+|vec!)\s*(?!\s)`;
const FIRST_VALUE = String.raw`[-+\d."']|[\w.]*(?:inf|nan|none|null|float|MAX)|(?<=(?:[[{]|\(\s*\()\s*[[{(]\s*)|(?<=[[{]|c\()(?:[\w/]+[\s,;]+){1,9}[-\d]`;
/** Calls, if any, and then a list. */
const LIST = String.raw`(?=(?:[\w.]{1,40}\(\s*){0,9}(?:[[{(]|c\(|cat\(|new |vec!))(?=(?:${OPENER}){1,9}(?:${FIRST_VALUE}))`;
/** What an array is assigned to, as in `static int c[2][2][2]` or `C(:,:,1)`. */
const TARGET = String.raw`(?:[\w:<>[\],]{1,80} +){0,4}?([\w.]{1,80}(?:[([][ \d,]*:[:, \d]*[)\]])?)(?:\[\w*\])*(?:: [^=\n]{1,60})? *(?:=|<-|(?=\{)(?<=\] *))`;
/** An assignment of an array, or two openers at the start of a line. */
const START = new RegExp(
  String.raw`(?:^|;)[ \t]*(?:>+ |Out\[\d+\]: )?(?:${TARGET}\s*|(?=(?:${OPENER}){2}|\[[^\n\];]*\d;))${LIST}`,
  "gim",
);
/** A comment in any of the languages, or else a string, inside which none starts. */
const COMMENT =
  /("""|''')[\s\S]*?(?:\1|$)|\/\*[\s\S]*?(?:\*\/|$)|%\{\s[\s\S]*?(?:%\}|$)|#=(?!=)(?:(?!#=)[\s\S])*?=#|(?:#|(?<!\d)%|\/\/).*|("[^"\n]*"|'[^'\n]*')/g;
/** Around the arrays, what is not worth a warning: imports, sizes and empty arrays. */
const HARMLESS =
  /^\s*(?:(?:import|from|using|clear|clc)\b|(?:\w+ ){0,4}\w+ *(?:=|<-) *(?:\d+|[\w.]{0,9}(?:zeros|ones|empty|inf)\(.*\))\s*$|$)/i;
const UNREAD = /^.{0,200}?(?:<- *[\w.]+\(|[[{]{3} *[-\d])/m;
/** Once it has a value, x is a variable and no mark of a forbidden cell. */
const BINDS_X = /(?<![\w.])x *(?:=|<-) *[-\d]/i;
const SNIFFED_CHARS = 2 ** 14;
/** The arrays whose names are watched for in the code around them. */
const MOST_NAMES = 20;

/** Every line keeps its number. */
function withoutComments(text: string): string {
  return text.replace(COMMENT, (all, _, string) => string ?? all.replace(/[^\n]+/g, ""));
}

function refuse(code: string, at: number, line: number): never {
  const start = at + code.slice(at).search(/[^\s;]/);
  const [text] = code.slice(start, start + 200).split("\n");
  throw new FormatError("listSyntax", { line: line + lineAt(code, start) - 1, text });
}

/** Refuses code that goes on with the last array, assigns to one, or starts with one's name. */
function checkBetween(code: string, line: number, names: Set<string>): void {
  if (names.size === 0) return;
  const name = `(?:${[...names].join("|")})`;
  const changes = [
    String.raw`^[ \t,]*[^\s;,]|\n[ \t]*[-\d[\](]`,
    String.raw`(?<![\w.])${name} ?(?:[[(][^=\n]{0,200})?(?:[-+*/]{0,2}=(?!=)|<-)`,
    String.raw`[;\n][ \t]*${name}\b(?!(?:\.shape)?[ \t\r]*(?:[;\n]|$))`,
  ];
  const at = code.search(new RegExp(changes.join("|")));
  if (at >= 0) refuse(code, at, line);
}

/** Refuses what is plainly an array, yet not one that was found: as a table it would be nonsense. */
export function refuseUnreadCode(text: string): void {
  const code = withoutComments(text.slice(0, SNIFFED_CHARS));
  const at = code.search(UNREAD);
  if (at >= 0) refuse(code, at, 1);
}

/** The arrays of two or more indices, and whether the text has other code too. */
export function findLiterals(source: string): {
  grids: Grid[];
  hasMore: boolean;
  warnings: Warning[];
} {
  const grids: Grid[] = [];
  const warnings: Warning[] = [];
  const names = new Set<string>();
  let [end, line, hasMore, bindsX] = [0, 1, false, false];
  if (withoutComments(source.slice(0, SNIFFED_CHARS)).search(START) < 0)
    return { grids, hasMore, warnings };
  const text = withoutComments(source);
  for (;;) {
    START.lastIndex = end;
    const match = START.exec(text);
    const between = text.slice(end, match?.index);
    checkBetween(between, line, names);
    hasMore ||= !between.split(/[;\n]/).every((statement) => HARMLESS.test(statement));
    bindsX ||= BINDS_X.test(between);
    if (!match) return { grids, hasMore, warnings };
    const name = match[1] ?? "";
    line += lineAt(between + match[0], Infinity) - 1;
    const start = match.index + match[0].length;
    const literal = readLiteral(text, start, line, name);
    if (bindsX && /[\s,;[{]x[\s,;\]}]/i.test(text.slice(start, literal.end)))
      throw new FormatError("listSyntax", { line, text: "x" });
    const found = literal.grids.filter(({ shape }) => shape.length > 1 || name.includes(":"));
    // A title such as "size = (3, 3, 3)" may stand above a table.
    const mayBeTitle = found.length === 0 || (/^\w+$/.test(name) && found[0].shape.length === 2);
    const below = text.slice(literal.end, literal.end + 99);
    if (mayBeTitle && grids.length === 0 && /^\s*(?:[^\n[({]*\n\s*)?[-\d]/.test(below))
      return { grids, hasMore, warnings };
    if (found.length === 0 && names.has(name))
      throw new FormatError("listSyntax", { line, text: name });
    if (!name && grids.length > 0 && found[0]?.shape.length !== 2)
      throw new FormatError("listSyntax", { line, text: text[start] });
    if (found.length > 0 && names.size < MOST_NAMES) names.add(/\w+/.exec(name)?.[0] ?? "_");
    grids.push(...found);
    const call = found.length > 0 && literal.unknownCall;
    if (call) warnings[0] ??= warning("call", { call, line });
    ({ end, line } = literal);
  }
}
