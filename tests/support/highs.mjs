import loadHighs from "highs";

/** One binary variable for each allowed cell, one constraint for each member of each axis. */
function toModel(highs, { shape, costs, maximize }) {
  const [layers, rows, columns] = shape;
  const colCost = [];
  const indices = [];
  for (let cell = 0; cell < costs.length; cell++) {
    if (!Number.isFinite(costs[cell])) continue;
    const line = Math.floor(cell / columns);
    colCost.push(costs[cell]);
    indices.push(Math.floor(line / rows), layers + (line % rows), layers + rows + (cell % columns));
  }
  const numCols = colCost.length;
  const numRows = layers + rows + columns;
  const shortest = Math.min(...shape);
  const { objectiveSense, variableType } = highs.constants;
  return {
    numCols,
    numRows,
    sense: maximize ? objectiveSense.maximize : objectiveSense.minimize,
    colCost,
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    integrality: new Int32Array(numCols).fill(variableType.integer),
    rowLower: shape.flatMap((length) => Array(length).fill(length === shortest ? 1 : 0)),
    rowUpper: new Float64Array(numRows).fill(1),
    matrix: {
      format: "csc",
      numRows,
      numCols,
      starts: Int32Array.from({ length: numCols + 1 }, (_, column) => 3 * column),
      indices,
      values: new Float64Array(indices.length).fill(1),
    },
  };
}

/**
 * Loads HiGHS and returns `solve(problem, { timeLimit })`, which runs it to a zero gap and gives
 * `{ status, cost, seconds }`. The status is "optimal", "infeasible" or "timeout"; the seconds
 * leave out building the model.
 */
export async function loadHighsSolver() {
  const highs = await loadHighs();
  const { optimal, infeasible, timeLimit: timedOut } = highs.constants.modelStatus;
  const names = { [optimal]: "optimal", [infeasible]: "infeasible", [timedOut]: "timeout" };

  return (problem, { timeLimit = 60 } = {}) => {
    const data = toModel(highs, problem);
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
      if (status !== "optimal") return { status, cost: null, seconds };
      // Its own objective includes the slack of its integrality tolerance.
      const chosen = model.getSolution().colValue;
      const cost = data.colCost.reduce((sum, each, at) => (chosen[at] > 0.5 ? sum + each : sum), 0);
      return { status, cost, seconds };
    });
  };
}
