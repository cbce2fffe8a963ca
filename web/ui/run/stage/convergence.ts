import { nothing } from "lit";
import { chart } from "../../parts/chart/chart";
import type { ChartSpec, Level, Series } from "../../parts/chart/chart-spec";
import { greedyLevel, runSeries } from "../../parts/chart/run-lines";
import { button } from "../../parts/controls";
import { recipeOf } from "../../state/scene";
import { Naming } from "../state/naming";
import { pinOf } from "../state/pinned-run";
import type { Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";

function levelsOf(run: RunState, shown: Shown): Level[] {
  const { text } = run.store.language;
  const levels: Level[] = [];
  const greedy = shown.info.greedy.cost;
  if (greedy !== null) levels.push(greedyLevel(text("chart.greedy", { cost: greedy }), greedy));

  const { status, cost, bound } = run.solution ?? {};
  if (typeof bound !== "number") return levels;
  const look = {
    colour: "optimum",
    dash: [2, 4],
  } satisfies Partial<Level>;
  if (typeof cost !== "number")
    levels.push({
      ...look,
      value: bound,
      label: text("chart.bound", { bound: run.store.language.bound(bound) }),
    });
  else if (status === "optimal")
    levels.push({ ...look, value: cost, dash: [], label: text("chart.optimum", { cost }) });
  else
    levels.push({
      ...look,
      value: bound,
      to: cost,
      label: text("chart.band", { bound: run.store.language.bound(bound), cost }),
    });
  return levels;
}

function pinnedSeries(run: RunState): Series[] {
  const { pinned } = run;
  const { text } = run.store.language;
  if (!pinned?.history) return [];
  const { scene } = pinned;
  const parts = [text("chart.pu", { pu: scene.pu })];
  if (scene.reading !== run.store.scene.reading) parts.push(text(`reading.${scene.reading}`));
  const elsewhere =
    pinned.generated &&
    JSON.stringify({ recipe: recipeOf(scene) }) !==
      JSON.stringify("recipe" in run.store.source && run.store.source);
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

export function convergenceSpec(run: RunState, shown: Shown): ChartSpec {
  const naming = new Naming(shown, run.store.language);
  const pinned = pinnedSeries(run);
  return {
    title: run.store.language.text("chart.title", { instance: naming.title, pu: shown.goal.pu }),
    fileName: "convergence",
    yLabel: naming.measure,
    iterations: Math.max(run.store.scene.iterations, ...pinned.map(({ values }) => values.length)),
    series: [
      ...pinned,
      ...runSeries(run.store.language, shown.history.costs, shown.history.records),
    ],
    levels: levelsOf(run, shown),
  };
}

export function convergence(run: RunState, shown: Shown): unknown {
  const { text } = run.store.language;
  const { pin } = run.store.scene;
  const toggle = () => run.store.change({ pin: pin ? "" : pinOf(run.store.scene, shown) });
  const pinning = button(text(pin ? "chart.unpin" : "chart.pin"), toggle, { kind: "quiet" });
  return chart(
    run.store,
    convergenceSpec(run, shown),
    run.store.hasControl("pin") ? pinning : nothing,
  );
}
