import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type DenseProblem, limits, type Triple } from "../../api/problem";
import { cellIndex } from "../../worker/instance";
import { scroller, section, select } from "../parts/controls";
import { define, Part } from "../parts/part";
import type { App } from "../state/app";
import type { Shown } from "../state/run-session";
import { Naming } from "./naming";

function parseCost(text: string, decimal: string): number {
  const plain = text.replace(/\s/g, "").replace("−", "-").replace(decimal, ".");
  if (/^(|[xх×-]|inf|∞)$/i.test(plain)) return Infinity;
  const cost = /^[-+\d.e]+$/i.test(plain) ? Number(plain) : NaN;
  return Math.abs(cost) <= limits.cost ? cost : NaN;
}

/** The costs of a small instance, to change in place. */
class Editor extends Part {
  declare shown: Shown;
  private layer = 0;
  /** Text that is being typed, or was refused, and the cell it stands in. */
  private draft: { index: number; text: string; wrong: boolean } | null = null;

  private typed(problem: DenseProblem, index: number, event: Event): void {
    const text = (event.target as HTMLInputElement).value;
    const cost = parseCost(text, this.app.language.decimal);
    const finished = event.type === "change";
    this.draft = finished && !Number.isNaN(cost) ? null : { index, text, wrong: finished };
    if (!this.draft && cost !== problem.costs[index]) {
      const costs = problem.costs.slice();
      costs[index] = cost;
      this.app.editProblem({ ...problem, costs });
    }
    this.requestUpdate();
  }

  private input(problem: DenseProblem, naming: Naming, cell: Triple): TemplateResult {
    const index = cellIndex(problem.shape, cell);
    const cost = problem.costs[index];
    const draft = this.draft?.index === index ? this.draft : null;
    const text = cost === Infinity ? "×" : `${cost}`.replace(".", this.app.language.decimal);
    const best = this.app.solution?.triples.some((other) => `${other}` === `${cell}`);
    const typed = (event: Event) => this.typed(problem, index, event);
    return html`<td><input type="text" autocomplete="off" class=${best ? "best" : ""} .value=${live(draft?.text ?? text)}
      aria-label=${cell.map((member, axis) => naming.describe(axis, member)).join(", ")}
      aria-invalid=${draft?.wrong ?? false} @input=${typed} @change=${typed}></td>`;
  }

  override render(): unknown {
    const { app, shown } = this;
    const { text } = app.language;
    if (!shown.info.small) return nothing;
    // An edit builds on the one before it, even if the run has not caught up yet.
    const problem =
      app.own && `${app.own.shape}` === `${shown.info.shape}` ? app.own : shown.info.small;
    const naming = new Naming(shown, app.language);
    const [layers, rows, columns] = problem.shape.map((length) => [...Array(length).keys()]);
    const k = Math.min(this.layer, layers.length - 1);
    const chooseLayer = (layer: number) => {
      this.layer = layer;
      this.draft = null;
      this.requestUpdate();
    };
    const table = html`<table>
      <tr><td></td>${columns.map((j) => html`<th scope="col">${naming.member(2, j)}</th>`)}</tr>
      ${rows.map((i) => html`<tr><th scope="row">${naming.member(1, i)}</th>${columns.map((j) => this.input(problem, naming, [k, i, j]))}</tr>`)}
    </table>`;
    return section(
      "editor",
      text("panel.editor"),
      html`<p class="hint">${text("editor.hint")}</p>${scroller(text("panel.editor"), table)}
        <p class="fault" role="alert">${this.draft?.wrong ? text("editor.fault", { text: this.draft.text }) : nothing}</p>`,
      select(
        naming.axis(0),
        layers,
        k,
        (layer) => `${naming.member(0, layer)}`,
        chooseLayer,
        "inline",
      ),
    );
  }
}
define("axial3-editor", Editor);

export function editorPanel(app: App, shown: Shown): TemplateResult {
  return html`<axial3-editor .shown=${shown} .app=${app}></axial3-editor>`;
}
