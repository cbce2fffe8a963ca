// The paper's three tables and two figures, made from a summary or, before a run, left empty.

import {
  paperQuality,
  paperSeconds,
  paperSweep,
  paperSweepSize,
} from "../../worker/experiments/paper";
import {
  curveLength,
  type Plan,
  qualityIterations,
  singleRun,
  sweepIterations,
  timedIterations,
} from "../../worker/experiments/plan";
import type { Cell, Summary } from "../../worker/experiments/summary";
import type { ChartSpec, Series } from "../parts/chart/chart-spec";
import { greedyLevel, runSeries } from "../parts/chart/run-lines";
import type { Language } from "../state/language";
import type { Store } from "../state/store";
import type { Entry, ResultTable } from "./result-table";

function cube(n: number): string {
  return `${n}×${n}×${n}`;
}

function iterationHeads({ text }: Language, counts: number[]): string[] {
  return counts.map((count) => text("table.iterations", { count }));
}

/** Before a run a row holds only what the paper printed. */
function printedOnly(plan: Plan, length: number, printed: number[] | undefined): Cell[] {
  const paper = plan.family === "uniform" ? printed : undefined;
  return Array.from({ length }, (_, column) => ({
    mean: NaN,
    low: NaN,
    high: NaN,
    count: 0,
    paper: paper?.[column],
  }));
}

export function qualityTable(language: Language, plan: Plan, summary: Summary | null): ResultTable {
  const { text } = language;
  const columns = [
    text("figure.greedy"),
    ...iterationHeads(language, qualityIterations),
    ...(plan.optimum ? [text("figure.optimum")] : []),
  ];
  return {
    title: text("table1.title"),
    caption: text("table1.caption", { count: plan.trials, pu: plan.tablePu }),
    fileName: "table-1",
    corner: text("table.size"),
    columns,
    rows: plan.sizes.map((n, row) => ({
      head: cube(n),
      entries: summary?.quality[row] ?? printedOnly(plan, columns.length, paperQuality[n]),
    })),
    decimals: () => 1,
  };
}

export function timeTable(language: Language, plan: Plan, summary: Summary | null): ResultTable {
  const inMilliseconds = ({ mean, low, high, count, paper }: Cell): Cell => ({
    mean: mean * 1000,
    low: low * 1000,
    high: high * 1000,
    count,
    paper: paper && paper * 1000,
  });
  return {
    title: language.text("table2.title"),
    caption: language.text("table2.caption", { pu: plan.tablePu }),
    fileName: "table-2",
    corner: language.text("table.size"),
    columns: iterationHeads(language, timedIterations),
    rows: plan.sizes.map((n, row) => ({
      head: cube(n),
      entries: (
        summary?.time[row] ?? printedOnly(plan, timedIterations.length, paperSeconds[n])
      ).map(inMilliseconds),
    })),
    decimals: (time) => (time < 1 ? 3 : time < 10 ? 2 : 1),
  };
}

export function sweepTable(language: Language, plan: Plan, summary: Summary | null): ResultTable {
  const [n] = plan.sizes;
  const cells =
    summary?.sweep ??
    plan.pus.map((pu) =>
      printedOnly(plan, sweepIterations.length, n === paperSweepSize ? paperSweep[pu] : undefined),
    );
  const means = cells.flat().map(({ mean }) => mean);
  const [low, high] = [Math.min(...means), Math.max(...means)];
  const entry = (cell: Cell, column: number): Entry => ({
    ...cell,
    best: cell.mean === Math.min(...cells.map((row) => row[column].mean)),
    heat: Math.round((6 * (high - cell.mean)) / (high - low)) || 0,
  });
  return {
    title: language.text("table3.title"),
    caption: language.text("table3.caption", { count: plan.trials, size: cube(n) }),
    fileName: "table-3",
    corner: "pᵤ",
    columns: iterationHeads(language, sweepIterations),
    rows: plan.pus.map((pu, row) => ({ head: pu, entries: cells[row].map(entry) })),
    decimals: () => 1,
  };
}

export function singleRunChart(
  store: Store,
  plan: Plan,
  summary: Summary | null,
  withRecord: boolean,
): ChartSpec | null {
  if (!summary?.single) return null;
  const { text } = store.language;
  const {
    greedy,
    values: [costs, records],
  } = summary.single;
  return {
    title: text("figure2.caption", {
      size: cube(plan.sizes[0]),
      seed: `${plan.seed}`,
      pu: singleRun.pu,
    }),
    fileName: "figure-2",
    yLabel: text("axis.cost"),
    iterations: singleRun.iterations,
    series: runSeries(store.language, costs, records).slice(0, withRecord ? 2 : 1),
    levels: [greedyLevel(text("chart.greedy", { cost: greedy }), greedy)],
  };
}

const curveLooks: Pick<Series, "colour" | "dash">[] = [
  { colour: "violet", dash: [2, 4] },
  { colour: "optimum", dash: [9, 4] },
  { colour: "accent" },
  { colour: "ink", dash: [9, 4, 2, 4] },
  { colour: "soft", dash: [4, 3] },
];
export const mostCurves = curveLooks.length;

export function meanCurvesChart(
  { language }: Store,
  plan: Plan,
  summary: Summary | null,
  pus: number[],
): ChartSpec | null {
  if (!summary?.sweepGreedy.count) return null;
  const { text } = language;
  const series = pus.flatMap((pu, place): Series[] => {
    const row = plan.pus.indexOf(pu);
    const [values, low, high] = (["mean", "low", "high"] as const).map((part) =>
      summary.curves[row].map((point) => point[part]),
    );
    const label = text("chart.pu", { pu });
    const printed = values.map(
      (_, t) => summary.sweep[row][sweepIterations.indexOf(t + 1)]?.paper ?? NaN,
    );
    const marks: Series = {
      ...curveLooks[place],
      kind: "marks",
      label: text("chart.paperMarks", { pu }),
      values: printed,
    };
    return [
      { ...curveLooks[place], kind: "line", label, values, low, high },
      ...(printed.some(Number.isFinite) ? [marks] : []),
    ];
  });
  const greedy = summary.sweepGreedy;
  const label = text("chart.greedy", {
    cost:
      language.fixed(greedy.mean, 1) +
      (greedy.count > 1 ? ` ± ${language.fixed(greedy.high - greedy.mean, 1)}` : ""),
  });
  return {
    title: text("figure3.chart", { size: cube(plan.sizes[0]) }),
    fileName: "figure-3",
    yLabel: text("figure3.axis"),
    iterations: curveLength,
    series,
    levels: [greedyLevel(label, greedy.mean)],
  };
}
