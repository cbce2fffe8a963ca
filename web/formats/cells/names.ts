import { FormatError } from "../common/errors";
import type { Finding } from "../common/types";
import { type Cell, indexValue, type Line, minutesOf } from "./cell";
import { unprotect } from "./spreadsheet-text";

/** Far beyond any real axis, yet few enough for the names to fit in memory. */
export const MOST_NAMES = 2 ** 20;

/** HTML tags, Markdown's emphasis and a terminal's colours. */
const MARKUP = /<\/?[a-z][^<>]{0,80}>|&nbsp;|\*\*|`|\p{Cc}\[[\d;]*m/gu;

export function nameOf(cell: Cell): string {
  const index = indexValue(cell);
  return index >= 0 && !(minutesOf(cell) >= 0) ? String(index) : unprotect(String(cell));
}

/** What is left of a name without the differences that are usually slips. */
function essence(name: string): string {
  const plain = name.normalize("NFKC").toLowerCase().replace(MARKUP, "");
  return plain
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim()
    .replace(/\.$/, "");
}

export function countFromOne(size: number): string[] {
  return Array.from({ length: size }, (_, index) => String(index + 1));
}

/** Labels that only count from 1 say nothing that the positions do not. */
export function usefulLabels(labels: string[][]): string[][] | undefined {
  const counts = (names: string[]): boolean => names.every((name, at) => name === String(at + 1));
  return labels.every(counts) ? undefined : labels;
}

/** The names along one axis, in the order in which they first appear. */
export class Axis {
  names: string[] = [];
  /** The line on which each name first appears. */
  readonly lines = new Map<string, Line>();
  /** The names that differ from an earlier one only as a slip would make them. */
  readonly similar: Finding[] = [];
  private allIndices = true;
  private readonly byCell = new Map<Cell, number>();
  private readonly byName = new Map<string, number>();
  private readonly byEssence = new Map<string, number>();

  constructor(public mergeSimilar = false) {}

  /** The position of a cell that was added before, spelled just so. */
  find(cell: Cell): number | undefined {
    return this.byCell.get(cell);
  }

  add(cell: Cell, line: Line): number {
    const position = this.byCell.get(cell) ?? this.place(nameOf(cell), line);
    this.byCell.set(cell, position);
    this.allIndices &&= indexValue(cell) >= 0 && !(minutesOf(cell) >= 0);
    if (this.byCell.size > MOST_NAMES) {
      throw new FormatError("tooManyNames", { line, limit: MOST_NAMES });
    }
    return position;
  }

  private place(name: string, line: Line): number {
    const known = this.byName.get(name);
    if (known !== undefined) return known;
    const near = this.byEssence.get(essence(name));
    if (near !== undefined && this.mergeSimilar) return near;
    if (near !== undefined) this.similar.push({ text: name, other: this.names[near] });
    this.lines.set(name, line);
    this.byName.set(name, this.names.length);
    this.byEssence.set(essence(name), this.names.length);
    return this.names.push(name) - 1;
  }

  /** Once all are added: puts whole numbers in rising order, and leaves other names as they are. */
  sortIndices(): void {
    if (!this.allIndices) return;
    this.rearrange(this.names.toSorted((a, b) => Number(a) - Number(b)));
  }

  /** Makes each stray name stand for the one that was meant. */
  merge(meant: Map<string, string>): void {
    this.names = this.names.map((name) => meant.get(name) ?? name);
    this.rearrange([...new Set(this.names)]);
  }

  private rearrange(names: string[]): void {
    const rank = new Map(names.map((name, position) => [name, position]));
    for (const [cell, old] of this.byCell) this.byCell.set(cell, rank.get(this.names[old]) ?? old);
    this.names = names;
  }
}
