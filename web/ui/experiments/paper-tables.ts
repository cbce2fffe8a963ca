// The paper's three tables, with a panel for each schedule.

import type { Schedule } from "../../api/types";
import {
  qualityIterations,
  sweepIterations,
  timedIterations,
  timedTrials,
} from "../../worker/experiments/plan";
import { type Cell, printedRows } from "../../worker/experiments/summary";
import { cube, methodName, type Report, trialsBehind } from "./report";
import { type ResultTable, unmeasured } from "./result-table";

/** Before a run a row holds only what the paper printed. */
function cellsOf(
  { plan, summary }: Report,
  study: "quality" | "time" | "sweep",
  schedule: Schedule,
  columns: unknown[],
): Cell[][] {
  return (
    summary[study]?.[schedule]?.cells ??
    printedRows(plan, study).map((printed) =>
      columns.map((_, column) => ({ ...unmeasured, paper: printed?.[column] })),
    )
  );
}

/** The optimum's column is left out, having a note of its own. */
function trialsIn(report: Report, study: "quality" | "time" | "sweep", planned: number): string {
  const rows = report.summary[study]?.[report.plan.schedules[0]]?.cells ?? [];
  return trialsBehind(
    report.language,
    rows.map(([first]) => first),
    planned,
  );
}

function bySize(report: Report, study: "quality" | "time", columns: (string | number)[]) {
  const { language, plan } = report;
  const { text } = language;
  return {
    corner: "n",
    heads: plan.sizes,
    columns,
    panelsBy: text("field.schedule"),
    panels: plan.schedules.map((schedule) => ({
      title: `${methodName(language, schedule)}, ${text("chart.pu", { pu: plan.tablePu[schedule] })}`,
      rows: cellsOf(report, study, schedule, columns),
    })),
    exportedAs: { corner: text("table.size"), heads: plan.sizes.map(cube) },
  };
}

export function qualityTable(report: Report): ResultTable {
  const { text } = report.language;
  const { optimum, trials } = report.plan;
  return {
    title: text("table1.title"),
    caption: `${text("table1.caption", { count: trialsIn(report, "quality", trials) })} ${text("table1.pus")}`,
    fileName: "table-1",
    ...bySize(report, "quality", [
      text("figure.greedy"),
      ...qualityIterations,
      ...(optimum ? [text("figure.optimum")] : []),
    ]),
  };
}

export function timeTable(report: Report): ResultTable {
  const { text } = report.language;
  return {
    title: text("table2.title"),
    caption: text("table2.caption", { count: trialsIn(report, "time", timedTrials) }),
    fileName: "table-2",
    ...bySize(report, "time", timedIterations),
    decimals: (time) => (time < 1 ? 3 : time < 10 ? 2 : 1),
  };
}

export function sweepTable(report: Report): ResultTable {
  const { language, plan } = report;
  const panels = plan.schedules.map((schedule) => {
    const cells = cellsOf(report, "sweep", schedule, sweepIterations);
    const least = (column: number) => Math.min(...cells.map((row) => row[column].mean));
    return {
      title: methodName(language, schedule),
      rows: cells.map((row) =>
        row.map((cell, column) => ({ ...cell, best: cell.mean === least(column) })),
      ),
    };
  });
  const values = panels.flatMap(({ rows }) =>
    rows.flat().flatMap(({ mean, paper = NaN }) => [mean, paper]),
  );
  return {
    title: language.text("table3.title"),
    caption: language.text("table3.caption", {
      count: trialsIn(report, "sweep", plan.trials),
      size: cube(plan.sizes[0]),
    }),
    fileName: "table-3",
    corner: "pᵤ",
    heads: plan.pus,
    columns: sweepIterations,
    panelsBy: language.text("field.schedule"),
    panels,
    shadedAmong: () => values,
  };
}
