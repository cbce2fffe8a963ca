// Lists of lists of lists, as JSON, Python and NumPy write or print them.
import { limits, type Shape } from "../../problem/problem";
import { CostReader } from "../cells/cost-reader";
import { cellCount, checkSize } from "../common/checks";
import { FormatError } from "../common/errors";
import type { ReadOptions, ReadProblem } from "../common/types";
import { lineAt } from "../text/decode";

const COMMENT = String.raw`(?:#|//)[^\n]*(?:\n|$)`;
const PREAMBLE = String.raw`(?:${COMMENT}|(?:import|from) [^\n]*\n)\s*`;
/** Such as `costs = np.array(`, up to the first of three opening brackets. */
const OPENING = new RegExp(
  String.raw`^\s*(?:${PREAMBLE})*(?:(?:\w+ )?\w+ *= *)?(?:[\w.]+\(\s*)?(?=(?:[[(]\s*(?:${COMMENT}\s*)*){3})`,
);
const CLOSING = new RegExp(
  String.raw`^(?:[\s,);]|(?:dtype|shape) *= *(?:\([\d, ]*\)|[\w.'"]+)|${COMMENT})*`,
);
/** A bare value, or one wrapped as in float('inf') and np.int64(3). */
const VALUE = /-?[\w.]+\([^()[\]\n]{1,400}\)|"[^"\n]*"|'[^'\n]*'|[^\s,[\]()#]+/y;
const OPENING_CHARS = 2 ** 14;

/** Where the outer list opens, or -1 if the text is not a triply nested list. */
export function nestedStart(text: string): number {
  return OPENING.exec(text.slice(0, OPENING_CHARS))?.[0].length ?? -1;
}

function unwrap(token: string): string {
  const last = token.charCodeAt(token.length - 1);
  if (last >= 48 && last <= 57) return token;
  const value = token.replace(/^(-?)[\w.]+\((.*)\)$/, "$1$2").replace(/["']/g, "");
  return value.replace(/^(-?)(?:np|numpy|math|torch)\./, "$1").trim();
}

/** Visits the values in order, checking the lists' lengths on the way, and returns the shape. */
function walk(text: string, start: number, visit: (token: string, line: number) => void): Shape {
  const shape: Shape = [0, 0, 0];
  const lengths = [0, 0, 0];
  let line = lineAt(text, start);
  let depth = 0;
  let at = start;
  let needsItem = false;
  const unexpected = (found: string): FormatError =>
    new FormatError(found === "..." ? "listElided" : "listSyntax", { line, text: found });
  do {
    const char = text[at];
    if (char === undefined) throw new FormatError("listUnclosed", { line });
    if (char === "[" || char === "(") {
      if (depth === 3) throw unexpected(char);
      if (depth > 0) lengths[depth - 1]++;
      lengths[depth++] = 0;
      needsItem = true;
    } else if (char === "]" || char === ")") {
      const found = lengths[--depth];
      if (found === 0) throw unexpected(char);
      const expected = shape[depth] || found;
      if (found !== expected) throw new FormatError("listLength", { line, found, expected });
      shape[depth] = found;
      if (depth > 0) checkSize([lengths[0], shape[1] || lengths[1], shape[2]]);
      needsItem = false;
    } else if (char === ",") {
      if (needsItem) throw unexpected(char);
      needsItem = true;
    } else if (char === "\n") {
      line++;
    } else if (char === "#" || (char === "/" && text[at + 1] === "/")) {
      const end = text.indexOf("\n", at);
      at = (end < 0 ? text.length : end) - 1;
    } else if (char !== " " && char.trim()) {
      VALUE.lastIndex = at;
      const token = VALUE.test(text) ? text.slice(at, VALUE.lastIndex) : char;
      if (depth < 3 || token === "...") throw unexpected(token);
      if (++lengths[2] > limits.cells) checkSize([1, 1, lengths[2]]);
      visit(token, line);
      at += token.length - 1;
      needsItem = false;
    }
    at++;
  } while (depth > 0);
  const rest = text.slice(at).trimEnd();
  const closed = CLOSING.exec(rest.slice(0, OPENING_CHARS))?.[0].length ?? 0;
  if (closed === rest.length) return shape;
  line = lineAt(text, at + closed);
  throw unexpected(rest.slice(closed).split("\n", 1)[0]);
}

export function readNested(text: string, start: number, options: ReadOptions): ReadProblem {
  const shape = walk(text, start, () => {});
  const reader = new CostReader({ decimal: ".", ...options });
  const costs = new Float64Array(cellCount(shape));
  let cell = 0;
  walk(text, start, (token, line) => {
    costs[cell++] = reader.read(unwrap(token), line);
  });
  return { shape, costs, source: { format: "nested" } };
}
