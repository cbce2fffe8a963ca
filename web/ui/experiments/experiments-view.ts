import { html, nothing, type TemplateResult } from "lit";
import { families } from "../../api/types";
import type { Plan, Study } from "../../worker/experiments/plan";
import type { Claim } from "../../worker/experiments/verdicts";
import { chart } from "../parts/chart/chart";
import { chartButtons } from "../parts/chart/chart-buttons";
import type { ChartSpec } from "../parts/chart/chart-spec";
import { button, checkbox, section, select } from "../parts/controls";
import { field } from "../parts/field";
import { define, Part } from "../parts/part";
import { readingSelect } from "../parts/settings";
import { withSubscripts } from "../state/language";
import type { Store } from "../state/store";
import { type ExperimentSession, planOf, samePlan } from "./experiment-session";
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
  declare experiments: ExperimentSession;
  private withRecord = true;
  private curves = [0.01, 0.1, 0.5, 0.99];

  /** Results stay under the settings that made them until the next run. */
  private get plan(): Plan {
    return this.experiments.plan ?? planOf(this.store.scene);
  }

  private runButton(studies: Study[], what?: string): TemplateResult {
    const { experiments } = this;
    const {
      scene,
      language: { text },
    } = this.store;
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
    const { store } = this;
    const {
      scene,
      language: { text },
    } = store;
    return html`<div class="settings">
      ${select(
        text("field.family"),
        families,
        scene.family,
        (family) => text(`family.${family}`),
        (family) => store.change({ family, min: null, max: null }),
      )}
      ${readingSelect(store)}${(["sizes", "trials", "seed", "tablepu", "pus"] as const).map((name) => field(store, name))}
      ${checkbox(text("field.optimum"), scene.optimum, (optimum) => store.change({ optimum }))}</div>`;
  }

  private runBar(): TemplateResult {
    const { experiments } = this;
    const { scene, language } = this.store;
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
    return verdictList(this.store.language, claims, this.experiments.summary?.verdicts);
  }

  private table(table: ResultTable, studies: Study[], below: unknown): TemplateResult {
    const { store } = this;
    const filled = table.rows.some(({ entries }) => entries.some((entry) => entry?.count));
    return section(
      table.fileName,
      table.title,
      html`<p class="hint">${withSubscripts(table.caption)}</p>${resultTable(store, table)}${below}`,
      html`<div class="tools">${filled && store.hasControl("export") ? tableButtons(store, table) : nothing}${this.runButton(studies, table.title)}</div>`,
    );
  }

  private figure(
    name: "figure2" | "figure3",
    spec: ChartSpec | null,
    study: Study,
    options: unknown,
    below: unknown,
  ): TemplateResult {
    const { store } = this;
    const { text } = store.language;
    const title = text(`${name}.title`);
    return section(
      name,
      title,
      html`${spec ? html`${options}${chart(store, spec)}` : html`<p class="hint empty">${text("experiments.notRun")}</p>`}${below}`,
      html`<div class="tools">${spec && store.hasControl("export") ? chartButtons(store, title, spec) : nothing}${this.runButton([study], title)}</div>`,
    );
  }

  private figure2(): TemplateResult {
    const { store, plan } = this;
    const spec = singleRunChart(store, plan, this.experiments.summary, this.withRecord);
    const toggle = checkbox(store.language.text("figure2.withRecord"), this.withRecord, (on) => {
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
    const { store, plan } = this;
    const { text } = store.language;
    const known = this.curves.filter((pu) => plan.pus.includes(pu));
    const drawn = known.length > 0 ? known : plan.pus.slice(0, mostCurves);
    const toggle = (pu: number, on: boolean) => {
      this.curves = on
        ? [...drawn, pu].slice(-mostCurves)
        : drawn.filter((other) => other !== pu || drawn.length === 1);
      this.requestUpdate();
    };
    const options = html`<p class="hint">${store.language.rich("figure3.caption", { most: mostCurves })}</p>
      <div class="tools" role="group" aria-label=${text("field.pus")}>${plan.pus.map((pu) =>
        checkbox(store.language.number(pu), drawn.includes(pu), (on) => toggle(pu, on)),
      )}</div>`;
    return this.figure(
      "figure3",
      meanCurvesChart(store, plan, this.experiments.summary, drawn),
      "sweep",
      options,
      this.verdicts(["everyPu"]),
    );
  }

  override render(): TemplateResult {
    const { store, plan } = this;
    const { language } = store;
    const { summary } = this.experiments;
    const { rich } = language;
    const impossible =
      plan.family === "uniform" && plan.sizes.includes(100)
        ? html`<p class="notice">${rich("table1.impossible")}</p>`
        : nothing;
    return html`${store.hasPanel("intro") ? html`<p class="intro">${rich("experiments.intro")}</p>` : nothing}
      ${store.hasPanel("parameters") ? this.settings() : nothing}${this.runBar()}
      <p class="hint">${rich(plan.family === "uniform" ? "experiments.key" : "experiments.otherFamily")}</p>
      ${this.table(qualityTable(language, plan, summary), ["quality", "optimum"], html`${impossible}${this.verdicts(["ratio", "smallSizes"])}`)}
      ${this.table(timeTable(language, plan, summary), ["time"], this.verdicts(["linear"]))}
      ${this.figure2()}
      ${this.table(sweepTable(language, plan, summary), ["sweep"], this.verdicts(["lowPu", "shortRuns", "longRuns", "earlyGain", "recommended"]))}
      ${this.figure3()}`;
  }
}
define("axial3-experiments", Experiments);

export function experimentsView(store: Store, experiments: ExperimentSession): TemplateResult {
  return html`<axial3-experiments .experiments=${experiments} .store=${store}></axial3-experiments>`;
}
