// Which sheets of a workbook are problems, which are layers of one, and which are neither.

import { type Cell, isNumber, isText } from "../cells/cell";
import { filled, isBlank, type Row, rowText, span, tableOf } from "../cells/table";
import { COST, DEFAULT_AXES, MEASURE } from "../cells/words";
import { FormatError } from "../common/errors";
import type { ReadOptions, ReadProblem } from "../common/types";
import { profiles } from "../tables/detect/evidence";
import { threeMatrices } from "../tables/detect/three-matrices";
import { withDurations } from "../tables/durations";
import { readLong } from "../tables/layouts/long";
import { orPairwise } from "../tables/layouts/pairwise";
import { readStacked } from "../tables/layouts/stacked";
import { readLayout, readTable } from "../tables/read-table";
import { MOST_GRID_CELLS, type Sheet } from "./xlsx";

interface Page {
  name: string;
  rows: Row[];
}

/** Errors that mean only that a sheet is no whole problem by itself. */
const PARTIAL = ["singleMatrix", "tooFewColumns", "noCosts"];

function hasCosts({ rows }: Page): boolean {
  return rows.some((row) => row.cells.some(isNumber));
}

function firstWideRow({ rows }: Page, width: number): Row | undefined {
  return rows.find((row) => filled(row).length >= width);
}

/** A sheet of row, column and cost, as opposed to a matrix. */
function listsPairs(page: Page): boolean {
  const rows = page.rows.filter((row) => filled(row).length > 1).slice(0, 1000);
  const columns = profiles(rows.slice(1));
  if (columns.length !== 3) return false;
  const last = String(rows[0].cells[columns[2].at]);
  const headed = (COST.test(last) || MEASURE.test(last)) && columns[0].distinct < rows.length - 1;
  return headed || columns.filter((column) => column.textual).length === 2;
}

function readPairSheets(pages: Page[], options: ReadOptions): ReadProblem {
  const top = firstWideRow(pages[0], 3);
  const header = top?.cells.some(isNumber) ? undefined : top;
  const rows = pages.flatMap(({ name, rows }) =>
    rows
      .filter((row) => filled(row).length > 1)
      .map((row) => {
        const isHeader = header && rowText(row) === rowText(header);
        return { ...row, cells: [isHeader ? DEFAULT_AXES[0] : name, ...row.cells] };
      }),
  );
  return readLong(tableOf(rows), options);
}

/** Row names show where a matrix starts, so sheets that have them need not agree on the place. */
function withoutMargin({ name, rows }: Page): Page {
  const [margin] = span(rows);
  if (margin === 0 || !rows.some(({ cells }) => isText(cells[margin]))) return { name, rows };
  return { name, rows: rows.map((row) => ({ ...row, cells: row.cells.slice(margin) })) };
}

function readMatrixSheets(pages: Page[], options: ReadOptions): ReadProblem {
  const width = pages.reduce((most, { rows }) => Math.max(most, rows[0].cells.length), 0);
  // A sheet ends at its last value, so a forbidden last column is simply not there.
  const pad = (cells: Cell[]): Cell[] => cells.concat(Array(width - cells.length).fill(""));
  const cells = pages.reduce((sum, { rows }) => sum + rows.length * width, 0);
  if (cells > MOST_GRID_CELLS) throw new FormatError("workbookTooLarge");
  const rows = pages.flatMap(({ name, rows }) =>
    rows.map((row, at) => ({ ...row, cells: pad(row.cells), sheet: at === 0 ? name : undefined })),
  );
  return readStacked(tableOf(rows), options);
}

/** A layer with no allowed cell has no number, but it has the others' header or their marks. */
function isForbiddenLayer(page: Page, layers: Page[]): boolean {
  const [top, model] = [page, layers[0]].map((each) => firstWideRow(each, 2));
  if (!top || !model) return false;
  return !top.cells.some(isText) || filled(top).at(-1) === filled(model).at(-1);
}

function readPages(pages: Page[], options: ReadOptions): { problem: ReadProblem; from: Page[] }[] {
  const withCosts = pages.filter(hasCosts);
  // With no numbers anywhere, the first sheet may still list the allowed triples.
  const layers =
    withCosts.length === 0
      ? pages.slice(0, 1)
      : pages.filter((page) => hasCosts(page) || isForbiddenLayer(page, withCosts));
  if (layers.length === 1) {
    return [{ problem: readTable(tableOf(layers[0].rows), options), from: layers }];
  }
  const pairwise = layers.length === 3 && (options.layout === "crama-spieksma" || options.pairs);
  const whole = (pairwise ? [] : withCosts).flatMap((page) => {
    try {
      const problem = readLayout(tableOf(page.rows), options, true);
      return [{ problem: { ...problem, name: page.name }, from: [page] }];
    } catch (error) {
      if (error instanceof FormatError && PARTIAL.includes(error.code)) return [];
      throw error;
    }
  });
  if (whole.length > 0) return whole;
  const read = withCosts.every(listsPairs) ? readPairSheets : readMatrixSheets;
  const rows = layers.flatMap(({ name, rows }) => rows.with(0, { ...rows[0], sheet: name }));
  const asLayers = (): ReadProblem => read(layers.map(withoutMargin), options);
  return [{ problem: orPairwise(threeMatrices(tableOf(rows)), options, asLayers), from: layers }];
}

export function wantedSheets(all: Sheet[], { sheet }: ReadOptions): Sheet[] {
  return all.filter(({ name, hidden }) => (sheet === undefined ? !hidden : name === sheet));
}

export function readSheets(all: Sheet[], options: ReadOptions): ReadProblem[] {
  const chosen = options.sheet;
  const wanted = wantedSheets(all, options);
  if (chosen !== undefined && wanted.length === 0) {
    throw new FormatError("badOption", { option: "sheet", text: chosen });
  }
  const used = all.filter(({ rows }) => rows.length > 0);
  const pages = wanted
    .map(({ name, rows }) => ({
      name,
      rows: rows.map((cells, at) => ({
        cells,
        line: used.length > 1 ? `${at + 1} (${name})` : at + 1,
      })),
    }))
    .filter(({ rows }) => !rows.every(isBlank));
  if (pages.length === 0) throw new FormatError("empty");
  const head = pages.flatMap(({ rows }) => tableOf(rows).head);
  return withDurations(head, (respell) => {
    const spelled = respell
      ? pages.map((page) => ({ ...page, rows: page.rows.map(respell) }))
      : pages;
    const found = readPages(spelled, options);
    const read = new Set(found.flatMap(({ from }) => from.map(({ name }) => name)));
    const skipped = used.map(({ name }) => name).filter((name) => !read.has(name));
    const skippedSheets = skipped.length > 0 ? skipped : undefined;
    return found.map(({ problem }) => ({
      ...problem,
      source: { ...problem.source, skippedSheets },
    }));
  });
}
