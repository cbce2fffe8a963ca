// Walks stacked matrices row by row, telling where each layer starts.

import type { Cell, Line } from "../../cells/cell";
import { nameOf } from "../../cells/names";
import { extent, isComment, type Row, rowText, type Table } from "../../cells/table";
import { FormatError } from "../../common/errors";
import { columnNames, cornerOf, type Kind, kindOf, type Style } from "./stacked-style";

/**
 * What starts a layer: a caption, header or sheet; a row name that comes again; an empty line; or
 * a count of rows.
 */
export type Split = "marks" | "names" | "blanks" | number;

export interface Layer {
  line: Line;
  /** What might be its name, the likeliest first: sheet, last caption, first caption, corner. */
  titles: string[];
  columns?: { names: Cell[]; line: Line };
}

export interface Walk {
  split: Split;
  /** Whether a row of bare delimiters is a row of forbidden cells, not a gap. */
  keepEmptyRows?: boolean;
}

export interface StackedVisitor {
  layer(layer: Layer): void;
  costs(row: Row): void;
  skipped?(row: Row): void;
}

const CAPTIONS_KEPT = 20;

export function chooseSplit(table: Table, style: Style): Split {
  let marks = 0;
  let marked = false;
  let seenCosts = false;
  let atBreak = true;
  for (const row of table.head) {
    const kind = kindOf(row, style, atBreak || row.sheet !== undefined);
    marked ||= kind === "caption" || kind === "header" || row.sheet !== undefined;
    if (kind === "costs") {
      if (marked && seenCosts) marks++;
      marked = false;
      seenCosts = true;
    }
    atBreak = kind !== "costs" && kind !== "header";
  }
  if (marks > 0) return "marks";
  return style.namedRows ? "names" : "blanks";
}

export function walkLayers(table: Table, style: Style, walk: Walk, visitor: StackedVisitor): void {
  const { split, keepEmptyRows } = walk;
  const names = new Set<string>();
  let captions: Row[] = [];
  let header: Row | undefined;
  let columns: Layer["columns"];
  let sheet: string | undefined;
  let previous: Kind = "blank";
  let height = 0;

  const startsLayer = (name: string): boolean => {
    if (height === 0 || sheet !== undefined) return true;
    if (typeof split === "number") return height === split;
    if (captions.length > 0 || header) return true;
    return split === "names" ? names.has(name) : split === "blanks" && previous === "blank";
  };
  const startLayer = (line: Line): void => {
    if (header) columns = { names: columnNames(header, style), line: header.line };
    // A comment may as well close the layer above as name this one.
    const spoken = captions.filter((row) => !isComment(row));
    const texts = [spoken.at(-1), spoken[0]].map((row) => (row ? nameOf(rowText(row)) : ""));
    const titles = [sheet ?? "", ...texts, header ? cornerOf(header, style) : ""];
    for (const row of captions.slice(0, -1)) visitor.skipped?.(row);
    visitor.layer({ line, titles, columns });
    captions = [];
    header = sheet = undefined;
    height = 0;
    names.clear();
  };

  table.scan((row) => {
    const { line, cells } = row;
    if (row.sheet !== undefined) [sheet, previous] = [row.sheet, "blank"];
    let kind = kindOf(row, style, previous !== "costs" && previous !== "header");
    if (kind === "blank" && keepEmptyRows && cells.length >= style.end) kind = "costs";
    // A line of sizes may stand above the first caption; the layers' heights are checked anyway.
    const opening = height === 0 && split === "marks" && captions.length === 0 && !header;
    if (kind === "costs" && opening && cells.length < style.end) kind = "caption";
    if (kind === "total") visitor.skipped?.(row);
    if (kind === "caption") captions.splice(CAPTIONS_KEPT, 1, row);
    if (kind === "header") {
      // Of two such rows the upper is a caption of several words, or a title over the columns.
      if (header) captions.splice(CAPTIONS_KEPT, 1, header);
      header = row;
    }
    if (kind === "costs") {
      const outside = extent(row) > style.end || cells.slice(0, style.margin).some(Boolean);
      if (cells.length < style.end || outside) {
        throw new FormatError("raggedRow", { line, found: cells.length, expected: style.end });
      }
      const name = split === "names" ? nameOf(cells[style.margin]) : "";
      if (startsLayer(name)) startLayer(line);
      names.add(name);
      height++;
      visitor.costs(row);
    }
    previous = kind;
  });
  for (const row of header ? [...captions, header] : captions) visitor.skipped?.(row);
}
