// JSON that states a problem: axial3's own file, or an object with its costs.
import { limits } from "../../problem/problem";
import { badCell, cellCount, checkSize, settleCosts, toShape } from "../common/checks";
import { FormatError } from "../common/errors";
import { optionalFields, VERSIONS } from "../common/json-fields";
import type { ReadOptions, ReadProblem } from "../common/types";
import { lineAt } from "../text/decode";

/** Room for the labels and the brackets of nested costs, beyond one value for each cell. */
const SPARE_VALUES = 2 ** 21;

/** What Python prints or writes beyond JSON, and the comments and final commas that hands leave. */
const LOOSE =
  /("(?:[^"\\\n]|\\.)*"?)|'([^'\n]*)'|\/\/.*|,(?=\s*[\]}])|(-?Infinity|NaN|-?inf\b|nan\b)|None|True|False/g;
const PYTHON_WORDS: Record<string, string> = { None: "null", True: "true", False: "false" };

/** Refuses what would be too large once parsed, by its declared shape or its count of values. */
function checkBeforeParsing(text: string): void {
  const declared = /"shape"\s*:\s*\[([\d\s,]{5,200})\]/.exec(text.slice(0, 2 ** 16));
  if (declared) checkSize(declared[1].split(",").map(Number));
  let values = 0;
  for (const mark of ",[{") {
    for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) values++;
  }
  if (values > limits.cells + SPARE_VALUES) checkSize([values]);
}

export function parseJson(text: string): unknown {
  checkBeforeParsing(text);
  try {
    return JSON.parse(text);
  } catch (strictError) {
    try {
      return JSON.parse(
        text.replace(LOOSE, (all, string, quoted, word) => {
          const bare = quoted ?? word;
          return string ?? (bare === undefined ? (PYTHON_WORDS[all] ?? "") : JSON.stringify(bare));
        }),
      );
    } catch {
      const detail = (strictError as Error).message;
      const named = /line (\d+)/.exec(detail)?.[1];
      const position = /position (\d+)/.exec(detail)?.[1];
      // Where an engine gives no position, it quotes the text around it.
      const quoted = /, (?:\.\.\.)?"(.*)"(?:\.\.\.)? is not/s.exec(detail)?.[1];
      const near = quoted ? text.indexOf(quoted) + quoted.length / 2 : text.trimEnd().length;
      const line = named ? Number(named) : lineAt(text, Number(position ?? near));
      throw new FormatError("badJson", { line, detail });
    }
  }
}

function checkVersion({ version }: Record<string, unknown>): void {
  const supported = VERSIONS.withConditions;
  if (version === VERSIONS.plain || version === supported) return;
  if (typeof version !== "number" || version < supported) {
    throw new FormatError("badField", { field: "version" });
  }
  throw new FormatError("laterVersion", { version, supported });
}

/** The sizes along the first path through nested lists. */
export function nesting(value: unknown): number[] {
  const sizes: number[] = [];
  for (let list = value; Array.isArray(list) && sizes.length < 9; list = list[0]) {
    sizes.push(list.length);
  }
  return sizes;
}

export function isListOf(value: unknown, [size, ...inner]: readonly number[]): boolean {
  if (!Array.isArray(value) || value.length !== size) return false;
  return inner.length === 0 || value.every((item) => isListOf(item, inner));
}

export function readProblem(data: Record<string, unknown>, options: ReadOptions): ReadProblem {
  const own = data.format === "axial3";
  if (own) checkVersion(data);
  const field =
    "costs" in data
      ? "costs"
      : Object.keys(data)
          .filter((key) => nesting(data[key]).length === 3)
          .join();
  const listed = data[field];
  if (!Array.isArray(listed)) throw new FormatError("badField", { field: "costs" });
  const isNested = Array.isArray(listed[0]);
  const sizes = data.shape ?? (isNested ? nesting(listed) : undefined);
  if (!Array.isArray(sizes)) throw new FormatError("badField", { field: "shape" });
  const shape = toShape(sizes);
  if (!isListOf(listed, isNested ? shape : [cellCount(shape)])) {
    throw new FormatError("badField", { field });
  }
  const values: unknown[] = isNested ? listed.flat(2) : listed;
  const costs = new Float64Array(values.length);
  values.forEach((value, cell) => {
    if (value === null || value === "Infinity" || value === "inf") costs[cell] = Infinity;
    else if (value === "-Infinity" || value === "-inf") costs[cell] = -Infinity;
    else if (Number.isFinite(value)) costs[cell] = value as number;
    else if (typeof value === "string" && value.trim() && !own) costs[cell] = Number.NaN;
    else throw badCell(shape, cell, value);
  });
  const fields = optionalFields(data, shape);
  settleCosts(
    shape,
    costs,
    { ...options, maximize: options.maximize || fields.maximize === true },
    values,
  );
  return { shape, costs, ...fields, source: { format: own ? "axial3" : "nested" } };
}
