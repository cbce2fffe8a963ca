// All output passes through here, so that no text from a file reaches a terminal raw.
import stringWidth from "string-width";
import { printable } from "../common/text";

const CLEAR_LINE = "\r\x1b[K";
const COLUMN_GAP = "  ";

function put(stream: NodeJS.WriteStream, lines: string[]): Promise<void> {
  const text = lines.map((line) => `${printable(line)}\n`).join("");
  return new Promise((resolve) => stream.write(text, () => resolve()));
}

/** The answer. */
export const print = (lines: string[]): Promise<void> => put(process.stdout, lines);

/** Warnings and errors. */
export const tell = (lines: string[]): Promise<void> => put(process.stderr, lines);

/** Rewrites one line, on a terminal only. "" takes it away. */
export function showProgress(line: string): void {
  const { stderr, env } = process;
  if (!stderr.isTTY || env.TERM === "dumb") return;
  // A line that wrapped could not be rewritten.
  stderr.write(CLEAR_LINE + printable(line).slice(0, (stderr.columns || 80) - 1));
}

/** Names to the left, and the last column, which holds numbers, to the right. */
export function aligned(rows: string[][]): string[] {
  const cells = rows.map((row) => row.map(printable));
  const sizes = cells.map((row) => row.map((cell) => stringWidth(cell)));
  const widths = sizes.reduce((most, row) => most.map((width, at) => Math.max(width, row[at])));
  return cells.map((row, line) =>
    row
      .map((cell, at) => {
        const padding = " ".repeat(widths[at] - sizes[line][at]);
        return at === row.length - 1 ? padding + cell : cell + padding;
      })
      .join(COLUMN_GAP),
  );
}
