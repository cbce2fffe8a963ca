import { nothing } from "lit";
import { chart } from "../parts/chart";
import type { ChartSpec, Level, Series } from "../parts/chart-spec";
import { button } from "../parts/controls";
import type { App } from "../state/app";
import { pinOf } from "../state/pinned-run";
import type { Shown } from "../state/run-session";
import { recipeOf } from "../state/scene";
import { Naming } from "./naming";

export function runSeries(
  { language: { text } }: App,
  costs: Float64Array,
  records: Float64Array,
): Series[] {
  return [
    { label: text("chart.cost"), kind: "points", colour: "soft", values: costs },
    { label: text("figure.record"), kind: "stairs", colour: "accent", values: records },
  ];
}

export function greedyLevel(label: string, value: number, side: Level["side"] = "above"): Level {
  return { label, value, side, colour: "greedy", dash: [8, 5] };
}

function levelsOf(app: App, shown: Shown, maximize: boolean): Level[] {
  const { text } = app.language;
  const levels: Level[] = [];
  const greedy = shown.info.greedy.cost;
  if (greedy !== null)
    levels.push(
      greedyLevel(text("chart.greedy", { cost: greedy }), greedy, maximize ? "below" : "above"),
    );

  const { status, cost, bound } = app.solution ?? {};
  if (typeof bound !== "number") return levels;
  const look = {
    colour: "optimum",
    side: maximize ? "above" : "below",
    dash: [2, 4],
  } satisfies Partial<Level>;
  if (typeof cost !== "number")
    levels.push({
      ...look,
      value: bound,
      label: text("chart.bound", { bound: app.language.bound(bound) }),
    });
  else if (status === "optimal")
    levels.push({ ...look, value: cost, dash: [], label: text("chart.optimum", { cost }) });
  else
    levels.push({
      ...look,
      value: bound,
      to: cost,
      label: text("chart.band", { bound: app.language.bound(bound), cost }),
    });
  return levels;
}

function pinnedSeries(app: App): Series[] {
  const {
    pinned,
    language: { text },
  } = app;
  if (!pinned?.history) return [];
  const { scene } = pinned;
  const parts = [text("chart.pu", { pu: scene.pu })];
  if (scene.reading !== app.scene.reading) parts.push(text(`reading.${scene.reading}`));
  const elsewhere =
    pinned.generated &&
    JSON.stringify({ recipe: recipeOf(scene) }) !==
      JSON.stringify("recipe" in app.source && app.source);
  if (elsewhere) parts.push(text("chart.otherInstance"));
  return [
    {
      label: text("chart.pinned", { settings: parts.join(", ") }),
      kind: "stairs",
      colour: "violet",
      dash: [5, 4],
      values: pinned.history.records,
    },
  ];
}

export function convergenceSpec(app: App, shown: Shown): ChartSpec {
  const naming = new Naming(shown, app.language);
  const pinned = pinnedSeries(app);
  return {
    title: app.language.text("chart.title", { instance: naming.title, pu: shown.goal.pu }),
    fileName: "convergence",
    yLabel: naming.measure,
    iterations: Math.max(app.scene.iterations, ...pinned.map(({ values }) => values.length)),
    series: [...pinned, ...runSeries(app, shown.history.costs, shown.history.records)],
    levels: levelsOf(app, shown, naming.maximize),
  };
}

export function convergence(app: App, shown: Shown): unknown {
  const { text } = app.language;
  const { pin } = app.scene;
  const toggle = () => app.change({ pin: pin ? "" : pinOf(app.scene, shown) });
  const pinning = button(text(pin ? "chart.unpin" : "chart.pin"), toggle, { kind: "quiet" });
  return chart(app, convergenceSpec(app, shown), app.hasControl("pin") ? pinning : nothing);
}
