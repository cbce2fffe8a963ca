// Uses every documented member of the module. Each part returns only what is promised.
import { readdir, readFile } from "node:fs/promises";
import { families, limits, load, readings } from "axial3";

const axial = await load();
const X = Infinity;
const standard = axial.generate({ family: "uniform", n: 10, seed: 5 });
const rota = {
  shape: [3, 2, 4],
  costs: [4, 9, X, 2, 7.5, 5, 3, 8, 6, -X, 1, 12, -3, 14, 10, X, 11, 0, 13, 6.25, X, 2, 15, 4],
  maximize: true,
  labels: [
    ["Cook", "Повар", "=Porter"],
    ["Hall", "007"],
    ["Mon", "Tue", "Wed", "Thu"],
  ],
  axes: ["Worker", "Place", "Day"],
  name: "Rota",
};
const deadEnd = { shape: [2, 2, 2], costs: Float64Array.of(1, 5, X, X, X, X, 7, X) };
const blocked = { shape: [2, 2, 2], costs: [1, 2, 3, 4, X, X, X, X] };
const parity = { shape: [2, 2, 2], costs: [1, X, X, 1, X, 1, 1, X] };

// The last digits of a fraction depend on the order of its sums.
const rounded = (value) =>
  JSON.parse(
    JSON.stringify(value, (_, item) => {
      if (item instanceof Float64Array) return [...item];
      if (typeof item !== "number") return item;
      return Number.isFinite(item) ? Number(item.toPrecision(10)) : `${item}`;
    }),
  );

// Any of several tied optima is right, so the triples are checked rather than listed.
function isValid({ shape, costs }, { cost, triples }) {
  const size = Math.min(...shape);
  const distinct = (axis) => {
    const used = new Set(triples.map((cell) => cell[axis]));
    return used.size === size && [...used].every((index) => index >= 0 && index < shape[axis]);
  };
  const total = triples.reduce(
    (sum, [k, i, j]) => sum + costs[(k * shape[1] + i) * shape[2] + j],
    0,
  );
  return triples.length === size && [0, 1, 2].every(distinct) && total === cost;
}

function verdict(problem, solution) {
  const { status, cost, bound } = solution;
  return { status, cost, bound, valid: cost !== null && isValid(problem, solution) };
}

function throws(act) {
  try {
    act();
    return false;
  } catch (error) {
    return error instanceof Error && error.message !== "";
  }
}

const inputs = new URL("../fixtures/inputs/", import.meta.url);
const long =
  "Worker,Place,Shift,Cost\nCook,Hall,Early,12\nCook,Yard,Early,7\nPorter,Hall,Late,11\n";
const twoFigures =
  "A,B,C,Load,Wear\na,c,e,1.5,20.5\na,d,f,3.5,40.5\nb,c,f,5.5,60.5\nb,d,e,7.5,80.5\n";
const nineRows = `3\n3\n${"1 5 9\n7 2 6\n4 8 3\n".repeat(3)}`;
const thousands = "A\tB\tC\tCost\na\tc\te\t1,234\nb\td\tf\t2,500\n";

export default {
  constants: () => ({
    families: ["uniform", "geometric", "clique", "product"].map((name) => families.includes(name)),
    readings: ["unconditional", "printed"].map((name) => readings.includes(name)),
    limits: [
      limits.cells >= 256 ** 3,
      limits.cost >= 1e300,
      limits.iterations >= 100_000,
      limits.fileBytes >= 256e6,
    ],
    memory: axial.memoryBytes() > 0,
  }),

  generate: () => ({
    defaults: axial.generate({ n: 2 }),
    typed: standard.costs instanceof Float64Array,
    families: ["uniform", "geometric", "clique", "product"].map((family) => [
      axial.generate({ family, n: 2, seed: 0 }),
      axial.generate({ family, shape: [2, 1, 3], seed: 2 ** 40 + 1, min: -5, max: 20 }),
    ]),
    points: axial.points({ family: "geometric", shape: [2, 1, 3], seed: 7, min: 0, max: 50 }),
  }),

  describe: () => [standard, rota, blocked].map((problem) => axial.describe(problem)),

  greedy: () => [standard, rota, deadEnd].map((problem) => axial.greedy(problem)),

  adaptive: () =>
    [
      [standard],
      [standard, { pu: 0.2, reading: "printed" }],
      [rota, { pu: 1, reading: "unconditional" }],
      [deadEnd, { pu: 0.5 }],
    ].map(([problem, options]) => {
      const run = axial.adaptive(problem, options);
      const moves = [run.step(), run.advance(49), run.seek(7), run.seek(12, { timeLimit: 60 })];
      const results = { moves, best: run.best(), history: run.history(), start: run.seek(0) };
      run.dispose();
      return rounded(results);
    }),

  layers: () =>
    [axial.generate({ n: 3, seed: 4 }), rota].map((problem) => {
      const run = axial.adaptive(problem, { pu: 0.25 });
      const reports = [run.stepLayer(), run.inspect(3, 1), run.stepLayer()];
      run.dispose();
      // The order of the spikes is not promised.
      return reports.map(({ allLayers: { uniform, spikes }, ...report }) => {
        const cells = Array.from({ length: spikes.length / 4 }, (_, at) =>
          spikes.slice(4 * at, 4 * at + 4),
        );
        return rounded({ ...report, uniform, spikes: cells.sort() });
      });
    }),

  solve() {
    const generated = ["geometric", "clique", "product"].map((family) =>
      axial.generate({ family, shape: [6, 5, 7], seed: 3 }),
    );
    const hurried = axial.solve(standard, { timeLimit: 0 });
    return {
      solved: [standard, rota, deadEnd, blocked, parity, ...generated].map((problem) =>
        verdict(problem, axial.solve(problem)),
      ),
      limited: [10, Infinity].map((timeLimit) =>
        verdict(standard, axial.solve(standard, { timeLimit })),
      ),
      blocked: axial.solve(blocked).blocked,
      hurried: [
        ["feasible", "optimal"].includes(hurried.status),
        isValid(standard, hurried),
        hurried.bound !== null && hurried.bound <= 26,
      ],
    };
  },

  solver() {
    const solver = axial.solver(standard);
    let solution;
    do solution = solver.advance(0.05);
    while (solution.status === "feasible" || solution.status === "unknown");
    solver.dispose();
    return verdict(standard, solution);
  },

  statistics() {
    const a = [3, 5, NaN, 10, 14];
    const b = Float64Array.of(1, 4, 2, 6, 7);
    const { statistics } = axial;
    return rounded([
      statistics.mean(a),
      statistics.difference(a, b),
      statistics.ratio(a, b),
      statistics.line([1, 2, 3, 4, 5], b),
    ]);
  },

  "read every layout": async () => {
    const read = async (name) => [name, await axial.read(await readFile(new URL(name, inputs)))];
    return Object.fromEntries(await Promise.all((await readdir(inputs)).map(read)));
  },

  "read every kind of input"() {
    const bytes = new TextEncoder().encode(long);
    return Promise.all(
      [long, bytes, bytes.buffer, new Blob([bytes])].map((input) => axial.read(input)),
    );
  },

  async "read with every option"() {
    const cases = [
      [long, { name: "costs.csv", maximize: true }],
      [await readFile(new URL("windows-1251.csv", inputs)), { encoding: "koi8-r" }],
      ["a,1 c e 5\nb,2 d f 6\n", { delimiter: " " }],
      [thousands, { decimal: "." }],
      [thousands, { decimal: "," }],
      [nineRows, { layout: "benchmark" }],
      [nineRows, { layout: "crama-spieksma" }],
      ["2 2 2 4 5 6 7 8", { layout: "bare" }],
      ["1 2 1 5\n2 1 2 6\n1 1 2 7\n2 2 1 8\n", { layout: "long" }],
      ["1 2 1 5\n2 1 2 6\n1 1 2 7\n2 2 1 8\n", { layout: "stacked", rowsPerLayer: 2 }],
      ["10,20\n1,2\n3,4\n\n10,20\n5,6\n7,8\n", { header: true, nameColumns: 0 }],
      ["10,1,2\n20,3,4\n\n10,5,6\n20,7,8\n", { header: false, nameColumns: 1 }],
      ["1,10,1,2\n1,20,3,4\n2,10,5,6\n2,20,7,8\n", { layout: "stacked", nameColumns: 2 }],
      [twoFigures, { costColumn: 4, indexColumns: [2, 0, 1] }],
      ["A,B,C,Cost\na,c,e,1\n,d,f,2\nb,c,f,3\n", { fillDown: true }],
      ["A,B,C,Cost\nCook,c,e,1\ncook,d,f,2\nb,c,f,3\n", { mergeSimilar: true }],
      ["A,B,C,Cost\nCook,c,e,1\ncook,d,f,2\nb,c,f,3\n", { mergeSimilar: false }],
      [await readFile(new URL("two-problems.xlsx", inputs)), { sheet: "Autumn" }],
    ];
    return Promise.all(cases.map(([input, options]) => axial.read(input, options)));
  },

  "doubts and errors"() {
    const files = [
      thousands,
      twoFigures,
      nineRows,
      `${long}Cook,Hall,Early,13\n`,
      `${long}Cook,Yard,Late,NaN\n`,
      `{ "format": "axial3", "version": 999, "shape": [1, 1, 1], "costs": [1] }`,
    ];
    const refusal = (error) => ({
      isError: error instanceof Error,
      code: error.code,
      line: error.params.line ?? null,
      choices: error.choices ?? null,
    });
    return Promise.all(files.map((file) => axial.read(file).then(() => "read", refusal)));
  },

  write() {
    const variables = (text) => [...new Set(text.match(/\bx_\d+_\d+_\d+/g))].sort();
    const rows = [
      ["Name", "Cost"],
      ["007", 1.5],
      ["=A1", null],
      ['a, "b"; c', -2],
    ];
    return {
      json: JSON.parse(axial.write(rota, { format: "json", scene: { pu: "0.3" } })),
      csv: [
        axial.write(rota, { format: "csv", decimal: "," }),
        axial.write(deadEnd, { format: "csv" }),
        axial.write(deadEnd, { format: "csv", delimiter: "\t", costHeader: "Price" }),
      ],
      lp: variables(axial.write(rota, { format: "lp" })),
      tables: [
        axial.writeTable(rows),
        axial.writeTable(rows, { decimal: "," }),
        axial.writeTable(rows, { delimiter: "\t", decimal: "." }),
      ],
    };
  },

  "bad input": () =>
    [
      () => axial.generate({ n: 0 }),
      () => axial.greedy({ shape: [2, 2, 2], costs: [1] }),
      () => axial.describe({ shape: [1, 1, 1], costs: [NaN] }),
      () => axial.adaptive(standard, { pu: 0 }),
      () => axial.solve(standard, { timeLimit: -1 }),
      () => axial.statistics.difference([1], [1, 2]),
    ].map(throws),
};
