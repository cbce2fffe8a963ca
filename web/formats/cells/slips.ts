// A misspelt name shows in the table's structure: it is rare, and its triples fill another's gaps.
import type { Shape } from "../../problem/problem";

export interface Slip {
  axis: number;
  /** The rare member, the one that it stands for, and the count of its triples. */
  stray: number;
  meant: number;
  count: number;
  /** It is spelled like the other, and fills all of its gaps. */
  isSure?: boolean;
}

/** Among fewer cells than this to a name, two names complete each other by chance. */
const TELLING_PLANE = 9;
/** A table with a smaller share of its triples is sparse by design, and so may any name in it be. */
const DENSE = 0.75;

function letters(name: string): string {
  return name.replace(/<[^<>]*>|&\w+;|[^\p{L}\p{N}]/gu, "").toLowerCase();
}

/** The same but for markup, a letter or two, or a lost ending. "Team A" and "Team B" are not alike. */
function spelledAlike(first: string, second: string): boolean {
  const [a, b] = [letters(first), letters(second)];
  if (a === b) return a !== "";
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  const marks = (name: string): string => `${name.match(/\p{N}+|(?<!\p{L})\p{L}{1,2}(?!\p{L})/gu)}`;
  const changed = Math.max(a.length, b.length) - head - tail;
  const isSwap = changed === 2 && head > 0 && a[head] === b[head + 1] && a[head + 1] === b[head];
  const isCut = head === shorter && head >= 4;
  return (
    (isSwap || isCut || (changed <= 2 && head + tail > changed + 1)) &&
    marks(first) === marks(second)
  );
}

/** How many triples each member of each axis has, among the members that `counted` lets in. */
function tally(costs: Float64Array, shape: Shape, counted?: boolean[][]): number[][] {
  const counts = shape.map((size) => Array<number>(size).fill(0));
  for (let k = 0, cell = 0; k < shape[0]; k++) {
    for (let i = 0; i < shape[1]; i++) {
      for (let j = 0; j < shape[2]; j++) {
        if (Number.isNaN(costs[cell++])) continue;
        if (!counted || (counted[1][i] && counted[2][j])) counts[0][k]++;
        if (!counted || (counted[0][k] && counted[2][j])) counts[1][i]++;
        if (!counted || (counted[0][k] && counted[1][i])) counts[2][j]++;
      }
    }
  }
  return counts;
}

/** `costs` has NaN for each triple that is not listed. */
export function findSlips(costs: Float64Array, shape: Shape, names: string[][]): Slip[] {
  const totals = tally(costs, shape);
  // A slip on one axis leaves gaps in every name of the others, so only common names measure gaps.
  const common = totals.map((counts) => {
    const most = counts.reduce((a, b) => Math.max(a, b));
    return counts.map((count) => count * 2 > most);
  });
  const counts = tally(costs, shape, common);
  const strides = [shape[1] * shape[2], shape[2], 1];

  return [0, 1, 2].flatMap((axis) => {
    const [u, v] = [0, 1, 2].filter((other) => other !== axis);
    const plane = common[u].filter(Boolean).length * common[v].filter(Boolean).length;
    const members = [...totals[axis].keys()];
    const rare = members.filter((member) => !common[axis][member]);
    const rareTriples = rare.reduce((sum, member) => sum + totals[axis][member], 0);
    if (rareTriples > 2 * plane) return [];
    const has = (member: number, place: number): boolean =>
      !Number.isNaN(costs[member * strides[axis] + place]);
    const gaps = (member: number): number => plane - counts[axis][member];

    const fits = rare.flatMap((stray) => {
      const places: number[] = [];
      for (let a = 0; a < shape[u]; a++) {
        for (let b = 0; b < shape[v]; b++) {
          const place = a * strides[u] + b * strides[v];
          if (has(stray, place)) places.push(place);
        }
      }
      // Of two names as rare as each other, the earlier is the one meant.
      return members
        .filter((meant) => (totals[axis][meant] - places.length || stray - meant) > 0)
        .filter((meant) => gaps(meant) * 2 <= plane && !places.some((place) => has(meant, place)))
        .map((meant) => ({ axis, stray, meant, count: places.length }));
    });
    const filling = new Map<number, number>();
    for (const { stray, meant } of fits) {
      filling.set(meant, (filling.get(meant) ?? 0) + counts[axis][stray]);
    }
    const listed = totals[axis].reduce((sum, count) => sum + count);
    const isOnlyFlaw = listed === plane * (members.length - 1) && plane === shape[u] * shape[v];
    const sound = members.length - new Set(fits.map(({ stray }) => stray)).size;
    const isDense = counts[axis].reduce((sum, count) => sum + count) >= DENSE * plane * sound;
    const telling =
      (plane >= TELLING_PLANE && isDense) || (isOnlyFlaw && plane >= 4 && members.length > 2);
    const exact = ({ stray, meant }: Slip): boolean =>
      telling && [counts[axis][stray], filling.get(meant)].includes(gaps(meant));
    const alike = ({ stray, meant }: Slip): boolean =>
      spelledAlike(names[axis][stray], names[axis][meant]);
    const lone = fits
      .filter(({ count }) => telling && count <= 2 && count * 4 < plane)
      .sort((a, b) => gaps(a.meant) - gaps(b.meant));
    const byStray = new Map<number, Slip>();
    for (const slip of [...fits.filter(alike), ...fits.filter(exact), ...lone]) {
      if (!byStray.has(slip.stray))
        byStray.set(slip.stray, { ...slip, isSure: alike(slip) && exact(slip) });
    }
    return [...byStray.values()].filter(({ meant }) => !byStray.has(meant));
  });
}
