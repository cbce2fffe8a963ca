import type { Trial, TrialResult } from "./plan";

/** The finished trials of one kind, in the order of their seeds, as one method saw them. */
export class Trials {
  private readonly results: TrialResult[];

  constructor(
    all: TrialResult[],
    { study, n, family }: Pick<Trial, "study" | "n" | "family">,
    private readonly method: string,
  ) {
    // Sorted, so that sums do not depend on which worker finished first.
    this.results = all
      .filter((result) => result.study === study && result.n === n && result.family === family)
      .sort((a, b) => a.index - b.index);
  }

  greedy(): Float64Array {
    return new Float64Array(this.results.map((result) => result.greedy));
  }

  value(position: number, curve = 0): Float64Array {
    return new Float64Array(this.results.map(({ values }) => values[this.method][curve][position]));
  }

  /** Every trial's values of a curve, end to end. */
  pooled(curve: number): number[] {
    return this.results.flatMap(({ values }) => [...values[this.method][curve]]);
  }

  recordAfter(iterations: number, curve = 0): Float64Array {
    return this.value(iterations - 1, curve);
  }
}
