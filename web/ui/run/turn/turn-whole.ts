import { html, nothing, type TemplateResult } from "lit";
import type { Triple } from "../../../problem/problem";
import { cellIndex } from "../../../worker/instance";
import { button } from "../../parts/controls";
import { matrix } from "../../parts/matrix/matrix";
import { type Cell, heatOfLow, type MatrixSpec, usedBy } from "../../parts/matrix/matrix-spec";
import { define } from "../../parts/part";
import { gapTo } from "../stage/figures";
import { Naming } from "../state/naming";
import { Turn } from "./turn";

/** The student builds a whole assignment, and learns which picks gave the optimum away. */
class TurnWhole extends Turn {
  private picks: Triple[] = [];
  /** The best total still within reach before any pick, and after each. */
  private reach: (number | null)[] | null = null;
  /** The best total's cell in each layer, given the picks before it. */
  private better: (Triple | undefined)[] = [];

  private get shape(): number[] {
    const { order, shape } = this.shown.info;
    return order.map((axis) => shape[axis]);
  }

  private cost(cell: Triple): number {
    return this.problem.costs[cellIndex(this.problem.shape, this.userCell(cell))];
  }

  private layerMatrix(layer: number): MatrixSpec {
    const [, rows, columns] = this.shape;
    const values = Array.from({ length: rows * columns }, (_, cell) =>
      this.cost([layer, Math.floor(cell / columns), cell % columns]),
    );
    const sign = this.problem.maximize ? -1 : 1;
    const heat = heatOfLow(values.map((value) => (value === Infinity ? value : sign * value)));
    const { language } = this.store;
    const pick = this.picks[layer];
    return {
      name: language.text("turn.layer", { layer: layer + 1 }),
      columns,
      values,
      format: (cost) => language.brief(cost, 3),
      heat: (value) => heat(sign * value),
      picked: pick && [pick[1], pick[2]],
      ...usedBy(this.picks.filter((cell) => cell[0] !== layer)),
    };
  }

  private setPicks(picks: Triple[]): void {
    this.picks = picks;
    this.reach = this.barred = null;
    this.requestUpdate();
    const [layers] = this.shape;
    const next = picks.length < layers ? this.layerMatrix(picks.length) : null;
    const open =
      next &&
      Array.from(next.values).some(
        (value, cell) =>
          value < Infinity &&
          !next.usedRows.has(Math.floor(cell / next.columns)) &&
          !next.usedColumns.has(cell % next.columns),
      );
    if (!open && picks.length > 0) void this.review(picks);
  }

  private async review(picks: Triple[]): Promise<void> {
    const stages = [...Array(picks.length + 1).keys()];
    const bests = await Promise.all(
      stages.map((count) => this.bestCompletion(picks.slice(0, count))),
    );
    if (picks !== this.picks) return;
    const { order } = this.shown.info;
    this.reach = bests.map(({ cost }) => cost);
    this.better = bests.map(({ triples }, layer) =>
      triples
        .map((cell) => order.map((axis) => cell[axis]) as Triple)
        .find((cell) => cell[0] === layer),
    );
    this.requestUpdate();
  }

  private pick([row, column]: Cell): void {
    if (this.reach || this.picks.length === this.shape[0]) return;
    const cell: Triple = [this.picks.length, row, column];
    const used = this.picks.some(([, i, j]) => i === row || j === column);
    this.barred = this.cost(cell) === Infinity ? "forbidden" : used ? "used" : null;
    if (this.barred) this.requestUpdate();
    else this.setPicks([...this.picks, cell]);
  }

  private outcome(): unknown {
    const { reach, picks, run, shown } = this;
    if (!reach) return nothing;
    const { rich, text } = run.store.language;
    const [optimum, total] = [reach[0], reach[picks.length]];
    if (optimum === null) return html`<p>${text("solver.infeasible")}</p>`;
    const place = ([, row, column]: Triple) =>
      new Naming(shown, run.store.language).place([row, column]);
    const slips = picks.flatMap((cell, layer) => {
      const [before, after, better] = [reach[layer], reach[layer + 1], this.better[layer]];
      if (
        before === null ||
        !better ||
        (after !== null && gapTo(run, after, before).key === "gap.none")
      )
        return [];
      const values = {
        layer: layer + 1,
        cell: place(cell),
        better: place(better),
        before,
        after: this.costText(after),
      };
      return [html`<li>${text("turn.slip", values)}</li>`];
    });
    const gap = total === null ? null : gapTo(run, total, optimum);
    const rivals = {
      greedy: this.costText(shown.info.greedy.cost),
      record: this.costText(shown.step.record),
      iteration: shown.step.iteration,
      optimum,
    };
    return html`<p>${total === null ? rich("turn.stuck") : rich(gap?.key === "gap.none" ? "turn.best" : "turn.total", { total, gap: gap ?? "" })}
      ${text("turn.rivals", rivals)}</p><ul>${slips}</ul>`;
  }

  override render(): TemplateResult {
    const { run, picks } = this;
    const { text, rich } = run.store.language;
    const [layers] = this.shape;
    const layer = Math.min(picks.length, layers - 1);
    const naming = new Naming(this.shown, run.store.language);
    const name = naming.named(0, layer);
    const task = rich("turn.whole.task", {
      layer: name ? `${layer + 1} (${name})` : layer + 1,
      layers,
    });
    return html`<div class="turn-body">${matrix(run.store, this.layerMatrix(layer), { pick: (cell) => this.pick(cell) })}
      <div><div role="status">${this.reach ? this.outcome() : html`<p>${task}</p>`}${this.barredNote()}</div>
        ${naming.key()}<div class="tools">${button(text("turn.undo"), () => this.setPicks(picks.slice(0, -1)), { off: picks.length === 0 })}
          ${button(text("turn.restart"), () => this.setPicks([]), { off: picks.length === 0 })}</div></div></div>`;
  }
}
define("axial3-turn-whole", TurnWhole);
