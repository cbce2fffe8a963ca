// From what the user typed to positions. A name may hold any mark, the separators included.
import type { Problem } from "../../problem/problem";
import { UsageError } from "../common/exit";
import { axisName, indices, memberName } from "../common/names";
import { listed, printable } from "../common/text";

/** Names to choose among, and what one of them is called. */
export interface Roll {
  noun: string;
  names: string[];
  /** Whether a bare number may stand for a position. Members' own names are often numbers. */
  numbered?: boolean;
}

export function axisRoll(problem: Problem): Roll {
  return { noun: "axis", names: indices(3).map((axis) => axisName(problem, axis)), numbered: true };
}

export function memberRoll(problem: Problem, axis: number): Roll {
  const names = indices(problem.shape[axis]).map((index) => memberName(problem, axis, index));
  return { noun: axisName(problem, axis), names };
}

/** Also lets a name be typed as it was printed. */
function loosely(name: string): string {
  return printable(name).trim().normalize().toLowerCase();
}

/** An exact name comes first, then a loose one, then a position. */
function matches({ names, numbered }: Roll, text: string): number[] {
  for (const spell of [String, loosely]) {
    const sought = spell(text);
    const found = indices(names.length).filter((at) => spell(names[at]) === sought);
    if (found.length > 0) return found;
  }
  const position = Number((numbered ? /^#?(\d+)$/ : /^#(\d+)$/).exec(text.trim())?.[1]);
  return position >= 1 && position <= names.length ? [position - 1] : [];
}

export function find(roll: Roll, text: string): number {
  const found = matches(roll, text);
  if (found.length === 1) return found[0];
  throw new UsageError(
    found.length > 1
      ? `More than one ${roll.noun} is called “${text}”. Write ${listed(found, (at) => `#${at + 1}`, " or ")}.`
      : `No ${roll.noun} is called “${text}”. The file has ${listed(roll.names, String)}.`,
  );
}

export function knows(roll: Roll, text: string): boolean {
  return matches(roll, text).length > 0;
}

/** Every way to cut the text in two at this mark. */
export function cuts(text: string, mark: string): [string, string][] {
  return indices(text.length)
    .filter((at) => text[at] === mark)
    .map((at) => [text.slice(0, at), text.slice(at + 1)]);
}

export function findTriple(rolls: Roll[], text: string): number[] {
  const ways = cuts(text, ",").flatMap(([first, rest]) =>
    cuts(rest, ",").map((others) => [first, ...others]),
  );
  if (ways.length === 0) {
    throw new UsageError(`Give three names, as ${rolls.map(({ noun }) => noun).join()}.`);
  }
  const known = ways.map((names) => names.filter((name, axis) => knows(rolls[axis], name)).length);
  const most = Math.max(...known);
  if (most === 3 && known.indexOf(3) !== known.lastIndexOf(3)) {
    throw new UsageError(
      "The commas part these names in more than one way. Write them as #1,#2,#3.",
    );
  }
  return ways[known.indexOf(most)].map((name, axis) => find(rolls[axis], name));
}
