// The paper's two figures, with a chart for each schedule. Before a run there are none.

import type { Schedule } from "../../api/types";
import { curveLength, singleRun, sweepIterations } from "../../worker/experiments/plan";
import type { ChartSpec, Series } from "../parts/chart/chart-spec";
import { greedyLevel, runSeries } from "../parts/chart/run-lines";
import { type ChartPanel, cube, meanLine, methodName, type Report } from "./report";

function bySchedule(
  { language, plan }: Report,
  draw: (schedule: Schedule) => ChartSpec | undefined,
): ChartPanel[] {
  return plan.schedules.flatMap((schedule) => {
    const spec = draw(schedule);
    if (!spec) return [];
    const title = methodName(language, schedule);
    const fileName = schedule === "constant" ? spec.fileName : `${spec.fileName}-${schedule}`;
    return { title, spec: { ...spec, title: `${spec.title}. ${title}`, fileName } };
  });
}

export function singleRunCaption({ language, plan }: Report): string {
  const size = cube(plan.sizes[0]);
  return language.text("figure2.caption", { size, seed: `${plan.seed}`, pu: singleRun.pu });
}

export function singleRunCharts(report: Report, withRecord: boolean): ChartPanel[] {
  const { language, summary } = report;
  return bySchedule(report, (schedule) => {
    if (!summary.single) return undefined;
    const { greedy, values } = summary.single;
    const [costs, records] = values[schedule];
    return {
      title: singleRunCaption(report),
      fileName: "figure-2",
      yLabel: language.text("axis.cost"),
      iterations: singleRun.iterations,
      series: runSeries(language, costs, records).slice(0, withRecord ? 2 : 1),
      levels: [greedyLevel(language.text("chart.greedy", { cost: greedy }), greedy)],
    };
  });
}

const curveLooks: Pick<Series, "colour" | "dash">[] = [
  { colour: "violet", dash: [2, 4] },
  { colour: "optimum", dash: [9, 4] },
  { colour: "accent" },
  { colour: "ink", dash: [9, 4, 2, 4] },
  { colour: "soft", dash: [4, 3] },
];
export const mostCurves = curveLooks.length;

export function meanCurvesCharts(report: Report, pus: number[]): ChartPanel[] {
  const { language, plan, summary } = report;
  const { text } = language;
  return bySchedule(report, (schedule) => {
    const found = summary.sweep?.[schedule];
    if (!found) return undefined;
    const { curves, cells, greedy } = found;
    const series = pus.flatMap((pu, place): Series[] => {
      const row = plan.pus.indexOf(pu);
      const printed = curves[row].map(
        (_, t) => cells[row][sweepIterations.indexOf(t + 1)]?.paper ?? NaN,
      );
      const marks: Series = {
        ...curveLooks[place],
        kind: "marks",
        label: text("chart.paperMarks", { pu }),
        values: printed,
      };
      return [
        { ...curveLooks[place], ...meanLine(curves[row]), label: text("chart.pu", { pu }) },
        ...(printed.some(Number.isFinite) ? [marks] : []),
      ];
    });
    const margin = greedy.count > 1 ? ` ± ${language.fixed(greedy.high - greedy.mean, 1)}` : "";
    const label = text("chart.greedy", { cost: language.fixed(greedy.mean, 1) + margin });
    return {
      title: text("figure3.chart", { size: cube(plan.sizes[0]) }),
      fileName: "figure-3",
      yLabel: text("figure3.axis"),
      iterations: curveLength,
      series,
      levels: [greedyLevel(label, greedy.mean)],
    };
  });
}
