import { html, nothing, type TemplateResult } from "lit";
import { families } from "../../api/types";
import type { Plan, Study } from "../../worker/experiments/plan";
import type { Claim } from "../../worker/experiments/verdicts";
import { withSubscripts } from "../language";
import { chart } from "../parts/chart";
import type { ChartSpec } from "../parts/chart-spec";
import { button, checkbox, section, select } from "../parts/controls";
import { field } from "../parts/field";
import { define, Part } from "../parts/part";
import { chartButtons } from "../parts/saving";
import { readingSelect } from "../run/side-panel";
import type { App } from "../state/app";
import { planOf, samePlan } from "../state/experiment-session";
import { type ResultTable, resultTable, tableButtons } from "./result-table";
import {
  meanCurvesChart,
  mostCurves,
  qualityTable,
  singleRunChart,
  sweepTable,
  timeTable,
} from "./results";
import { verdictList } from "./verdict-list";

const everyStudy: Study[] = ["single", "sweep", "quality", "optimum", "time"];

class Experiments extends Part {
  private withRecord = true;
  private curves = [0.01, 0.1, 0.5, 0.99];

  /** Results stay under the settings that made them until the next run. */
  private get plan(): Plan {
    return this.app.experiments.plan ?? planOf(this.app.scene);
  }

  private runButton(studies: Study[], what?: string): TemplateResult {
    const {
      experiments,
      scene,
      language: { text },
    } = this.app;
    const run = () => void experiments.run(planOf(scene), studies);
    const off = experiments.state === "running";
    if (!what)
      return button(text("experiments.runAll"), run, { icon: "play", kind: "primary", off });
    return button(text("experiments.run"), run, {
      icon: "play",
      off,
      name: `${text("experiments.run")}: ${what}`,
    });
  }

  private settings(): TemplateResult {
    const { app } = this;
    const {
      scene,
      language: { text },
    } = app;
    return html`<div class="settings">
      ${select(
        text("field.family"),
        families,
        scene.family,
        (family) => text(`family.${family}`),
        (family) => app.change({ family, min: null, max: null }),
      )}
      ${readingSelect(app)}${(["sizes", "trials", "seed", "tablepu", "pus"] as const).map((name) => field(app, name))}
      ${checkbox(text("field.optimum"), scene.optimum, (optimum) => app.change({ optimum }))}</div>`;
  }

  private runBar(): TemplateResult {
    const { experiments, scene, language } = this.app;
    const { text } = language;
    const { state, progress, seconds } = experiments;
    const stale = state !== "running" && !samePlan(this.plan, planOf(scene));
    const status =
      state === "idle"
        ? ""
        : text(`experiments.${stale ? "stale" : state}`, { seconds: language.fixed(seconds, 1) });
    return html`<div class="run-bar">${this.runButton(everyStudy)}
      ${button(text("stop"), () => experiments.stop(), { off: state !== "running" })}
      <progress aria-label=${text("transport.computing")} value=${progress}></progress>
      <span role="status">${status}</span></div>`;
  }

  private verdicts(claims: Claim[]): TemplateResult {
    return verdictList(this.app.language, claims, this.app.experiments.summary?.verdicts);
  }

  private table(table: ResultTable, studies: Study[], below: unknown): TemplateResult {
    const { app } = this;
    const filled = table.rows.some(({ entries }) => entries.some((entry) => entry?.count));
    return section(
      table.fileName,
      table.title,
      html`<p class="hint">${withSubscripts(table.caption)}</p>${resultTable(app, table)}${below}`,
      html`<div class="tools">${filled && app.hasControl("export") ? tableButtons(app, table) : nothing}${this.runButton(studies, table.title)}</div>`,
    );
  }

  private figure(
    name: "figure2" | "figure3",
    spec: ChartSpec | null,
    study: Study,
    options: unknown,
    below: unknown,
  ): TemplateResult {
    const { app } = this;
    const { text } = app.language;
    const title = text(`${name}.title`);
    return section(
      name,
      title,
      html`${spec ? html`${options}${chart(app, spec)}` : html`<p class="hint empty">${text("experiments.notRun")}</p>`}${below}`,
      html`<div class="tools">${spec && app.hasControl("export") ? chartButtons(app, title, spec) : nothing}${this.runButton([study], title)}</div>`,
    );
  }

  private figure2(): TemplateResult {
    const { app, plan } = this;
    const spec = singleRunChart(app, plan, app.experiments.summary, this.withRecord);
    const toggle = checkbox(app.language.text("figure2.withRecord"), this.withRecord, (on) => {
      this.withRecord = on;
      this.requestUpdate();
    });
    return this.figure(
      "figure2",
      spec,
      "single",
      html`<p class="hint">${withSubscripts(spec?.title ?? "")}</p>${toggle}`,
      nothing,
    );
  }

  private figure3(): TemplateResult {
    const { app, plan } = this;
    const { text } = app.language;
    const known = this.curves.filter((pu) => plan.pus.includes(pu));
    const drawn = known.length > 0 ? known : plan.pus.slice(0, mostCurves);
    const toggle = (pu: number, on: boolean) => {
      this.curves = on
        ? [...drawn, pu].slice(-mostCurves)
        : drawn.filter((other) => other !== pu || drawn.length === 1);
      this.requestUpdate();
    };
    const options = html`<p class="hint">${app.language.rich("figure3.caption", { most: mostCurves })}</p>
      <div class="tools" role="group" aria-label=${text("field.pus")}>${plan.pus.map((pu) =>
        checkbox(app.language.number(pu), drawn.includes(pu), (on) => toggle(pu, on)),
      )}</div>`;
    return this.figure(
      "figure3",
      meanCurvesChart(app, plan, app.experiments.summary, drawn),
      "sweep",
      options,
      this.verdicts(["everyPu"]),
    );
  }

  override render(): TemplateResult {
    const { app, plan } = this;
    const {
      language,
      experiments: { summary },
    } = app;
    const { rich } = language;
    const impossible =
      plan.family === "uniform" && plan.sizes.includes(100)
        ? html`<p class="notice">${rich("table1.impossible")}</p>`
        : nothing;
    return html`${app.hasPanel("intro") ? html`<p class="intro">${rich("experiments.intro")}</p>` : nothing}
      ${app.hasPanel("parameters") ? this.settings() : nothing}${this.runBar()}
      <p class="hint">${rich(plan.family === "uniform" ? "experiments.key" : "experiments.otherFamily")}</p>
      ${this.table(qualityTable(language, plan, summary), ["quality", "optimum"], html`${impossible}${this.verdicts(["ratio", "smallSizes"])}`)}
      ${this.table(timeTable(language, plan, summary), ["time"], this.verdicts(["linear"]))}
      ${this.figure2()}
      ${this.table(sweepTable(language, plan, summary), ["sweep"], this.verdicts(["lowPu", "shortRuns", "longRuns", "earlyGain", "recommended"]))}
      ${this.figure3()}`;
  }
}
define("axial3-experiments", Experiments);

export function experimentsView(app: App): TemplateResult {
  return html`<axial3-experiments .app=${app}></axial3-experiments>`;
}
