import { html, nothing, type TemplateResult } from "lit";
import type { Triple } from "../../problem/problem";
import type { Comparison } from "../../worker/lessons";
import { slider } from "../parts/controls";
import { matrix } from "../parts/matrix/matrix";
import { cellOf, heatOfLow, usedBy } from "../parts/matrix/matrix-spec";
import { define, Part } from "../parts/part";
import type { Store } from "../state/store";
import type { LearnState } from "./learn-state";

const iterations = 10;

/** The smallest problem on which greedy goes wrong, with the cost of its trap on a slider. */
class GreedyTrap extends Part {
  declare learn: LearnState;
  private trap = 20;
  private asked?: number;
  private result?: Comparison;

  private get costs(): Float64Array {
    return Float64Array.of(1, 6, 7, 2, 3, 8, 9, this.trap);
  }

  private async compare(): Promise<void> {
    this.asked = this.trap;
    const engine = await this.learn.engine();
    this.result = await engine?.compareMethods({ shape: [2, 2, 2], costs: this.costs }, iterations);
    this.requestUpdate();
  }

  override willUpdate(): void {
    if (this.asked !== this.trap) this.compare().catch(this.store.notices.fail);
  }

  private layer(layer: number): TemplateResult {
    const { store, result, costs } = this;
    const name = store.language.text("turn.layer", { layer: layer + 1 });
    const cell = (triples: Triple[] | undefined) => cellOf(triples?.[layer] ?? null);
    const spec = {
      name,
      columns: 2,
      values: costs.subarray(4 * layer, 4 * layer + 4),
      format: (cost: number) => store.language.number(cost),
      heat: heatOfLow(costs),
      chosen: cell(result?.optimum.triples),
      greedy: cell(result?.greedy),
      ...usedBy([]),
    };
    return html`<figure><figcaption>${name}</figcaption>${matrix(store, spec)}</figure>`;
  }

  override render(): TemplateResult {
    const { result } = this;
    const { language } = this.store;
    const { text, rich } = language;
    const slide = (trap: number) => {
      this.trap = trap;
      this.requestUpdate();
    };
    const totals = result && {
      greedy: language.number(result.greedyCost),
      optimum: language.number(result.optimum.cost),
      adaptive: language.number(result.adaptiveCost),
      iteration: result.adaptiveIteration,
    };
    return html`${this.layer(0)}${this.layer(1)}<div>
      <p aria-hidden="true" class="hint">${text("trap.slider")}: <b>${this.trap}</b></p>
      ${slider({ name: text("trap.slider"), min: 1, max: 40, value: this.trap, slide })}
      <p role="status">${totals ? rich("trap.totals", totals) : nothing}</p></div>`;
  }
}
define("axial3-greedy-trap", GreedyTrap);

export function greedyTrap(store: Store, learn: LearnState): TemplateResult {
  return html`<axial3-greedy-trap .learn=${learn} .store=${store}></axial3-greedy-trap>`;
}
