import type { Study, TrialResult } from "./plan";

/** The finished trials of one study at one size, in the order of their seeds. */
export class Trials {
  private readonly results: TrialResult[];

  constructor(all: TrialResult[], study: Study, n: number) {
    // Sorted, so that sums do not depend on which worker finished first.
    this.results = all
      .filter((result) => result.study === study && result.n === n)
      .sort((a, b) => a.index - b.index);
  }

  get first(): TrialResult | undefined {
    return this.results[0];
  }

  greedy(): Float64Array {
    return Float64Array.from(this.results.map((result) => result.greedy));
  }

  value(position: number, curve = 0): Float64Array {
    return Float64Array.from(this.results.map((result) => result.values[curve][position]));
  }

  recordAfter(iterations: number, curve = 0): Float64Array {
    return this.value(iterations - 1, curve);
  }
}
