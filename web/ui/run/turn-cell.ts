import { html, nothing, type TemplateResult } from "lit";
import type { LayerReport, Solution } from "../../api/types";
import type { Triple } from "../../problem/problem";
import { button } from "../parts/controls";
import { matrix } from "../parts/matrix";
import { type Cell, sameCell } from "../parts/matrix-spec";
import { define } from "../parts/part";
import { LayerView } from "./layer-view";
import { Naming } from "./naming";
import { Turn } from "./turn";

/** The student foretells the cell that the algorithm takes in the layer after the one on show. */
class TurnCell extends Turn {
  private asked = "";
  private report: LayerReport | null = null;
  private picked: Cell | null = null;
  private outlooks: [yours: Solution, algorithms: Solution] | null = null;

  private async ask(question: string, [iteration, layer]: [number, number]): Promise<void> {
    this.asked = question;
    const report = await this.app.run?.inspect(iteration, layer - 1);
    if (this.asked !== question || !report) return;
    this.report = report;
    this.picked = this.outlooks = this.barred = null;
    this.requestUpdate();
  }

  private async pick(view: LayerView, cell: Cell): Promise<void> {
    const { report } = view;
    this.barred = view.barred(cell);
    this.requestUpdate();
    if (this.barred || !report.chosen) return;
    this.picked = cell;
    this.outlooks = null;
    const after = (last: Triple) => this.bestCompletion([...report.earlier, last]);
    const outlooks = await Promise.all([after([report.layer, ...cell]), after(report.chosen)]);
    if (this.picked === cell) this.outlooks = outlooks;
    this.requestUpdate();
  }

  private verdict(view: LayerView): unknown {
    const {
      picked,
      outlooks,
      app: { language },
    } = this;
    if (!picked || !view.chosen) return nothing;
    const sums = {
      cell: view.place(picked),
      sum: view.sum(picked),
      winner: view.place(view.chosen),
      winnerSum: view.sum(view.chosen),
    };
    const tied = view.at(view.report.scores, picked) === view.at(view.report.scores, view.chosen);
    const key = sameCell(view.chosen, picked) ? "turn.right" : tied ? "turn.tied" : "turn.wrong";
    const [yours, algorithms] = (outlooks ?? []).map(({ cost }) => this.costText(cost));
    const optimum = this.costText(this.app.solution?.cost ?? null);
    return html`<p>${language.rich(key, sums)}</p>
      ${outlooks && html`<p>${language.rich(key === "turn.right" ? "turn.outlookSame" : "turn.outlook", { yours, algorithms, optimum })}</p>`}`;
  }

  override willUpdate(): void {
    const { transport, run } = this.app;
    if (transport.playing || run?.busy) return;
    const { goal } = this.shown;
    const place = transport.neighbour(1) ?? [1, 1];
    const question = [place, goal.pu, goal.reading].join();
    if (question !== this.asked) this.ask(question, place).catch(this.app.fail);
  }

  override render(): TemplateResult | typeof nothing {
    const { app, report, picked } = this;
    if (!report) return nothing;
    const { text, rich } = app.language;
    const view = new LayerView(report, app.language, new Naming(this.shown, app.language));
    const spec = { ...view.matrix("costs"), picked, greedy: null, chosen: picked && view.chosen };
    return html`<div class="turn-body">${matrix(app, spec, { pick: (cell) => void this.pick(view, cell) })}
      <div><p>${rich(view.chosen ? "turn.cell.task" : "why.none", { iteration: report.iteration, layer: report.layer + 1 })}</p>
        ${view.naming.key()}<div role="status">${this.barredNote()}${this.verdict(view)}</div>
        ${button(text("turn.another"), () => app.transport.stepLayer(1), { off: !app.transport.neighbour(1) })}</div></div>`;
  }
}
define("axial3-turn-cell", TurnCell);
