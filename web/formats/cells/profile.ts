// Statistics of a table's columns, from which their roles are told.
import { type Cell, indexValue, isNumber, isText } from "./cell";
import type { Row } from "./table";

export interface Column {
  at: number;
  /** For each row, the rank of its value: by size for whole numbers, else by first appearance. */
  ranks: number[];
  distinct: number;
  filled: number;
  /** Mostly numbers, leaving aside the marks of forbidden cells. */
  numeric: boolean;
  /** Mostly words. */
  textual: boolean;
  /** Nothing but whole numbers from 0. */
  whole: boolean;
  /** Whole numbers that start at 0 or 1 and leave none out. */
  counting: boolean;
}

export interface Combination {
  columns: Column[];
  /** How many different combinations of values occur, and how many could. */
  occurring: number;
  possible: number;
}

export function profile(rows: readonly Row[], at: number): Column {
  const cells = rows.map(({ cells: { [at]: cell = "" } }) =>
    typeof cell === "string" ? cell.normalize() : cell,
  );
  const counts = new Map<Cell, number>();
  for (const cell of cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const values = [...counts.keys()];
  const total = (test: (cell: Cell) => boolean): number =>
    values.filter(test).reduce((sum: number, value) => sum + (counts.get(value) ?? 0), 0);
  const numbers = total(isNumber);
  const words = total(isText);
  const whole = values.every((value) => indexValue(value) >= 0);
  if (whole) values.sort((a, b) => indexValue(a) - indexValue(b));
  const first = indexValue(values[0] ?? "");
  const rank = new Map(values.map((value, position) => [value, position]));
  return {
    at,
    ranks: cells.map((cell) => rank.get(cell) ?? 0),
    distinct: values.length,
    filled: cells.length - (counts.get("") ?? 0),
    numeric: numbers > 0 && numbers >= words,
    textual: words > numbers,
    whole,
    counting: whole && first <= 1 && values.every((value, n) => indexValue(value) === first + n),
  };
}

function keys(columns: readonly Column[]): number[] {
  return columns[0].ranks.map((_, row) =>
    columns.reduce((key, column) => key * column.distinct + column.ranks[row], 0),
  );
}

export function combine(columns: Column[]): Combination {
  return {
    columns,
    occurring: new Set(keys(columns)).size,
    possible: columns.reduce((product, column) => product * column.distinct, 1),
  };
}

/** Whether the rows are in order of these columns, as nested loops would write them. */
export function isSorted(columns: readonly Column[]): boolean {
  return [columns, columns.toReversed()].some((order) =>
    keys(order).every((key, row, all) => row === 0 || key >= all[row - 1]),
  );
}

export function triplesOf<T>(items: readonly T[]): T[][] {
  return items.flatMap((a, i) =>
    items.slice(i + 1).flatMap((b, j) => items.slice(i + j + 2).map((c) => [a, b, c])),
  );
}
