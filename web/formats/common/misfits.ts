import { limits } from "../../problem/problem";
import { excerpt, FormatError, type Params } from "./errors";
import type { ReadOptions } from "./types";

type Fault = "notANumber" | "costTooLarge" | "badCell";

/** More different words than this are a column of text, not marks among costs. */
const MOST_WORDS = 8;

/** A mistyped number or a spreadsheet's error needs mending. A word or a vast number may mean "no". */
function mayForbid(text: string): boolean {
  if (Math.abs(Number(text)) > limits.cost || /^#(?:n\/a|н\/д)$/i.test(text)) return true;
  return !/^[#[]|\d/.test(text);
}

/** Counts what stands in place of a cost, so that one question can settle all of it. */
export class Misfits {
  /** What the user has said to be a forbidden cell. */
  readonly forbidden?: Set<string>;
  private readonly counts = new Map<string, number>();
  private first?: { fault: Fault; params: Params };

  constructor({ forbid }: ReadOptions) {
    this.forbidden = forbid && new Set(forbid);
  }

  /** Returns the cost that stands in until `check`. */
  add(text: string, fault: Fault, params: Params): number {
    const count = this.counts.get(text) ?? 0;
    if (count === 0 && fault !== "costTooLarge" && !mayForbid(text))
      throw new FormatError(fault, { ...params, text });
    this.first ??= { fault, params: { ...params, text } };
    this.counts.set(text, count + 1);
    if (this.counts.size > MOST_WORDS) throw new FormatError(this.first.fault, this.first.params);
    return Infinity;
  }

  check(): void {
    if (!this.first) return;
    const findings = [...this.counts].map(([text, count]) => ({ text: excerpt(text), count }));
    const params = { ...this.first.params, count: findings[0].count };
    const forbid = [...(this.forbidden ?? []), ...this.counts.keys()];
    throw new FormatError(`${this.first.fault}.word`, params, [{ forbid }], findings);
  }
}
