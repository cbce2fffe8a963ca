// Where a pivot table has its header, its names and its notes.
import { type Cell, isNumber, isText, type Line } from "../../cells/cell";
import { extent, filled, isBlank, isFilled, type Row, span, type Table } from "../../cells/table";
import { DITTO, EXTRA, NOTES, TOTAL } from "../../cells/words";

/** The upper of two rows of header, each of whose names stands over a group of columns. */
interface Groups {
  position: number;
  /** For each column, the name above it. */
  names: Cell[];
  axes: Cell[];
  /** The lines that have a name alone, yet are rows of the table: all of their cells are forbidden. */
  rows: Set<Line>;
}

export interface PivotParts {
  header?: Row;
  groups?: Groups;
  /** The rows under the header, with each layer's name repeated down its rows. */
  body: Row[];
  margin: number;
  /** The columns that hold remarks and no costs. */
  notes: number[];
}

/** Titles take up no more rows than this. */
const HEADER_WITHIN = 20;

function groupsOver(top: Row, header: Row, margin: number): Cell[] | undefined {
  const names: Cell[] = Array(margin + 1).fill("");
  const members = new Map<Cell, Cell[]>();
  for (let at = margin + 1; at < Math.max(extent(top), extent(header)); at++) {
    const [group, name] = [
      isFilled(top.cells[at]) ? top.cells[at] : names[at - 1],
      header.cells[at],
    ];
    names.push(group);
    if (
      [group, name].some((cell) => TOTAL.test(`${cell}`)) ||
      !isFilled(name) ||
      (name === group && isText(name))
    )
      continue;
    if (!members.has(group)) members.set(group, []);
    members.get(group)?.push(name);
  }
  const lists = [...members.values()];
  const all = lists.flat();
  const regular = lists.every((list) => list.length > 1 && new Set(list).size === list.length);
  // Words may be misspelt or left out here and there; numbers must repeat to be taken for names.
  const repeated = all.some(isText)
    ? new Set(all).size < all.length
    : new Set(lists.map(String)).size === 1;
  return lists.length > 1 && !members.has("") && regular && repeated ? names : undefined;
}

/** A header of two rows over rows that have one name each, if the table is such. */
export function groupedHeader({ head }: Table): Omit<PivotParts, "notes"> | undefined {
  for (let position = 0; position < Math.min(HEADER_WITHIN, head.length - 2); position++) {
    const [top, header] = [head[position], head[position + 1]];
    if (filled(top).length < 2 || filled(header).length < 4) continue;
    const below = head.slice(position + 2).filter((row) => !isBlank(row));
    const body = below.filter((row) => filled(row).length > 1);
    const [margin] = span([header, ...body]);
    const corners = [top, header].map(({ cells }) => cells[margin] ?? "");
    const leading = [...corners.filter(isFilled), ...body.map(({ cells }) => cells[margin])];
    const once =
      new Set(leading).size >= leading.length - (corners[0] && corners[0] === corners[1] ? 1 : 0);
    const names =
      body.length > 0 && once && !corners.some(isNumber) && groupsOver(top, header, margin);
    if (!names) {
      if (header.cells.some(isNumber) && top.cells.some(isNumber)) return undefined;
      continue;
    }
    // pandas names the two rows in their corners, and the column of names on a line of its own.
    const titled =
      below[0] !== body[0] &&
      (corners[1] === "" || (corners[0] !== "" && corners[0] !== corners[1]));
    const axes = titled ? [below[0].cells[margin], ...corners] : [corners[1] || corners[0]];
    const last = head.indexOf(body[body.length - 1]);
    const end = head.findIndex((row, at) => at > last && isBlank(row));
    const rows = head
      .slice(position + (titled ? 3 : 2), end < 0 ? undefined : end)
      .filter(({ cells }) => isFilled(cells[margin]) && cells.length >= extent(header));
    return {
      header,
      body,
      margin,
      groups: { position, names, axes, rows: new Set(rows.map(({ line }) => line)) },
    };
  }
  return undefined;
}

function plainHeader({ head }: Table, isPivot: boolean): Omit<PivotParts, "notes"> {
  const rows = head.filter((row) => filled(row).length >= 2);
  const wide = rows.filter((row) => filled(row).length >= 4);
  const [left] = span(wide);
  const leads = wide.map(({ cells }) => cells[left]);
  const isNumbered = isPivot && EXTRA.test(`${leads[0]}`) && new Set(leads).size === leads.length;
  const margin =
    left + Number(isNumbered && wide.every(({ cells }) => !isNumber(cells[left + 2] ?? "")));
  let layer: Cell = "";
  const body = rows
    .slice(rows.indexOf(wide[0]) + 1)
    .filter((row) => filled(row).length > 0 && row.cells[margin + 1] !== "")
    .map(({ cells, line }) => {
      if (!DITTO.test(`${cells[margin]}`)) layer = cells[margin];
      return { cells: cells.map((cell, at) => (at === margin ? layer : cell)), line };
    });
  return { header: wide[0], body, margin };
}

/**
 * A column is remarks if its header says so, or if it has words and no number. One word all the way
 * down, such as "closed", marks forbidden cells instead, and names in every row are another index.
 */
function noteColumns(
  table: Table,
  { header, groups, body, margin }: Omit<PivotParts, "notes">,
): number[] {
  if (!header) return [];
  const notes: number[] = [];
  const unsure = new Set<number>();
  let trailing = true;
  for (let at = span([header, ...body])[1] - 1; at >= margin + (groups ? 1 : 2); at--) {
    const cells = body.map((row) => row.cells[at]).filter(isFilled);
    const numbers = cells.filter(isNumber).length;
    const called = NOTES.test(`${header.cells[at] || groups?.names[at]}`);
    const full = cells.length === body.length;
    const remarks =
      cells.some(isText) &&
      (full ? trailing && new Set(cells).size > 1 : trailing || cells.length * 2 < body.length);
    if (called ? numbers * 2 < body.length : numbers === 0 && remarks) {
      notes.unshift(at);
      if (!called) unsure.add(at);
    } else trailing = false;
  }
  if (table.whole || unsure.size === 0) return notes;
  const costs = new Set<number>();
  let position = 0;
  table.scan(({ cells }) => {
    if (position++ < table.head.length) return;
    for (const at of unsure) if (isNumber(cells[at] ?? "")) costs.add(at);
  });
  return notes.filter((at) => !costs.has(at));
}

/** `isPivot`: the layout is settled, so a column of row numbers may be passed over. */
export function pivotParts(table: Table, isPivot = false): PivotParts {
  const parts = groupedHeader(table) ?? plainHeader(table, isPivot);
  return { ...parts, notes: noteColumns(table, parts) };
}
