import type { Problem } from "../../problem/problem";
import { usesOf } from "../common/conditions";
import { excerpt } from "../common/errors";
import type { Rules } from "../common/types";

const AXES = ["layer", "row", "column"];
/** Some solvers read only the first 255 characters of a line. */
const TERMS_PER_LINE = 4;

/** A binary x_k_i_j (from 1) for each allowed cell. */
interface Cells {
  variables: string[];
  objective: string[];
  /** For each member of each axis, the terms that count its uses. */
  users: string[][][];
}

function wrap(terms: readonly string[]): string {
  const lines: string[] = [];
  for (let at = 0; at < terms.length; at += TERMS_PER_LINE) {
    lines.push(terms.slice(at, at + TERMS_PER_LINE).join(" "));
  }
  return lines.join("\n  ");
}

/** The format has no empty sum, so one is written as zero times some variable. */
function sum(terms: readonly string[], { variables }: Cells): string {
  return terms.length > 0 ? wrap(terms) : `0 ${variables[0]}`;
}

function allowedCells({ shape, costs }: Problem): Cells {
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
  if (variables.length === 0) variables.push("unused");
  return { variables, objective, users };
}

/** Not every solver reads a row with two sides, so a range takes two rows. */
function bounded(name: string, total: string, min: number, max: number): string {
  if (min === max) return ` ${name}: ${total} = ${min}`;
  if (max === Infinity) return ` ${name}: ${total} >= ${min}`;
  if (min === 0) return ` ${name}: ${total} <= ${max}`;
  return ` ${name}_min: ${total} >= ${min}\n ${name}_max: ${total} <= ${max}`;
}

function memberRows(problem: Problem, { most }: Rules, cells: Cells): string[] {
  return cells.users.flatMap((members, axis) =>
    members.map((terms, index) => {
      const comment = problem.labels ? `\\ ${excerpt(problem.labels[axis][index])}\n` : "";
      const [min, max] = usesOf(problem, axis, index);
      const name = `${AXES[axis]}_${index + 1}`;
      return comment + bounded(name, sum(terms, cells), most ? 0 : min, max);
    }),
  );
}

/** A forbidden cell has no variable, so fixing it gives 0 = 1, which is as infeasible as it should be. */
function ruleRows({ shape, costs }: Problem, rules: Rules, cells: Cells): string[] {
  const rows = (["fix", "ban"] as const).flatMap((rule) =>
    (rules[rule] ?? []).map(([k, i, j]) => {
      const place = `${k + 1}_${i + 1}_${j + 1}`;
      const allowed = Number.isFinite(costs[(k * shape[1] + i) * shape[2] + j]);
      const total = sum(allowed ? [`x_${place}`] : [], cells);
      return ` ${rule}_${place}: ${total} = ${rule === "fix" ? 1 : 0}`;
    }),
  );
  return [...new Set(rows)];
}

/**
 * The price of each triple by which a plan falls short of `room`, which no plan exceeds. A plan of b
 * triples beats one of a > b by at most b (highest − lowest) + (a − b) max |cost|, so at a price above
 * (room − 1) (highest − lowest) + max |cost| the larger plan always wins.
 */
function shortfall(problem: Problem, { users }: Cells): { room: number; price: number } {
  const rooms = users.map((members, axis) =>
    members.reduce(
      (room, terms, index) => room + Math.min(terms.length, usesOf(problem, axis, index)[1]),
      0,
    ),
  );
  const room = Math.min(...rooms);
  if (room === 0) return { room, price: 1 };
  let [lowest, highest] = [Infinity, -Infinity];
  for (const cost of problem.costs) {
    if (!Number.isFinite(cost)) continue;
    lowest = Math.min(lowest, cost);
    highest = Math.max(highest, cost);
  }
  const gain = (room - 1) * (highest - lowest) + Math.max(highest, -lowest);
  // A power of ten is easily taken out of the objective by eye, and twice the need outlasts rounding.
  return { room, price: Number(`1e${Math.ceil(Math.log10(Math.max(1, 2 * gain)))}`) };
}

/** The integer programme in CPLEX LP format. */
export function writeLp(problem: Problem, rules: Rules = {}): string {
  const cells = allowedCells(problem);
  const notes = [`Axial three-index assignment, ${problem.shape.join(" x ")}`];
  const rows = memberRows(problem, rules, cells).concat(ruleRows(problem, rules, cells));
  if (rules.most) {
    const { room, price } = shortfall(problem, cells);
    const [penalty, refund] = problem.maximize ? "-+" : "+-";
    cells.objective.push(`${penalty} ${price} unplaced`);
    rows.push(` most: ${wrap([...cells.users[0].flat(), "+ unplaced"])} = ${room}`);
    notes.push(
      "As many triples as can be, then the best total. Solve it to a gap of zero.",
      `The total is the objective ${refund} ${price} unplaced.`,
    );
  }
  if (rules.count) {
    notes.push(`The ${rules.count} best plans were asked for. This programme gives the first.`);
  }
  return [
    ...notes.map((note) => `\\ ${note}`),
    problem.maximize ? "Maximize" : "Minimize",
    ` cost: ${sum(cells.objective, cells)}`,
    "Subject To",
    rows.join("\n"),
    "Binary",
    ` ${wrap(cells.variables)}`,
    ...(rules.most ? ["General", " unplaced"] : []),
    "End\n",
  ].join("\n");
}
