import { html, nothing, type TemplateResult } from "lit";

import { button, section, slider } from "../../parts/controls";
import { matrix } from "../../parts/matrix/matrix";
import { type Cell, sameCell } from "../../parts/matrix/matrix-spec";
import { define, Part } from "../../parts/part";
import { Naming } from "../state/naming";
import { canInspect, layerCount, type Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";
import { LayerView } from "./layer-view";

const kinds = ["costs", "scores", "before", "after"] as const;
type Kind = (typeof kinds)[number];

const lines = [
  "start",
  "repeat",
  "outlook",
  "layers",
  "score",
  "take",
  "update",
  "record",
] as const;
type Line = (typeof lines)[number];
const lineOf: Record<Kind, Line> = {
  costs: "outlook",
  scores: "score",
  before: "outlook",
  after: "update",
};

/** One layer of one iteration in slow motion. */
class Inside extends Part {
  declare run: RunState;
  declare shown: Shown;
  private pointed: { kind: Kind; cell: Cell } | null = null;

  private point(kind: Kind, cell: Cell | null): void {
    this.pointed = cell && { kind, cell };
    this.requestUpdate();
  }

  private stepper(layer: number): TemplateResult {
    const { transport } = this.run;
    const {
      scene,
      language: { text },
    } = this.store;
    const layers = layerCount(this.shown.info);
    const name = new Naming(this.shown, this.store.language).named(0, layer);
    const position = text("inside.position", {
      iteration: this.shown.report?.iteration ?? scene.at,
      layer: layer + 1,
      layers,
    });
    return html`<div class="transport">
      <div class="tools">
        ${button(text("inside.previous"), () => transport.stepLayer(-1), { icon: "back", off: !transport.neighbour(-1) })}
        ${button(text("inside.next"), () => transport.stepLayer(1), { icon: "step", off: !transport.neighbour(1) })}
        ${button(text("inside.nextLine"), () => transport.stepLine())}
      </div>
      <div class="scrubber">
        ${slider({ name: text("axis.layer"), min: 1, max: layers, value: Math.min(scene.layer, layers), slide: (to) => transport.goTo(scene.at, to) })}
        <span class="position">${position}${name ? `: ${name}` : nothing}</span></div></div>`;
  }

  /** Why this cell won, with the real numbers. */
  private reason(view: LayerView): unknown {
    const { rich } = this.store.language;
    const { chosen, greedy, report } = view;
    if (!chosen || !greedy) return rich("why.none");
    const winner = {
      cell: view.place(chosen),
      sum: view.sum(chosen),
      cost: view.at(report.costs, chosen),
    };
    if (report.layer === layerCount(this.shown.info) - 1) return rich("why.last", winner);
    if (sameCell(greedy, chosen)) return rich("why.same", winner);
    const rivalCost = view.at(report.costs, greedy);
    const rival = { rival: view.place(greedy), rivalSum: view.sum(greedy), rivalCost };
    return rich(rivalCost === winner.cost ? "why.tie" : "why.differs", { ...winner, ...rival });
  }

  private readout(view: LayerView): string {
    const { language } = this.store;
    const cell = this.pointed?.cell;
    if (!cell || cell[0] >= view.report.R.length || cell[1] >= view.columns)
      return language.text("inside.pointHint");
    const place = view.place(cell);
    const barred = view.barred(cell);
    if (barred === "forbidden") return language.text("inside.forbiddenCell", { cell: place });
    const [before, after] = [view.report.before, view.report.after].map((p) =>
      language.brief(100 * view.at(p, cell), 3),
    );
    const sum = language.text("inside.sum", { cell: place, sum: view.sum(cell), before, after });
    return barred ? `${sum} ${language.text("inside.usedCell")}` : sum;
  }

  private pseudocode({ report }: LayerView): TemplateResult {
    const { language } = this.store;
    const first = report.layer === 0;
    const last = report.layer === layerCount(this.shown.info) - 1;
    const current = this.pointed ? lineOf[this.pointed.kind] : this.store.scene.line;
    const runs: Record<Line, boolean> = {
      start: first && report.iteration === 1,
      repeat: first,
      outlook: first,
      layers: true,
      score: true,
      take: true,
      update: report.chosen !== null,
      record: last,
    };
    const values = { iteration: report.iteration, layer: report.layer + 1, pu: this.shown.goal.pu };
    return html`<ol class="pseudocode" aria-label=${language.text("inside.pseudocode")}>${lines.map(
      (
        line,
      ) => html`<li class="${line} ${runs[line] ? "runs" : ""}" aria-current=${line === current ? "step" : nothing}
        >${language.rich(`code.${line}`, values)}</li>`,
    )}</ol>`;
  }

  private notes(): unknown {
    const { language } = this.store;
    const { order } = this.shown.info;
    const naming = new Naming(this.shown, language);
    const [layers, rows, columns] = order.map((axis) => naming.axis(axis));
    return html`${order[0] !== 0 || naming.problem?.axes ? html`<p class="hint">${language.text("inside.axes", { layers, rows, columns })}</p>` : html`<p class="hint">${language.text("inside.everyday")}</p>`}
      ${naming.maximize ? html`<p class="hint">${language.text("inside.maximize", { highest: this.shown.info.highest })}</p>` : nothing}`;
  }

  override render(): TemplateResult {
    const { run, shown } = this;
    const { text, rich } = run.store.language;
    const title = text("panel.inside");
    if (!shown.report)
      return section(
        "inside",
        title,
        html`<p class="hint">${text(canInspect(shown.info) ? "transport.computing" : "inside.tooLarge")}</p>`,
      );
    const view = new LayerView(
      shown.report,
      run.store.language,
      new Naming(shown, run.store.language),
    );
    const cursor = this.pointed?.cell;
    return section(
      "inside",
      title,
      html`${this.stepper(shown.report.layer)}
      <div class="inside-body">
        <div class="commentary">
          <p class="reason">${this.reason(view)}</p>
          ${this.pseudocode(view)}
          <ul class="marks">${(["chosen", "greedy", "used"] as const).map((mark) => html`<li><span class="sample ${mark}" aria-hidden="true">7</span>${text(`mark.${mark}`)}</li>`)}</ul>
          <div>${view.naming.key()}<p class="hint">${rich("inside.margins")}</p>${this.notes()}</div>
        </div>
        <div class="matrices ${view.layout}">
          ${kinds.map(
            (
              kind,
            ) => html`<figure class="${kind} ${lineOf[kind] === run.store.scene.line ? "lit" : ""}"><figcaption>${rich(`inside.${kind}.caption`)}</figcaption>
              ${matrix(run.store, view.matrix(kind), { cursor, point: (cell) => this.point(kind, cell) })}</figure>`,
          )}
          <p class="sum" aria-live=${cursor && !run.transport.playing ? "polite" : "off"}>${this.readout(view)}</p>
        </div>
      </div>`,
    );
  }
}
define("axial3-inside", Inside);

export function insidePanel(run: RunState, shown: Shown): TemplateResult {
  return html`<axial3-inside .shown=${shown} .store=${run.store} .run=${run}></axial3-inside>`;
}
