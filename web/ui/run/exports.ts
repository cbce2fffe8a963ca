import { html, type TemplateResult } from "lit";
import type { WriteOptions } from "../../formats/common/types";
import { EngineClient } from "../../worker/client";
import { section } from "../parts/controls";
import { chartButtons, csv, saveButton } from "../parts/saving";
import type { App } from "../state/app";
import { savedNames } from "../state/importer";
import type { Shown } from "../state/run-session";
import { writeScene } from "../state/scene";
import { convergenceSpec } from "./convergence";
import { Naming } from "./naming";

/** Written in an engine of its own: a large instance takes seconds, and the run must not wait. */
export function problemButton(
  app: App,
  shown: Shown,
  format: WriteOptions["format"],
  what: string,
): TemplateResult {
  return saveButton(app, what, `${app.scene.example ?? "instance"}.${format}`, async () => {
    const scene = { ...writeScene(app.scene, savedNames), at: `${app.scene.at}` };
    const client = new EngineClient();
    try {
      return await (await client.ready).write(shown.goal.source, {
        format,
        scene,
        decimal: app.language.decimal,
        costHeader: app.language.text("axis.cost"),
      });
    } finally {
      client.stop();
    }
  });
}

function historyButtons(app: App, shown: Shown, what: string): TemplateResult {
  const { text } = app.language;
  const { costs, records } = shown.history;
  // Fifteen digits leave out the noise of adding fractions.
  const tidy = (value: number) => (Number.isInteger(value) ? value : Number(value.toPrecision(15)));
  const orNull = (value: number) => (Number.isNaN(value) ? null : tidy(value));
  const rows = () =>
    Array.from(costs, (cost, place) => [place + 1, orNull(cost), orNull(records[place])]);
  const header = [
    text("chart.iteration"),
    new Naming(shown, app.language).measure,
    text("figure.record"),
  ];
  const asJson = () => {
    const iterations = rows().map(([iteration, cost, record]) => ({ iteration, cost, record }));
    return JSON.stringify({ pu: shown.goal.pu, reading: shown.goal.reading, iterations });
  };
  return html`${saveButton(app, what, "history.csv", () => csv(app, [header, ...rows()]))}${saveButton(app, what, "history.json", asJson)}`;
}

export function exportPanel(app: App, shown: Shown): TemplateResult {
  const { text } = app.language;
  const line = (what: string, buttons: (what: string) => unknown) =>
    html`<dt>${what}</dt><dd class="tools">${buttons(what)}</dd>`;
  return section(
    "exports",
    text("save.title"),
    html`<dl class="facts">
      ${line(text("save.chart"), (what) => chartButtons(app, what, convergenceSpec(app, shown)))}
      ${line(text("save.history"), (what) => historyButtons(app, shown, what))}
      ${line(text("side.instance"), (what) => (["json", "csv", "lp"] as const).map((format) => problemButton(app, shown, format, what)))}
    </dl><p class="hint">${text("save.hint")}</p>`,
  );
}
