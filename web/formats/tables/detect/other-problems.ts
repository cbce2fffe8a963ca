// A table that cannot be read may be a sound one of another kind. Then the message says which.
import { isNumber, isText } from "../../cells/cell";
import { type Column, combine, profile, triplesOf } from "../../cells/profile";
import { filled, type Table } from "../../cells/table";
import { COST, EXTRA, MEASURE } from "../../cells/words";
import { notThreeAxes } from "../../common/checks";
import { attempt, FormatError } from "../../common/errors";
import type { ReadOptions } from "../../common/types";
import { headerChoices, threeColumns } from "../layouts/allowed";
import { sample } from "../layouts/long-columns";
import { findHeading } from "../layouts/long-header";
import { profiles } from "./evidence";

/** Errors that say only that no layout fitted. */
const NO_LAYOUT =
  /^(?:noCosts|tooFewColumns|wrongCount|singleMatrix|duplicate|ambiguous(?:Indices|Layout|Cost))/;
const MOST_INDICES = 8;

/** The sizes of the four or more indices that it takes to tell the rows apart. */
function manyIndices(table: Table): number[] | undefined {
  const heading = findHeading(table, {});
  const rows = sample(table, heading);
  const columns = profiles(rows);
  const isCost = ({ at, numeric }: Column): boolean => numeric && COST.test(heading.names[at]);
  const cost = columns.find(isCost) ?? columns.findLast(({ numeric }) => numeric);
  let indices = columns
    .filter(
      (column) =>
        column !== cost && column.filled === rows.length && !EXTRA.test(heading.names[column.at]),
    )
    .filter(({ textual, whole, distinct }) => (textual || whole) && distinct * 2 <= rows.length)
    .slice(0, MOST_INDICES);
  const isKey = (some: Column[]): boolean =>
    some.length > 0 && combine(some).occurring === rows.length;
  if (!cost || !isKey(indices)) return undefined;
  // A few repeats are slips in a table of three indices.
  if (
    triplesOf(indices).some(
      (three) => rows.length - combine(three).occurring < 2 + rows.length / 20,
    )
  )
    return undefined;
  for (const column of indices.toReversed()) {
    const rest = indices.filter((other) => other !== column);
    if (isKey(rest)) indices = rest;
  }
  return indices.length > 3 ? indices.map(({ distinct }) => distinct) : undefined;
}

/** Three columns are triples with no costs, or pairs with them. */
function explainThreeColumns(table: Table, error: FormatError): FormatError {
  const list = threeColumns(table);
  if (!list || list.rows.length < 2) return error;
  const headers = headerChoices(list.rows, list.columns);
  const rows = list.rows.slice(Number(headers[0]));
  const columns = list.columns.map((at) => profile(rows, at));
  const [, , last] = columns;
  const isIndex = ({ textual, counting, distinct }: Column): boolean =>
    textual || (counting && distinct < rows.length);
  if (!columns.slice(0, 2).every(isIndex)) return error;
  const title = headers[0] ? `${list.rows[0].cells[last.at]}` : "";
  const costed = last.numeric && (COST.test(title) || MEASURE.test(title) || !last.counting);
  const layout = "triples" as const;
  const choices = headers.map((header) => (headers.length > 1 ? { layout, header } : { layout }));
  const { line } = list.rows[0];
  if (!costed)
    return new FormatError("noCosts.triples", { line }, [...choices, ...(error.choices ?? [])]);
  if (combine(columns.slice(0, 2)).occurring < rows.length)
    return error.offering(last.whole && !COST.test(title) ? choices : []);
  const mayBeNames = last.whole && last.distinct < rows.length && !COST.test(title);
  return new FormatError("tooFewColumns.two", { line }, [
    ...(mayBeNames ? choices : []),
    ...(error.choices ?? []),
  ]);
}

/** Forms that are not read, but can be named. */
function unreadForm({ head, delimiter }: Table, error: FormatError): FormatError | undefined {
  if (
    error.code === "raggedRow" &&
    delimiter === " " &&
    head.some(({ cells }) => cells.some(isText))
  )
    return new FormatError("raggedRow.spaced", error.params, error.choices);
  for (const { cells, line } of /^(?:noCosts|notANumber)/.test(error.code) ? head : []) {
    const text = cells.find((cell) => /^\d+ ?[hч](?: ?\d+ ?\p{L}*)?$/u.test(`${cell}`));
    if (text && (error.params.text ?? text) === text)
      return new FormatError("notANumber.duration", { line, text });
  }
  const top = head.find((row) => filled(row).length >= 4);
  if (!top || !NO_LAYOUT.test(error.code)) return undefined;
  const names = top.cells.slice(1).filter(isText).map(String);
  const hasGap = top.cells.slice(2, -2).includes("");
  if (hasGap && names.length - new Set(names).size >= 2)
    return new FormatError("ambiguousLayout.sideBySide", { line: top.line });
  const halves = names.map((name) => /^(.+)[ ._/-](.+)$/.exec(name.slice(0, 200)) ?? []);
  const [groups, members] = [1, 2].map((at) => new Set(halves.map((half) => half[at])).size);
  const isGrid = groups > 1 && members > 1 && groups * members === names.length;
  return isGrid && error.code === "singleMatrix"
    ? new FormatError("singleMatrix.joined", { ...error.params, line: top.line, text: names[0] })
    : undefined;
}

export function explain(table: Table, error: FormatError, options: ReadOptions): FormatError {
  const named = unreadForm(table, error);
  if (named) return named;
  if (!NO_LAYOUT.test(error.code) || options.layout === "triples") return error;
  const sizes =
    table.head.some((row) => row.cells.some(isNumber)) && attempt(() => manyIndices(table));
  if (Array.isArray(sizes)) return notThreeAxes(sizes);
  return options.layout ? error : explainThreeColumns(table, error);
}
