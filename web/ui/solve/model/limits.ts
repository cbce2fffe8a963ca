// A problem's `uses`, spelled out for each member so that one of them can be changed.
import { usualUses } from "../../../formats/common/conditions";
import type { AxisUses, DenseProblem, Shape } from "../../../problem/problem";

export interface Limit {
  min: number;
  max: number;
}

/** By axis, and then by member. */
export type Limits = Limit[][];

export function sameLimit(a: Limit, b: Limit): boolean {
  return a.min === b.min && a.max === b.max;
}

export function sameLimits(a: Limit[], b: Limit[]): boolean {
  return a.every((limit, index) => sameLimit(limit, b[index]));
}

export function usualLimits(shape: Shape): Limits {
  return shape.map((length, axis) => {
    const [min, max] = usualUses(shape, axis);
    return Array(length).fill({ min, max });
  });
}

export function limitsOf({ shape, uses }: DenseProblem): Limits {
  if (!uses) return usualLimits(shape);
  const at = (end: number | readonly number[], index: number) =>
    typeof end === "number" ? end : end[index];
  return uses.map(({ min = 0, max = 1 }, axis) =>
    Array.from({ length: shape[axis] }, (_, index) => ({
      min: at(min, index),
      max: at(max, index),
    })),
  );
}

/** None for the usual rule, so that the problem is a plain one again. */
export function usesOf(limits: Limits): AxisUses[] | undefined {
  const usual = usualLimits(limits.map(({ length }) => length) as Shape);
  if (limits.every((members, axis) => sameLimits(members, usual[axis]))) return undefined;
  return limits.map((members) => ({
    min: members.map(({ min }) => min),
    max: members.map(({ max }) => max),
  }));
}

/** Moves one end, and takes the other along rather than let them cross. */
export function withEnd({ min, max }: Limit, end: keyof Limit, value: number): Limit {
  return end === "min"
    ? { min: value, max: Math.max(max, value) }
    : { min: Math.min(min, value), max: value };
}

/** The limit that most members have. In a tie, "never" and "without limit" are the exceptions. */
export function commonLimit(members: Limit[]): Limit {
  const votes = new Map<string, number>();
  let [common, most] = [members[0], 0];
  for (const limit of members) {
    const key = `${limit.min} ${limit.max}`;
    const count = (votes.get(key) ?? (limit.max > 0 && limit.max < Infinity ? 0.5 : 0)) + 1;
    votes.set(key, count);
    if (count > most) [common, most] = [limit, count];
  }
  return common;
}

/** The members that "each" does not cover: all of them, if it would cover only one of several. */
export function exceptions(members: Limit[]): number[] {
  const [all, common] = [[...members.keys()], commonLimit(members)];
  const odd = all.filter((index) => !sameLimit(members[index], common));
  return odd.length > 0 && odd.length === all.length - 1 ? all : odd;
}

/** The members that, unlike the rest, are free of any limit: a "missed" or a "nobody". */
export function standIns(members: Limit[]): boolean[] {
  const limited = commonLimit(members).max < Infinity;
  return members.map(({ min, max }) => limited && min === 0 && max === Infinity);
}

function sum(members: Limit[], end: keyof Limit): number {
  return members.reduce((total, limit) => total + limit[end], 0);
}

/** Raises the common capacity of the other axes just enough for what this one needs. */
export function withRoomFor(limits: Limits, axis: number): Limits {
  const need = sum(limits[axis], "min");
  return limits.map((members, other) => {
    const lacking = need - sum(members, "max");
    const { max } = commonLimit(members);
    if (other === axis || lacking <= 0 || max === 0) return members;
    const more = Math.ceil(lacking / members.filter((limit) => limit.max === max).length);
    return members.map((limit) => (limit.max === max ? { ...limit, max: max + more } : limit));
  });
}

/** The limits under which every member of an axis is used, but for those set aside on purpose. */
export function takingIn(limits: Limits, axis: number): Limits {
  const optional = standIns(limits[axis]);
  const required = limits[axis].map((limit, index) =>
    limit.max === 0 || optional[index] ? limit : { ...limit, min: Math.max(limit.min, 1) },
  );
  return withRoomFor(limits.with(axis, required), axis);
}

/** The axis that a plan is read by: best, one whose members each get exactly one line. */
export function subjectAxis(limits: Limits): number {
  const fitness = limits.map(commonLimit).map(({ min, max }) => (max === 1 ? 1 + min : 0));
  return fitness.indexOf(Math.max(...fitness));
}
