import type { Shape, Triple } from "../../../problem/problem";
import type { Scene } from "../../state/scene";
import { sortedBy } from "./plans";

/** Beyond this a grid is mostly blank, and shows only the rows and columns that hold something. */
export const roomyGridCells = 2500;

export interface Timetable {
  /** The axes of the rows, of the columns, and of what the cells hold. */
  axes: [number, number, number];
  rows: number[];
  columns: number[];
  /** By the row's member and the column's, with holes. */
  cells: Triple[][][];
}

/** Unless they are chosen, the two shortest axes frame the grid, the shorter across. */
function gridAxes(shape: Shape, grid: Scene["grid"]): Timetable["axes"] {
  const [, ...shortest] = [0, 1, 2].sort((a, b) => shape[b] - shape[a]);
  const [down, across] = grid ? [...grid].map((digit) => Number(digit) - 1) : shortest;
  return [down, across, 3 - down - across];
}

export function timetableOf(shape: Shape, lines: Triple[], grid: Scene["grid"]): Timetable {
  const axes = gridAxes(shape, grid);
  const [down, across, inside] = axes;
  const cells: Timetable["cells"] = [];
  for (const line of sortedBy(inside, lines)) {
    cells[line[down]] ??= [];
    cells[line[down]][line[across]] ??= [];
    cells[line[down]][line[across]].push(line);
  }
  const [rows, columns] = [down, across].map((axis) =>
    shape[down] * shape[across] <= roomyGridCells
      ? [...Array(shape[axis]).keys()]
      : [...new Set(sortedBy(axis, lines).map((line) => line[axis]))],
  );
  return { axes, rows, columns, cells };
}
