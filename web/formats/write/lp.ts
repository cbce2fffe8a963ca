import type { Problem } from "../../problem/problem";
import { excerpt } from "../common/errors";

const AXES = ["layer", "row", "column"];
/** Some solvers read only the first 255 characters of a line. */
const TERMS_PER_LINE = 4;

function wrap(terms: readonly string[]): string {
  const lines: string[] = [];
  for (let at = 0; at < terms.length; at += TERMS_PER_LINE) {
    lines.push(terms.slice(at, at + TERMS_PER_LINE).join(" "));
  }
  return lines.join("\n  ");
}

/**
 * The integer programme in CPLEX LP format, with a binary x_k_i_j (from 1) for each allowed cell.
 * An index of a shortest axis is used exactly once, any other at most once.
 */
export function writeLp({ shape, costs, maximize, labels }: Problem): string {
  const variables: string[] = [];
  const objective: string[] = [];
  const users = shape.map((size) => Array.from({ length: size }, (): string[] => []));
  let cell = 0;
  for (let k = 0; k < shape[0]; k++) {
    for (let i = 0; i < shape[1]; i++) {
      for (let j = 0; j < shape[2]; j++) {
        const cost = costs[cell++];
        if (!Number.isFinite(cost)) continue;
        const variable = `x_${k + 1}_${i + 1}_${j + 1}`;
        variables.push(variable);
        objective.push(`${cost < 0 ? "-" : "+"} ${Math.abs(cost)} ${variable}`);
        for (const terms of [users[0][k], users[1][i], users[2][j]]) terms.push(`+ ${variable}`);
      }
    }
  }
  // The format has no empty sum, so one is written as zero times some variable.
  if (variables.length === 0) variables.push("unused");
  const sum = (terms: string[]): string => (terms.length ? wrap(terms) : `0 ${variables[0]}`);
  const shortest = Math.min(...shape);
  const constraints = users.flatMap((indices, axis) =>
    indices.map((terms, index) => {
      const comment = labels ? `\\ ${excerpt(labels[axis][index])}\n` : "";
      const relation = shape[axis] === shortest ? "=" : "<=";
      return `${comment} ${AXES[axis]}_${index + 1}: ${sum(terms)} ${relation} 1`;
    }),
  );
  return [
    `\\ Axial three-index assignment, ${shape.join(" x ")}`,
    maximize ? "Maximize" : "Minimize",
    ` cost: ${sum(objective)}`,
    "Subject To",
    constraints.join("\n"),
    "Binary",
    ` ${wrap(variables)}`,
    "End\n",
  ].join("\n");
}
