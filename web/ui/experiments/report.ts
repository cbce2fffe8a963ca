import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Estimate } from "../../api/types";
import type { Method, Plan, Study } from "../../worker/experiments/plan";
import type { Cell, Summary } from "../../worker/experiments/summary";
import { chart } from "../parts/chart/chart";
import { chartButtons } from "../parts/chart/chart-buttons";
import type { ChartSpec, Series } from "../parts/chart/chart-spec";
import { type Language, withSubscripts } from "../state/language";
import type { Store } from "../state/store";

/** What every table, chart and verdict is made from. The plan names the schedules on show. */
export interface Report {
  language: Language;
  plan: Plan;
  summary: Summary;
  /** The studies that are still running, whose verdicts are provisional. */
  filling: Study[];
}

/** One of some charts that stand side by side. */
export interface ChartPanel {
  title: string;
  spec: ChartSpec;
}

export function cube(n: number): string {
  return `${n}×${n}×${n}`;
}

export function methodName({ text }: Language, method: Method): string {
  const rival = method === "shuffled" || method === "grasp";
  return text(rival ? `rival.${method}` : `schedule.${method}`);
}

/** How many trials stand behind some cells, which a Stop may leave uneven. Before a run, the plan's. */
export function trialsBehind(language: Language, cells: Cell[], planned: number): string {
  const counts = cells.map(({ count }) => count).filter(Boolean);
  const ends = counts.length > 0 ? [Math.min(...counts), Math.max(...counts)] : [planned];
  return [...new Set(ends)].map((count) => language.number(count)).join("–");
}

/** Says how many of the optima among some cells were proved; nothing if there are none. */
export function proofNote({ text }: Language, cells: Cell[]): string {
  const optima = cells.filter(({ proved }) => proved !== undefined);
  const [proved, count] = (["proved", "count"] as const).map((part) =>
    optima.reduce((sum, optimum) => sum + (optimum[part] ?? 0), 0),
  );
  if (count === 0) return "";
  return text(proved === count ? "table.proved" : "table.unproved", { proved, count });
}

/** A line of means within their intervals. */
export function meanLine(points: Estimate[]): Pick<Series, "kind" | "values" | "low" | "high"> {
  const [values, low, high] = (["mean", "low", "high"] as const).map((part) =>
    points.map((point) => point[part]),
  );
  return { kind: "line", values, low, high };
}

/** Drawn anew only when something in `madeFrom` changes, since drawing competes with the trials. */
export function chartPanels(
  store: Store,
  what: string,
  panels: ChartPanel[],
  madeFrom: unknown[],
): unknown {
  return guard([store.scene, store.theme, ...madeFrom], () => drawPanels(store, what, panels));
}

function drawPanels(store: Store, what: string, panels: ChartPanel[]): TemplateResult {
  return html`<div class="panels charts">${panels.map(({ title, spec }) => {
    const tools = store.hasControl("export")
      ? chartButtons(store, `${what}: ${title}`, spec)
      : nothing;
    return html`<figure><figcaption>${withSubscripts(title)}</figcaption>${chart(store, spec, tools)}</figure>`;
  })}</div>`;
}
