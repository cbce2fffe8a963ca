// How far a schedule's means are from one of the paper's tables, and whether another's are further.

import type { Statistics } from "../../api/types";
import { paperTrials } from "./paper";

/** A cell that the paper printed, with our samples of it. Its error is counted in `unit`s. */
export interface Compared {
  samples: Float64Array;
  paper: number;
  unit: number;
}

export interface Distance {
  /** The root mean square error; NaN with nothing to compare. */
  value: number;
  /** Whether it is less than the other schedule's by more than sampling error. */
  closer: boolean;
}

function meanSquare({ mean }: Statistics, cells: Compared[], means: number[]): number {
  return mean(cells.map(({ paper, unit }, cell) => ((means[cell] - paper) / unit) ** 2)).mean;
}

/** The cells of a table share their instances, so the jackknife leaves out a whole trial at a time. */
function surelyCloser(statistics: Statistics, own: Compared[], other: Compared[]): boolean {
  const { mean } = statistics;
  const count = Math.min(...own.map(({ samples }) => samples.length));
  const sides = [own, other];
  const means = sides.map((cells) =>
    cells.map(({ samples }) => mean(samples.subarray(0, count)).mean),
  );
  const excess = ([ours, theirs]: number[][]) =>
    meanSquare(statistics, own, ours) - meanSquare(statistics, other, theirs);
  const without = (trial: number) =>
    sides.map((cells, side) =>
      cells.map(({ samples }, cell) => (count * means[side][cell] - samples[trial]) / (count - 1)),
    );
  const overTrials = (value: (trial: number) => number) =>
    mean(Array.from({ length: count }, (_, trial) => value(trial)));
  const whole = excess(means);
  const found = overTrials((trial) => count * whole - (count - 1) * excess(without(trial)));

  // The paper's means have errors too, taken to vary as ours do. This is how they move the excess.
  const swayed = overTrials((trial) => {
    const terms = own.map(({ samples, unit }, cell) => {
      const apart = means[0][cell] - means[1][cell];
      return (apart * (samples[trial] + other[cell].samples[trial])) / unit ** 2;
    });
    return mean(terms).mean;
  });
  const papers = (swayed.high - swayed.mean) * Math.sqrt(count / paperTrials);
  return Math.max(whole, found.mean) + Math.hypot(found.high - found.mean, papers) < 0;
}

/** `other` holds the same cells under the other schedule, if it was run. */
export function distanceOf(statistics: Statistics, own: Compared[], other?: Compared[]): Distance {
  const means = own.map(({ samples }) => statistics.mean(samples).mean);
  const testable = own.length > 0 && own.every(({ samples }) => samples.length > 1);
  return {
    value: Math.sqrt(meanSquare(statistics, own, means)),
    closer: testable && other !== undefined && surelyCloser(statistics, own, other),
  };
}
