import type { Problem } from "../../problem/problem";
import { asConstant, protect } from "../cells/spreadsheet-text";
import { DEFAULT_AXES, MAXIMIZE_HEADER, MINIMIZE_HEADER, TOTAL } from "../cells/words";
import { FormatError } from "../common/errors";
import type { TableOptions, WriteOptions } from "../common/types";

/** Without the byte-order mark Excel reads the file in the system's code page. */
const BOM = "\ufeff";
const NEWLINE = "\r\n";

function dialect({ decimal = ".", delimiter = decimal === "," ? ";" : "," }: TableOptions) {
  if (decimal !== "." && decimal !== ",") {
    throw new FormatError("badOption", { option: "decimal", text: String(decimal) });
  }
  if (![",", ";", "\t", "|"].includes(delimiter)) {
    throw new FormatError("badOption", { option: "delimiter", text: String(delimiter) });
  }
  return { decimal, delimiter };
}

/**
 * Quotes every separator, since a spreadsheet may split on another than the one in use, and an
 * opening bracket, which would make the file look like JSON.
 */
function quote(text: string): string {
  return /[",;|\t\r\n]|^[[({]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function numberField(digits: string, decimal: string, delimiter: string): string {
  if (decimal === ".") return digits;
  const text = digits.replace(".", decimal);
  return text.includes(delimiter) ? quote(text) : text;
}

/** CSV that Excel opens correctly. Strings stay text, and null is an empty cell. */
export function writeTable(
  rows: readonly (readonly (string | number | null)[])[],
  options: TableOptions = {},
): string {
  const { decimal, delimiter } = dialect(options);
  const field = (value: string | number | null): string => {
    if (Number.isFinite(value)) return numberField(String(value), decimal, delimiter);
    return quote(protect(String(value ?? "")));
  };
  return BOM + rows.map((row) => row.map(field).join(delimiter) + NEWLINE).join("");
}

function nameField(name: string): string {
  // Left bare, these would read back as a missing name, a ruled line or a totals row.
  const misleading = /^[-=–—]*$/.test(name) || TOTAL.test(name);
  return quote(misleading ? asConstant(name) : protect(name));
}

function axisFields(size: number, names?: readonly string[]): string[] {
  if (!names) return Array.from({ length: size }, (_, index) => String(index + 1));
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(name)) throw new FormatError("repeatedLabel", { text: name });
    seen.add(name);
  }
  return names.map(nameField);
}

/** A long table. Forbidden triples are listed too, so that every name keeps its place. */
export function writeCsv(problem: Problem, options: WriteOptions): string {
  const { decimal, delimiter } = dialect(options);
  const [layers, rows, columns] = problem.shape.map((size, axis) =>
    axisFields(size, problem.labels?.[axis]),
  );
  const costField = (cost: number): string => {
    if (!Number.isFinite(cost)) return "inf";
    // A fourth decimal keeps 1.234 from being taken for a thousand and more.
    const digits = String(cost).replace(/^-?[1-9]\d{0,2}\.\d{3}$/, "$&0");
    return numberField(digits, decimal, delimiter);
  };
  const header = (problem.axes ?? DEFAULT_AXES).map(nameField);
  const parts = [
    BOM,
    [
      ...header,
      problem.maximize ? MAXIMIZE_HEADER : nameField(options.costHeader ?? MINIMIZE_HEADER),
    ].join(delimiter),
  ];
  let cell = 0;
  for (const layer of layers) {
    for (const row of rows) {
      const start = NEWLINE + layer + delimiter + row + delimiter;
      const lines = columns.map(
        (column) => start + column + delimiter + costField(problem.costs[cell++]),
      );
      parts.push(lines.join(""));
    }
  }
  return parts.join("") + NEWLINE;
}
