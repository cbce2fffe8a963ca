// Names every exported type, and uses every field at its released type. It is compiled, never run.
import {
  type AdaptiveOptions,
  type Assignment,
  type Axial,
  type DenseProblem,
  type Description,
  type Estimate,
  type Family,
  families,
  type History,
  type LayerReport,
  limits,
  load,
  type Point,
  type Problem,
  type Reading,
  type ReadOptions,
  type ReadProblem,
  type Recipe,
  type Run,
  readings,
  type Samples,
  type Shape,
  type Solution,
  type Solver,
  type Source,
  type Statistics,
  type Status,
  type Step,
  type TableOptions,
  type Triple,
  type WriteOptions,
} from "axial3";

declare function use<T>(...values: T[]): void;
type Maybe<T> = T | undefined;

const axial: Axial = await load();
use<number>(limits.cells, limits.cost, limits.iterations, limits.fileBytes, axial.memoryBytes());
use<Family>("uniform", "geometric", "clique", "product", ...families);
use<Reading>("unconditional", "printed", ...readings);
use<Status>("optimal", "feasible", "infeasible", "unknown");

const shape: Shape = [1, 1, 2];
const recipe: Recipe = { family: "geometric", shape, seed: 1, min: 0, max: 9 };
const dense: DenseProblem = axial.generate({ n: 3 });
const points: Point[][] = axial.points(recipe);
use<[number, number]>(points[0][0]);
use<[number, number, number]>(dense.shape);
use<Float64Array>(dense.costs);

const problem: Problem = {
  shape,
  costs: [1, 2],
  maximize: true,
  labels: [["a"], ["b"], ["c", "d"]],
  axes: ["A", "B", "C"],
  name: "Rota",
};
use<Problem>(dense, { shape: [1, 1, 1], costs: [1] } as const);
const description: Description = axial.describe(problem);
use<number>(description.lowest, description.highest, description.forbidden);
const assignment: Assignment = axial.greedy(problem);
use<[number, number, number]>(description.order, ...assignment.triples);

const options: AdaptiveOptions = { pu: 0.5, reading: "printed" };
const run: Run = axial.adaptive(problem, options);
const step: Step = run.step();
use<Step>(run.advance(2), run.seek(1), run.seek(9, { timeLimit: 1 }));
use<Assignment>(step, run.best(), { cost: null, triples: [[0, 0, 0]] });
const history: History = axial.adaptive(problem).history();
const report: LayerReport = run.stepLayer();
use<LayerReport>(run.inspect(1, 0));
use<number>(step.iteration, run.best().iteration, report.iteration, report.layer);
use<Float64Array>(history.costs, history.records, report.costs, report.R, report.S, report.scores);
use<Float64Array>(report.before, report.after, report.allLayers.uniform, report.allLayers.spikes);
use<Triple | null>(report.chosen, report.greedy, ...report.earlier);
run.dispose();

const solution: Solution = axial.solve(problem, { timeLimit: 1 });
const solver: Solver = axial.solver(problem);
use<Solution>(axial.solve(problem), solver.advance(1));
use<"optimal" | "feasible" | "infeasible" | "unknown">(solution.status);
use<number | null>(assignment.cost, step.record, solution.cost, solution.bound);
use<Maybe<{ axis: number; index: number }>>(solution.blocked);
use<Triple[]>(solution.triples);
solver.dispose();

const statistics: Statistics = axial.statistics;
const samples: Samples = [1, 2, 3];
const estimate: Estimate = statistics.mean(samples);
const line = statistics.line(samples, dense.costs);
use<Estimate>(statistics.difference(samples, samples), statistics.ratio(samples, samples));
use<number>(estimate.mean, estimate.low, estimate.high, estimate.count);
use<number>(line.slope, line.intercept, line.rSquared);

const readOptions: ReadOptions = {
  name: "costs.csv",
  maximize: true,
  encoding: "utf-8",
  delimiter: ";",
  decimal: ",",
  layout: "long",
  header: true,
  costColumn: 3,
  indexColumns: [0, 1, 2],
  fillDown: true,
  mergeSimilar: true,
  nameColumns: 2,
  rowsPerLayer: 2,
  sheet: "Costs",
};
use<ReadOptions["layout"]>("stacked", "benchmark", "bare", "crama-spieksma");
use<Promise<ReadProblem[]>>(
  axial.read(new Uint8Array(1)),
  axial.read(new ArrayBuffer(1)),
  axial.read(new Blob()),
);
const [read]: ReadProblem[] = await axial.read("", readOptions);
const source: Source = read.source;
use<DenseProblem>(read);
use<Maybe<Record<string, string>>>(read.scene);
use<Source["format"]>(
  "long",
  "stacked",
  "benchmark",
  "balas-saltzman",
  "crama-spieksma",
  "nested",
  "npy",
  "axial3",
);
use<Maybe<string>>(source.format, source.encoding, read.name);
use<Maybe<"." | ",">>(source.decimal);
use<Maybe<string[]>>(source.columns, source.skippedSheets);
use<Maybe<number>>(source.costColumn, source.absent);
use<Maybe<number[]>>(source.costCandidates, source.indexColumns);
use<Maybe<boolean>>(source.suggestMaximize, read.maximize);
use<Maybe<{ line: number | string; text: string }[]>>(source.skipped);

const table: TableOptions = { delimiter: ";", decimal: "," };
const written: WriteOptions = { ...table, format: "csv", costHeader: "Price", scene: { at: "2" } };
use<WriteOptions["format"]>("json", "lp");
use<string>(
  axial.write(problem, written),
  axial.writeTable([["a", 1, null]], table),
  axial.writeTable([]),
);
