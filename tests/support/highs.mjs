import loadHighs from "highs";

const cellOf = ([, rows, columns], [k, i, j]) => (k * rows + i) * columns + j;

/** The [least, most] uses of every member, axis after axis. */
export function limitsOf({ shape, uses }, most = false) {
  return shape.map((length, axis) => {
    const { min = 0, max = 1 } = uses?.[axis] ?? { min: length === Math.min(...shape) ? 1 : 0 };
    return Array.from({ length }, (_, at) => [most ? 0 : (min[at] ?? min), max[at] ?? max]);
  });
}

/**
 * One binary variable for each allowed cell, and one constraint for each member of each axis. Each
 * of `further` is one more constraint: `{ least, most, factor(cell) }`.
 */
function toModel(highs, problem, { fix = [], ban = [], most }, further) {
  const { shape, costs, maximize } = problem;
  const [layers, rows, columns] = shape;
  const [fixed, banned] = [fix, ban].map((list) => new Set(list.map((at) => cellOf(shape, at))));
  const limits = limitsOf(problem, most).flat();
  const cells = [];
  const [starts, indices, values] = [[0], [], []];
  for (let cell = 0; cell < costs.length; cell++) {
    if (!Number.isFinite(costs[cell]) || banned.has(cell)) continue;
    const line = Math.floor(cell / columns);
    cells.push(cell);
    indices.push(Math.floor(line / rows), layers + (line % rows), layers + rows + (cell % columns));
    values.push(1, 1, 1);
    for (const [at, { factor }] of further.entries()) {
      indices.push(limits.length + at);
      values.push(factor(cell));
    }
    starts.push(indices.length);
  }
  limits.push(...further.map((row) => [row.least, row.most]));
  const size = { numCols: cells.length, numRows: limits.length };
  const { objectiveSense, variableType } = highs.constants;
  const data = {
    ...size,
    sense: maximize ? objectiveSense.maximize : objectiveSense.minimize,
    colCost: cells.map((cell) => costs[cell]),
    colLower: cells.map((cell) => (fixed.has(cell) ? 1 : 0)),
    colUpper: new Float64Array(cells.length).fill(1),
    integrality: new Int32Array(cells.length).fill(variableType.integer),
    rowLower: limits.map(([least]) => least),
    rowUpper: limits.map(([, greatest]) => greatest),
    matrix: { format: "csc", ...size, starts: Int32Array.from(starts), indices, values },
  };
  return { data, cells };
}

/**
 * Loads HiGHS and returns `solve(problem, { timeLimit, fix, ban, count, most })`, which runs it to a
 * zero gap and gives `{ status, cost, totals, size, seconds }`. The status is "optimal", "infeasible"
 * or "timeout"; the seconds leave out building the model. Fixed triples must be allowed. `most`
 * takes a first run for the size, and `count` a run for each plan, with the earlier ones cut off.
 */
export async function loadHighsSolver() {
  const highs = await loadHighs();
  const { optimal, infeasible, timeLimit: timedOut } = highs.constants.modelStatus;
  const names = { [optimal]: "optimal", [infeasible]: "infeasible", [timedOut]: "timeout" };

  function run(problem, rules, further, timeLimit) {
    const { data, cells } = toModel(highs, problem, rules, further);
    return highs.withModel(data, (model) => {
      model.options.set({
        output_flag: false,
        mip_rel_gap: 0,
        mip_abs_gap: 0,
        time_limit: timeLimit,
      });
      const start = performance.now();
      model.run();
      const seconds = (performance.now() - start) / 1000;
      const status = names[model.getModelStatus()];
      if (!status) throw new Error(`HiGHS ended with status ${model.getModelStatus()}`);
      const values = status === "optimal" ? model.getSolution().colValue : [];
      return { status, seconds, chosen: cells.filter((_, at) => values[at] > 0.5) };
    });
  }

  return (problem, { timeLimit = 60, count = 1, ...rules } = {}) => {
    const result = { status: "optimal", cost: null, totals: [], size: 0, seconds: 0 };
    const further = [];
    const next = (given) => {
      const left = Math.max(timeLimit - result.seconds, 1e-6);
      const { status, seconds, chosen } = run(given, rules, further, left);
      result.seconds += seconds;
      if (status === "timeout" || result.totals.length === 0) result.status = status;
      return status === "optimal" ? chosen : undefined;
    };
    if (rules.most) {
      const ones = problem.costs.map((cost) => (Number.isFinite(cost) ? 1 : cost));
      const size = next({ ...problem, costs: ones, maximize: true })?.length;
      if (size === undefined) return result;
      further.push({ least: size, most: size, factor: () => 1 });
    }
    while (result.totals.length < count) {
      const chosen = next(problem);
      if (!chosen) break;
      // Its own objective includes the slack of its integrality tolerance.
      result.totals.push(chosen.reduce((sum, cell) => sum + problem.costs[cell], 0));
      result.size ||= chosen.length;
      const used = new Set(chosen);
      const factor = (cell) => (used.has(cell) ? 1 : -1);
      further.push({ least: -Infinity, most: chosen.length - 1, factor });
    }
    return { ...result, cost: result.totals[0] ?? null };
  };
}
