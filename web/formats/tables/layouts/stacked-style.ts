// How a file lays out its matrices, told from the first of them.

import { type Cell, indexValue, isNumber, isText } from "../../cells/cell";
import { nameOf } from "../../cells/names";
import {
  commonest,
  extent,
  filled,
  isBlank,
  isFilled,
  type Row,
  rowText,
  runs,
  span,
  type Table,
} from "../../cells/table";
import { LAYER_CAPTION, TOTAL } from "../../cells/words";
import { FormatError } from "../../common/errors";
import type { ReadOptions } from "../../common/types";

export type Kind = "blank" | "caption" | "header" | "costs" | "total";

export interface Style {
  /** The matrices, with their row names, take the columns from `margin` up to `end`. */
  margin: number;
  end: number;
  namedRows: boolean;
  rowNames: Set<string>;
  /** The column names when they are numbers, as `sortedText` gives them. */
  numberHeader?: string;
  /** Between spaces a caption of several words looks like a header; only these are headers. */
  wordHeaders?: Set<string>;
  /** Whether a number by itself on a line is a caption. */
  numberCaptions: boolean;
  /** Words that stand for costs, so that a row which has them is no caption or header. */
  marks: Set<Cell>;
}

function sortedText(cells: readonly Cell[]): string {
  return cells.map(nameOf).sort().join("\n");
}

function rises(cells: readonly Cell[]): boolean {
  const values = cells.map(indexValue);
  return values.length > 1 && values.every((value, at) => value > (values[at - 1] ?? -1));
}

function isConsecutive(cells: readonly Cell[]): boolean {
  return cells.every((cell, at) => indexValue(cell) === indexValue(cells[0]) + at);
}

/** A header that has no cell over the row names, as R and pandas print it. */
function lacksCorner(row: Row, style: Style): boolean {
  return style.namedRows && row.cells.length === style.end - 1 && row.cells[style.margin] !== "";
}

export function columnNames(row: Row, style: Style): Cell[] {
  const skip = style.namedRows && !lacksCorner(row, style) ? 1 : 0;
  return row.cells.slice(style.margin + skip, extent(row));
}

export function cornerOf(row: Row, style: Style): string {
  return style.namedRows && !lacksCorner(row, style) ? nameOf(row.cells[style.margin]) : "";
}

/** `atBreak` says that the row does not come straight after a row of costs or a header. */
export function kindOf(row: Row, style: Style, atBreak: boolean): Kind {
  if (isBlank(row)) return "blank";
  const { margin, end, namedRows, rowNames, numberHeader } = style;
  const first = row.cells[margin] ?? "";
  const known = namedRows && rowNames.has(nameOf(first));
  if (numberHeader && (atBreak || (namedRows && !known))) {
    if (sortedText(columnNames(row, style)) === numberHeader) return "header";
  }
  const cells = filled(row);
  if (style.numberCaptions && cells.length === 1 && isNumber(cells[0])) return "caption";
  if (TOTAL.test(String(first)) && cells.length > 1 && !cells.slice(1).some(isText)) return "total";
  if (known && !atBreak) return "costs";
  if (row.cells.length >= end && style.marks.has(row.cells[margin + Number(namedRows)]))
    return "costs";
  const numbers = cells.some(isNumber);
  const words = row.cells.slice(margin + 1).some(isText);
  const spansMatrix = extent(row) >= end - 1 && cells.length >= Math.max(1, end - margin - 1);
  if (!numbers && spansMatrix && (cells.length > 1 || first === "")) {
    const isHeader = style.wordHeaders?.has(sortedText(columnNames(row, style))) ?? true;
    if (isHeader && (words || (isText(first) && !namedRows))) return "header";
  }
  if (known || !isText(cells[0])) return "costs";
  const short = row.cells.length < end || !namedRows;
  const fewNumbers = cells.filter(isNumber).length <= 1 || words;
  const caption = !numbers || (short && fewNumbers && (atBreak || cells.length < end - margin));
  return caption || LAYER_CAPTION.test(rowText(row)) ? "caption" : "costs";
}

/** Lone numbers that count upwards, the first of them above all costs. */
export function hasNumberCaptions(rows: readonly Row[]): boolean {
  const numeric = rows.filter((row) => row.cells.some(isNumber));
  const lone = numeric.filter((row) => filled(row).length === 1);
  const period = numeric.indexOf(lone[1]);
  const regular = period > 1 && lone.every((row, at) => numeric[at * period] === row);
  const covers = numeric.length <= lone.length * period;
  return regular && covers && isConsecutive(lone.map((row) => filled(row)[0]));
}

function hasNumberedRows(blocks: Row[][], headers: Row[], style: Style): boolean {
  const { margin, end } = style;
  const corners = headers.map((row) => row.cells[margin]);
  if (corners.includes("") || headers.some((row) => row.cells.length === end - 1)) return true;
  const [first, second] = blocks;
  if (!second) return false;
  const tail = (row: Row): string => row.cells.slice(margin + 1).join();
  const corner = first[0].cells[margin];
  const isCorner = corner === "" || isText(corner) || first[0].cells.length < end;
  const topped = isCorner && tail(first[0]) === tail(second[0]);
  const columns = blocks.map((block) =>
    block.slice(topped ? 1 : 0).map((row) => row.cells[margin]),
  );
  const same = columns.every((cells) => sortedText(cells) === sortedText(columns[0]));
  if (!same || !(rises(columns[0]) || (topped && rises(first[0].cells.filter(isNumber)))))
    return false;
  if (topped || new Set(corners).size > 1 || /[\\/]/.test(String(corners[0]))) return true;
  const restDiffers = first.some((row, at) => rowText(row) !== rowText(second[at]));
  const inOrder = columns.every((cells) => rises(cells));
  if (!inOrder || !(restDiffers || isConsecutive(columns[0]))) return false;
  const choices: ReadOptions[] = [{ nameColumns: 1 }, { nameColumns: 0 }];
  throw new FormatError("ambiguousNames", { line: first[0].line }, choices);
}

function hasNumberHeader(blocks: Row[][], style: Style): boolean {
  const top = blocks[0][0];
  const names = columnNames(top, style);
  const corner = cornerOf(top, style);
  if (!style.namedRows) return false;
  if (corner === "") return true;
  if (blocks.length < 2) return false;
  const tops = blocks.map(([row]) => row);
  const repeated = tops.every((row) => sortedText(columnNames(row, style)) === sortedText(names));
  const again = blocks[1].some((row) => nameOf(row.cells[style.margin] ?? "") === corner);
  if (!again) return repeated || (rises(names) && blocks[0].length === blocks[1].length + 1);
  if (!repeated || !rises(names)) return false;
  if (/[\\/]/.test(corner)) return true;
  const choices = [{ header: true }, { header: false }];
  throw new FormatError("ambiguousHeader", { line: top.line, text: rowText(top) }, choices);
}

export function detectStyle(table: Table, options: ReadOptions): Style {
  const { head } = table;
  const numberCaptions = hasNumberCaptions(head);
  const isCosts = (row: Row): boolean => {
    const cells = filled(row);
    if (cells.length === 0 || LAYER_CAPTION.test(rowText(row))) return false;
    if (cells.length === 1) return !isText(cells[0]) && !numberCaptions;
    return cells.slice(1).filter(isText).length * 2 < cells.length - 1;
  };
  const usual = commonest(head.filter(isCosts).map((row) => row.cells.length));
  const full = head.filter((row) => isCosts(row) && row.cells.length >= usual);
  if (full.length === 0) throw new FormatError("noCosts");
  const [margin, costsEnd] = span(full);
  const headers = head.filter((row) => {
    const wide = extent(row) >= costsEnd - 1 && filled(row).length >= costsEnd - margin - 1;
    return wide && filled(row).length > 1 && !row.cells.some(isNumber) && !isCosts(row);
  });
  // A column that is forbidden throughout shows only in its header.
  const end = Math.min(usual, Math.max(costsEnd, commonest(headers.map(extent))));
  const style: Style = {
    margin,
    end,
    namedRows: false,
    rowNames: new Set(),
    numberCaptions,
    marks: new Set(),
  };

  const blocks = runs(head, (row) => isCosts(row) && row.cells.length >= end - 1);
  if (!table.whole && blocks.length > 1) blocks.pop();
  // One word in rows next to each other, where other rows have numbers, is a mark and no name.
  const leads = full.map((row) => row.cells[margin]);
  const words = leads.filter(isText);
  const isMark =
    new Set(words).size === 1 &&
    words.length < leads.length &&
    leads.some((cell, at) => cell === words[0] && cell === leads[at + 1]);
  const worded = isMark ? 0 : words.length;
  style.namedRows =
    options.nameColumns === undefined
      ? (worded > 1 && worded * 3 >= full.length) || hasNumberedRows(blocks, headers, style)
      : options.nameColumns > 0;
  if (table.delimiter === " " && headers.length > 0) {
    const fitting = headers
      .map((row) => columnNames(row, style))
      .filter((names) => names.length <= end);
    const texts = fitting.map(sortedText);
    const repeated = texts.filter((text, at) => texts.length === 1 || texts.indexOf(text) < at);
    style.wordHeaders = new Set(repeated);
  }
  const top = blocks[0][0];
  const underHeader = headers.includes(head[head.indexOf(top) - 1]);
  if (!underHeader && (options.header ?? hasNumberHeader(blocks, style))) {
    style.numberHeader = sortedText(columnNames(top, style));
  }
  for (const row of style.namedRows ? full : []) {
    const name = nameOf(row.cells[margin]);
    if (name && sortedText(columnNames(row, style)) !== style.numberHeader)
      style.rowNames.add(name);
  }
  addMarks(head, style);
  if (style.namedRows) addEmptyRows(head, style);
  return style;
}

/** No header has one word throughout, and no two captions in a row start with the same one. */
function addMarks(head: readonly Row[], { margin, end, namedRows, marks }: Style): void {
  let above: Cell | undefined;
  for (const { cells } of head) {
    const costs = cells.slice(margin + Number(namedRows), end);
    const [first] = costs;
    const isFull =
      cells.length === end && costs.length > 1 && costs.every(isFilled) && isText(first);
    const isAmongCosts = isFull && costs.slice(1).every((cell) => cell === first || !isText(cell));
    if (isAmongCosts && (first === above || costs.every((cell) => cell === first)))
      marks.add(first);
    above = isAmongCosts ? first : undefined;
  }
}

/** A name with nothing beside it is a wholly forbidden row if it comes back in other layers. */
function addEmptyRows(head: readonly Row[], style: Style): void {
  const seen = new Set<string>();
  let inMatrix = false;
  for (const row of head) {
    const kind = kindOf(row, style, !inMatrix);
    const lone = kind === "caption" && extent(row) === style.margin + 1;
    const inside: boolean = inMatrix && lone && row.cells.length >= style.end;
    if (inside && seen.has(rowText(row))) style.rowNames.add(nameOf(row.cells[style.margin]));
    if (inside) seen.add(rowText(row));
    inMatrix = inside || kind === "header" || kind === "costs";
  }
}
