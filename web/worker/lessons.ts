import type { Axial, Solution } from "../api/types";
import type { DenseProblem, Triple } from "../problem/problem";
import { cellIndex } from "./instance";

/** The best assignment that contains the given cells. */
export function bestCompletion(axial: Axial, problem: DenseProblem, fixed: Triple[]): Solution {
  const [layers, rows, columns] = problem.shape;
  const costs = problem.costs.slice();
  for (let k = 0; k < layers; k++) {
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        const clashes = fixed.some(([a, b, c]) => {
          const shared = Number(a === k) + Number(b === i) + Number(c === j);
          return shared === 1 || shared === 2;
        });
        if (clashes) costs[cellIndex(problem.shape, [k, i, j])] = Infinity;
      }
    }
  }
  return axial.solve({ ...problem, costs }, { timeLimit: 2 });
}

export interface Comparison {
  greedy: Solution["triples"];
  greedyCost: number | null;
  adaptiveCost: number | null;
  adaptiveIteration: number;
  optimum: Solution;
}

export function compareMethods(
  axial: Axial,
  problem: DenseProblem,
  iterations: number,
): Comparison {
  const { triples, cost } = axial.greedy(problem);
  const run = axial.adaptive(problem);
  run.advance(iterations);
  const record = run.best();
  run.dispose();
  return {
    greedy: triples,
    greedyCost: cost,
    adaptiveCost: record.cost,
    adaptiveIteration: record.iteration,
    optimum: axial.solve(problem),
  };
}
