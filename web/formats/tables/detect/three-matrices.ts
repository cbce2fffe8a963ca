// Finds the three matrices that a table of pairwise costs would have. They may differ in size.
import { type Cell, isNumber, isText } from "../../cells/cell";
import { type Grid, gridOfPairs, gridOfRows } from "../../cells/grid";
import { nameOf } from "../../cells/names";
import {
  extent,
  filled,
  isBlank,
  keep,
  type Row,
  rowText,
  span,
  type Table,
} from "../../cells/table";
import { COST, MEASURE, TOTAL } from "../../cells/words";

interface Block {
  above: Row[];
  rows: Row[];
  sheet?: string;
}

/** Three tables of the greatest problem fit in a fifth of this. */
const MOST_CELLS = 2 ** 20;
const MOST_ROWS = 30_000;

function hasCosts(row: Row): boolean {
  const rest = filled(row).slice(1);
  const isPair = rest.length === 2 && isNumber(rest[1]) && rest[0] !== "=";
  return isPair || rest.filter(isText).length * 2 < rest.length;
}

/** The runs of rows with costs, each with the captions and the header above it. */
function blocksOf(table: Table): Block[] {
  const blocks: Block[] = [{ above: [], rows: [] }];
  let [rows, cells, afterGap] = [0, 0, false];
  table.scan((row) => {
    const costs = hasCosts(row);
    const { above, rows: earlier } = blocks[blocks.length - 1];
    // Under a header, a row with a name of its own carries the matrix on after an empty line.
    const resumes = (): boolean =>
      above.length > 0 &&
      isText(row.cells[0]) &&
      !/[\\/]/.test(`${row.cells[0]}`) &&
      !earlier.some(({ cells }) => cells[0] === row.cells[0]);
    const starts = row.sheet !== undefined || (costs ? afterGap && !resumes() : !isBlank(row));
    if (starts && earlier.length > 0) blocks.push({ above: [], rows: [] });
    afterGap = isBlank(row);
    const block = blocks[blocks.length - 1];
    block.sheet = row.sheet ?? block.sheet;
    if (!isBlank(row)) block[costs ? "rows" : "above"].push(keep(row));
    cells += row.cells.length;
    return blocks.length <= 4 && cells < MOST_CELLS && ++rows < MOST_ROWS;
  });
  return cells < MOST_CELLS && rows < MOST_ROWS
    ? blocks.filter((block) => block.rows.length > 0)
    : [];
}

function toGrid({ above, rows, sheet }: Block, delimiter?: string): Grid | undefined {
  const [margin, costsEnd] = span(rows);
  const first = ({ cells }: Row): Cell => cells[margin] ?? "";
  // Between spaces a caption of several words looks like a header, which only row names make likely.
  const last = delimiter === " " && !isText(first(rows[0])) ? undefined : above.at(-1);
  const wordHeader =
    last &&
    filled(last).length >= Math.max(2, costsEnd - margin - 1) &&
    extent(last) >= costsEnd - 1;
  // Columns named by numbers show by the corner: it is empty, or has the only word or a slash.
  const corner = first(rows[0]);
  const cornered =
    (/[\\/]/.test(`${corner}`) && isText(corner)) ||
    (rows.length > 1 &&
      (corner === ""
        ? rows.slice(1).every((row) => first(row) !== "")
        : isText(corner) && !isText(first(rows[1]))));
  const header = wordHeader ? last : cornered ? rows[0] : undefined;
  const body = rows.filter((row) => row !== header);
  const caption = above.findLast((row) => row !== header);
  const title = caption ? rowText(caption) : (sheet ?? "");
  if (body.length === 0 || body.some((row) => TOTAL.test(`${first(row)}`))) return undefined;

  const headed = header?.cells.slice(margin, extent(header)).map(nameOf);
  const lastTitle = headed?.[2] ?? "";
  const isList =
    body.every(({ cells }) => isText(cells[margin + 1] ?? "")) ||
    ((COST.test(lastTitle) || MEASURE.test(lastTitle)) &&
      new Set(body.map(first)).size < body.length);
  if (costsEnd - margin === 3 && isList) {
    const pairs = body.map(({ cells, line }) => ({ cells: cells.slice(margin), line }));
    return gridOfPairs(headed?.slice(0, 2).join("/") ?? title, pairs);
  }
  const end = Math.max(costsEnd, header ? extent(header) : 0);
  const named =
    body.every((row) => isText(first(row))) || (!!header && /^$|[\\/]/.test(headed?.[0] ?? ""));
  const start = margin + Number(named);
  const labels = [
    named ? body.map((row) => nameOf(first(row))) : undefined,
    headed?.slice(start - end),
  ];
  const distinct = labels.every(
    (names, side) => !names || new Set(names).size === [body.length, end - start][side],
  );
  if (
    !distinct ||
    labels[1]?.some((name) => TOTAL.test(name)) ||
    body.some(({ cells }) => cells.length < end)
  )
    return undefined;
  const cornerTitle = named && headed?.length === end - margin ? headed[0] : "";
  const matrix = body.map(({ cells, line }) => ({ cells: cells.slice(start, end), line }));
  return {
    ...gridOfRows(/[\\/]/.test(cornerTitle) ? cornerTitle : title || cornerTitle, matrix),
    labels,
  };
}

/** The table's three matrices, or none if it has anything else. */
export function threeMatrices(table: Table): Grid[] {
  let blocks = blocksOf(table);
  if (blocks.length === 1) {
    // Three square matrices with nothing between them. A cube of three is left to be one.
    const [{ rows }] = blocks;
    const n = extent(rows[0]);
    if (rows.length !== 3 * n || n === 3 || rows.some((row) => row.cells.some(isText))) return [];
    blocks = [0, 1, 2].map((at) => ({ above: [], rows: rows.slice(at * n, (at + 1) * n) }));
  }
  const grids =
    blocks.length === 3 ? blocks.flatMap((block) => toGrid(block, table.delimiter) ?? []) : [];
  return grids.length === 3 ? grids : [];
}
