import type { Algorithms } from "../api/algorithms";
import {
  type AdaptiveOptions,
  type Passes,
  type Recipe,
  restartMethods,
  type Solution,
} from "../api/types";
import type { DenseProblem, Triple } from "../problem/problem";
import { priced } from "./instance";

/** The best assignment that contains the given cells. */
export function bestCompletion(
  axial: Algorithms,
  problem: DenseProblem,
  fixed: Triple[],
): Solution {
  return axial.solve(problem, { fix: fixed, timeLimit: 2 });
}

export function greedyAndOptimum(axial: Algorithms, problem: DenseProblem) {
  return {
    greedy: priced(problem, axial.greedy(problem)),
    optimum: priced(problem, axial.solve(problem)),
  };
}

/** A short run with the inside of every step, by iteration and then by layer. */
export function wholeRun(
  axial: Algorithms,
  problem: DenseProblem,
  options: AdaptiveOptions,
  iterations: number,
) {
  const run = axial.adaptive(problem, options);
  const reports = Array.from({ length: iterations }, () =>
    Array.from({ length: problem.shape[0] }, run.stepLayer),
  );
  const history = run.history();
  run.dispose();
  return { reports, history, ...greedyAndOptimum(axial, problem) };
}

/** The records of the adaptive algorithm and of its rivals on one instance. */
export function race(axial: Algorithms, recipe: Recipe, options: AdaptiveOptions, passes: number) {
  const problem = axial.generate(recipe);
  const recordsOf = (run: Passes) => {
    run.advance(passes);
    const { records } = run.history();
    run.dispose();
    return records;
  };
  return {
    adaptive: recordsOf(axial.adaptive(problem, options)),
    rivals: restartMethods.map((method) => ({
      method,
      records: recordsOf(axial.restarts(problem, { method })),
    })),
    ...greedyAndOptimum(axial, problem),
  };
}

/**
 * The Lagrangian bound of a cube, for prices that are added to its rows and columns: each layer by
 * itself takes its cheapest cell, and the prices are paid back.
 */
export function boundAt(axial: Algorithms, problem: DenseProblem, prices: number[][]) {
  const [layers, rows, columns] = problem.shape;
  const costs = problem.costs.map(
    (cost, cell) => cost + prices[0][Math.floor(cell / columns) % rows] + prices[1][cell % columns],
  );
  const cheapest = Array.from({ length: layers }, (_, layer) => {
    const own = costs.subarray(layer * rows * columns, (layer + 1) * rows * columns);
    const { cost, triples } = axial.greedy({ shape: [1, rows, columns], costs: own });
    return { cost: cost as number, cell: [layer, triples[0][1], triples[0][2]] as Triple };
  });
  const refund = prices.flat().reduce((sum, price) => sum + price);
  const bound = cheapest.reduce((sum, { cost }) => sum + cost, -refund);
  return { costs, cheapest, refund, bound, optimum: axial.solve(problem).cost as number };
}
