// Signs in a table's first rows of which layout it has.
import { isNumber, isText } from "../../cells/cell";
import { type Column, combine, isSorted, profile, triplesOf } from "../../cells/profile";
import { filled, type Row, span, type Table } from "../../cells/table";
import { COST, INDEX, MEASURE } from "../../cells/words";
import { pivotParts } from "../layouts/pivot-parts";

/** What the signs can point to. The last two leave it to the reader: a stream, or matrices. */
export type Layout =
  "long" | "triples" | "pivot" | "stacked" | "benchmark" | "streamElseStacked" | "blocks";

/** A table wider than this is a long one only if its words say so. */
const WIDEST_GUESS = 12;

/** The fewest rows in which an order of indices is no accident of a small matrix. */
export const TELLING_ROWS = 8;

export function profiles(rows: readonly Row[]): Column[] {
  const [margin, end] = span(rows);
  const width = Math.max(0, Math.min(end - margin, 64));
  return Array.from({ length: width }, (_, at) => profile(rows, margin + at));
}

/**
 * Whether three of the columns behave as indices: "strong" if they also list every triple or come
 * in order, which costs never do by chance.
 */
export function indexEvidence(columns: Column[]): "strong" | "weak" | "none" {
  if (columns.length < 4 || columns.length > WIDEST_GUESS) return "none";
  const rows = columns[0].ranks.length;
  const usable = columns.filter(
    ({ whole, textual, distinct }) => whole || (textual && distinct < rows),
  );
  const fitting = triplesOf(usable)
    .filter((triple) => columns.length <= 5 || triple[2].at - triple[0].at === 2)
    .map(combine)
    .filter(({ columns: triple, occurring, possible }) => {
      const natural = triple.every((column) => column.counting || column.textual);
      const distinct = occurring > 1 && occurring >= Math.min(rows - 1, rows * 0.9);
      return distinct && (natural || possible * 2 <= rows ** 2);
    });
  const orderly = fitting.some(({ columns: triple, occurring, possible }) => {
    return occurring === possible || isSorted(triple);
  });
  if (orderly) return "strong";
  return fitting.length > 0 ? "weak" : "none";
}

/** Whether a row reads as the header of a long table: a word for the cost, over no column of words. */
export function namesOneCost(row: Row, columns: Column[], words: RegExp): boolean {
  if (row.cells.some(isNumber)) return false;
  const overNumbers = row.cells.filter((cell, at) => {
    return cell !== "" && !columns.some((column) => column.at === at && column.textual);
  });
  const matches = overNumbers.filter((cell) => words.test(String(cell))).length;
  // "Hours Mon", "Hours Tue", "Hours Wed" head the columns of a matrix.
  return (
    matches > 0 &&
    (matches < overNumbers.length || filled(row).length - matches >= 3 || matches === 1)
  );
}

/** Whether the first two columns name each row once, under a header that names the other columns. */
export function pivotEvidence(table: Table): "strong" | "weak" | "none" {
  const { header, body, margin, notes } = pivotParts(table);
  if (!header || body.length < 4) return "none";
  const columns = profiles(body).filter(({ at }) => !notes.includes(at));
  // A word or two may mark most of a column's cells as forbidden.
  const isWords = ({ textual, at }: Column): boolean => {
    const cells = body.map((row) => row.cells[at] ?? "");
    const words = new Set(cells.filter(isText));
    return textual && (words.size > 2 || (words.size > 1 && !cells.some(isNumber)));
  };
  const costs = columns.slice(2);
  if (costs.filter(({ textual }) => !textual).length < 2 || costs.some(isWords)) return "none";
  const corner = header.cells.slice(margin, margin + 2);
  const isHeader = corner.every((cell, at) => {
    return cell === "" || (!isNumber(cell) && body.every((row) => row.cells[margin + at] !== cell));
  });
  const pair = columns.slice(0, 2);
  const { occurring } = combine(pair);
  const named = pair.every(({ textual, whole, distinct }) => (textual || whole) && distinct > 1);
  // A misspelt name adds a member to its column. That is allowed for unless a third index is in sight.
  const slips = Number(
    pair.every(({ textual }) => textual) && !costs.some(({ counting }) => counting),
  );
  const possible = (pair[0].distinct - slips) * (pair[1].distinct - slips);
  if (!isHeader || !named || occurring < body.length || occurring < possible * 0.7) return "none";
  const tail = header.cells
    .filter((_, at) => at >= margin + 2 && !notes.includes(at))
    .filter(isText)
    .map(String);
  // A word that heads some of the columns but not all gives those a role of their own.
  const counts = [COST, MEASURE, INDEX].map((words) => tail.filter((n) => words.test(n)).length);
  if (counts.some((count) => count > 0 && count < columns.length - 2)) return "none";
  const couldBeIndex = costs.length === 2 && costs.some((column) => column.counting);
  return couldBeIndex ? "weak" : "strong";
}
