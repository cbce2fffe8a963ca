import { html, type TemplateResult } from "lit";
import { chartButtons } from "../../parts/chart/chart-buttons";
import { section } from "../../parts/controls";
import { csv, problemButton, saveButton } from "../../parts/saving";
import { convergenceSpec } from "../stage/convergence";
import { Naming } from "../state/naming";
import type { Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";

function historyButtons(run: RunState, shown: Shown, what: string): TemplateResult {
  const { text } = run.store.language;
  const { costs, records } = shown.history;
  // Fifteen digits leave out the noise of adding fractions.
  const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  const orNull = (value: number) => (Number.isNaN(value) ? null : tidy(value));
  const rows = () =>
    Array.from(costs, (cost, place) => [place + 1, orNull(cost), orNull(records[place])]);
  const header = [
    text("chart.iteration"),
    new Naming(shown, run.store.language).measure,
    text("figure.record"),
  ];
  const asJson = () => {
    const iterations = rows().map(([iteration, cost, record]) => ({ iteration, cost, record }));
    return JSON.stringify({ pu: shown.goal.pu, reading: shown.goal.reading, iterations });
  };
  return html`${saveButton(run.store, what, "history.csv", () => csv(run.store, [header, ...rows()]))}${saveButton(run.store, what, "history.json", asJson)}`;
}

export function exportPanel(run: RunState, shown: Shown): TemplateResult {
  const { text } = run.store.language;
  const line = (what: string, buttons: (what: string) => unknown) =>
    html`<dt>${what}</dt><dd class="tools">${buttons(what)}</dd>`;
  return section(
    "exports",
    text("save.title"),
    html`<dl class="facts">
      ${line(text("save.chart"), (what) => chartButtons(run.store, what, convergenceSpec(run, shown)))}
      ${line(text("save.history"), (what) => historyButtons(run, shown, what))}
      ${line(text("side.instance"), (what) => (["json", "csv", "lp"] as const).map((format) => problemButton(run.store, shown.goal.source, format, what)))}
    </dl><p class="hint">${text("save.hint")}</p>`,
  );
}
