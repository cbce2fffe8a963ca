// One array as a program writes it: lists in brackets, braces or calls, to any depth, with rows
// parted by semicolons as in MATLAB and Julia.
import { limits } from "../../problem/problem";
import type { CellVisitor, Grid } from "../cells/grid";
import { checkSize } from "../common/checks";
import { FormatError } from "../common/errors";

/** A bare value, or one wrapped as in float('inf') and np.int64(3). */
const VALUE = /-?[\w.:<>]+\([^()[\]{}\n,]{0,400}\)|"[^"\n]*"|'[^'\n]*'|[^\s,;:[\](){}#]+/y;
/** A call that lists its arguments. MATLAB's cat(3, …) lists the pages. */
const LIST_CALL = /(?:c|list|listOf|List|vector)\(|cat\(\s*3\s*,/y;
/** A call that passes a list on, as np.array(…) does; and Java's new int[][]. */
const WRAPPER = /[\w.]+\(\s*(?=(?:[\w.]+\(\s*){0,9}[[({]|c\(|cat\()/y;
const TYPE = /new +\w+(?:\[\])+\s*|vec!/y;
/** A piece of a wrapper's further arguments. */
const ARGUMENT_PART = /"[^"]*"|[^()"]+|[()]/y;
const METHOD = /\.(?:reshape\(([\d\s,()[\]]+)\)|tolist\(\)|astype\([\w."']*float\d*["']?\))/y;
/** MATLAB's sign that a row goes on in the next line. */
const CONTINUED = /\.\.\.(?=[ \t]*\r?\n)/y;
const SUBTRACTION = /- +[\w.]/y;
const CLOSERS: Record<string, string> = { "[": "]", "(": ")", "{": "}" };
const SEMICOLONS = /;+/y;
const KEYED = /\s*:\s*/y;
/** The opening of ((0, 1, 2), 5). */
const PAIR = /\(\s*(?=\([^()]{1,400}\)\s*,\s*[^\s,()]+\s*\))/y;
const COMMA = /\s*,\s*/y;
/** Calls and arguments that leave the values as they are. */
const KEEPS_VALUES =
  /array|tensor|matrix|\bstack|structure|reshape|constant|double|single|int\d*\(/i;
const KEEPS_VALUE =
  /^(-?)(?:\w+\.)*(?:u?int|float|double|single|long|decimal|number|fraction|mpf|some|array|tensor)\w*\((.+)\)$/i;
const HARMLESS_ARGUMENT =
  /^(?:(?:dtype|shape|device|requires_grad|grad_fn|copy|order|name) *=|(?!\d)[\w."']*$)/;
const SCALAR: number[] = [];
const DEEPEST = 16;

function unwrap(token: string): string {
  const last = token.charCodeAt(token.length - 1);
  if (last >= 48 && last <= 57) return token;
  const value = token.replace(KEEPS_VALUE, "$1$2").replace(/["']/g, "");
  return value
    .replace(/^(-?)(?:np|numpy|math|torch)\./, "$1")
    .replace(/^([-\d.e+]*[\d.])[fL]$/, "$1")
    .trim();
}

/** Walks an array, visiting its values in order and checking its lists' lengths on the way. */
class Walk {
  byColumns = false;
  /** Where the outermost list's first items start, and the fault if they differ in size. */
  readonly items: { at: number; line: number }[] = [];
  uneven?: FormatError;
  unknownCall?: string;
  private values = 0;
  private calls = 0;

  constructor(
    private readonly text: string,
    public at: number,
    public line: number,
    private readonly visit?: CellVisitor,
  ) {}

  /** Returns the shape of the list or the value that starts here. `depth` counts the lists around. */
  item(depth = 0, inBrackets = false): number[] {
    const char = this.text[this.at];
    if (!(char >= "0" && char <= "9")) {
      if (depth > DEEPEST) throw this.unexpected(char);
      if (char === "(" && this.take(PAIR)) {
        const [length] = this.item(depth + 1, true);
        this.take(COMMA);
        this.item(depth + 1, true);
        this.at = this.text.indexOf(")", this.at) + 1;
        return [length + 1];
      }
      if (char in CLOSERS) {
        this.at++;
        return this.reshaped(this.list(CLOSERS[char], depth, char === "[" && !inBrackets));
      }
      if (this.take(LIST_CALL)) return this.list(")", depth, false, inBrackets);
      if (this.take(TYPE)) return this.item(depth + 1, true);
      const call = this.take(WRAPPER);
      if (call) return this.reshaped(this.wrapped(call[0], depth, inBrackets));
    }
    const start = this.at;
    VALUE.lastIndex = start;
    if (!VALUE.test(this.text)) throw this.unexpected(char);
    this.at = VALUE.lastIndex;
    if (char === "." && this.text.startsWith("...", start)) throw this.unexpected("...");
    if (++this.values > limits.cells) checkSize([this.values]);
    this.visit?.(unwrap(this.text.slice(start, this.at)), this.line);
    return SCALAR;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (!match) return null;
    this.at = pattern.lastIndex;
    this.line += match[0].split("\n").length - 1;
    return match;
  }

  private unexpected(text?: string): FormatError {
    const { line } = this;
    if (text === undefined) return new FormatError("listUnclosed", { line });
    return new FormatError(text === "..." ? "listElided" : "listSyntax", { line, text });
  }

  private mismatch(found: number[], expected: number[]): FormatError | undefined {
    if (found.length !== expected.length) return this.unexpected(this.text[this.at - 1]);
    const at = found.findIndex((size, axis) => size !== expected[axis]);
    if (at < 0) return undefined;
    return new FormatError("listLength", {
      line: this.line,
      found: found[at],
      expected: expected[at],
    });
  }

  private wrapped(call: string, depth: number, inBrackets: boolean): number[] {
    if (++this.calls > DEEPEST) throw this.unexpected(call);
    const from = this.at;
    const shape = this.item(depth, inBrackets);
    this.calls--;
    if (!KEEPS_VALUES.test(call)) this.unknownCall = call.replace(/\(\s*/, "");
    const start = this.at;
    let outermost = "";
    for (let open = 1; open > 0; ) {
      const part = this.take(ARGUMENT_PART)?.[0];
      if (part === undefined) throw this.unexpected();
      open += Number(part === "(") - Number(part === ")");
      if (open === (part === "(" ? 2 : 1) && part !== ")") outermost += part;
    }
    const rest = this.text.slice(start, this.at - 1);
    const rounds =
      /\bu?int/.test(call + outermost) && /\.\d*[1-9]/.test(this.text.slice(from, start));
    if (rounds) throw this.unexpected("int");
    const sizes = /reshape/.test(call) ? rest : /(?:dim *= *|^,\s*)c\(([^()]*)\)/i.exec(rest)?.[1];
    const isNumPy = call.includes(".") || this.text.slice(0, 999).includes("from numpy");
    if (sizes !== undefined) return this.resized(shape, sizes, !isNumPy);
    const [before, ...others] = outermost.split(",").map((each) => each.trim());
    if (!before && others.every((each) => HARMLESS_ARGUMENT.test(each))) return shape;
    throw this.unexpected(rest.trim());
  }

  private reshaped(given: number[]): number[] {
    let shape = given;
    for (;;) {
      const method = this.text[this.at] === "." && this.take(METHOD);
      if (!method) return shape;
      if (method[1]) shape = this.resized(shape, method[1], false);
    }
  }

  /** NumPy fills the last index first. MATLAB, Julia and R fill the first, and their last is the page. */
  private resized(shape: number[], given: string, byColumns: boolean): number[] {
    const sizes = given.match(/\d+/g)?.map(Number) ?? [];
    const [found, expected] = [shape, sizes].map((all) => all.reduce((a, b) => a * b, 1));
    const isFlat = shape.filter((size) => size > 1).length <= 1;
    if (/[^\d\s,()[\]L]/.test(given) || (byColumns && (!isFlat || sizes.length < 3)))
      throw this.unexpected(given.trim());
    if (found !== expected)
      throw new FormatError("wrongCountForSize", {
        line: this.line,
        size: sizes.join(" × "),
        found,
        expected,
      });
    this.byColumns = byColumns;
    return byColumns ? [...sizes.slice(2), ...sizes.slice(0, 2)] : sizes;
  }

  /** `linesAreRows`: NumPy wraps a long row, but only inside another pair of brackets. */
  private list(closer: string, depth: number, linesAreRows: boolean, inBrackets = true): number[] {
    const { text } = this;
    // The count of items in this row, of rows in this page and of pages; and the first of each.
    const counts = [0, 0, 0];
    const sizes = [0, 0, 0];
    let levels = 1;
    let shape: number[] | undefined;
    let needsItem = true;
    // Only among values that spaces part, as NumPy prints them, is a lone minus a forbidden cell.
    let [mayCalculate, hasMinus] = [linesAreRows, false];
    const close = (upTo: number): void => {
      for (let level = 0; level < upTo; level++) {
        if (counts[level] === 0) continue;
        sizes[level] ||= counts[level];
        const fault = this.mismatch([counts[level]], [sizes[level]]);
        if (fault) throw fault;
        counts[level] = 0;
        counts[level + 1]++;
      }
    };
    for (let char = text[this.at]; char !== closer; char = text[this.at]) {
      if (char === undefined) throw this.unexpected();
      if (char === ",") {
        if (needsItem) throw this.unexpected(char);
        needsItem = mayCalculate = true;
      } else if (char === "\n") {
        if (linesAreRows && !needsItem && shape === SCALAR) close(1);
        this.line++;
      } else if (char === ";") {
        const marks = this.take(SEMICOLONS)?.[0] ?? "";
        // Lists side by side or one above another are joined by MATLAB, not nested.
        if (shape !== SCALAR || (marks !== ";" && marks !== ";;;")) throw this.unexpected(marks);
        levels = Math.max(levels, marks.length);
        close(marks === ";" ? 1 : 2);
        continue;
      } else if (char > " " && char.trim()) {
        if (char === "." && linesAreRows && this.take(CONTINUED)) {
          needsItem = true;
          continue;
        }
        if (char === "-" && !needsItem) {
          SUBTRACTION.lastIndex = this.at;
          hasMinus ||= SUBTRACTION.test(text);
        }
        if (depth === 0 && this.items.length <= 3)
          this.items.push({ at: this.at, line: this.line });
        const found = this.entry(depth + 1, inBrackets);
        shape ??= found;
        const fault = found !== shape && this.mismatch(found, shape);
        if (fault && (depth > 0 || found.length !== 2 || shape.length !== 2)) throw fault;
        if (fault) this.uneven ??= fault;
        counts[0]++;
        needsItem = false;
        continue;
      }
      this.at++;
    }
    if (!shape) throw this.unexpected(closer);
    if (hasMinus && mayCalculate) throw this.unexpected("-");
    this.at++;
    close(3);
    return [...sizes.slice(0, Math.max(levels, sizes[1] > 1 ? 2 : 1)).reverse(), ...shape];
  }

  /** An item of a list. A tuple and its value, as in {(0, 1, 2): 5}, make one row. */
  private entry(depth: number, inBrackets: boolean): number[] {
    const shape = this.item(depth, inBrackets);
    if (shape.length !== 1 || this.text[this.at - 1] !== ")" || !this.take(KEYED)) return shape;
    if (this.item(depth, inBrackets) !== SCALAR) throw this.unexpected(":");
    return [shape[0] + 1];
  }
}

/** The array that starts here, and where it ends. Three matrices of different sizes come apart. */
export function readLiteral(
  text: string,
  at: number,
  line: number,
  name: string,
): { grids: Grid[]; end: number; line: number; unknownCall?: string } {
  const walk = new Walk(text, at, line);
  const shape = walk.item();
  const { uneven: fault, items, byColumns, unknownCall } = walk;
  if (fault && items.length !== 3) throw fault;
  const each: Grid["each"] = (visit) => void new Walk(text, at, line, visit).item();
  const grids = fault
    ? items
        .flatMap((item) => readLiteral(text, item.at, item.line, "").grids)
        .map((grid) => ({ ...grid, fault }))
    : [{ name, line, shape, each, byColumns }];
  return { grids, end: walk.at, line: walk.line, unknownCall };
}
