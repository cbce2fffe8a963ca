import { html, nothing, svg, type TemplateResult } from "lit";
import type { Triple } from "../../../problem/problem";
import { section } from "../../parts/controls";
import { cube } from "../../parts/cube/cube";
import { mostLines } from "../../parts/cube/cube-canvas";
import { define, Part } from "../../parts/part";
import { Naming } from "../state/naming";
import { layerCount, type Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";

const mostNumberedBars = 16;
const mostNamedBars = 6;
const mostCellsSpelledOut = 12;

/** This iteration's assignment inside the cube, beside what each layer pays for its cell. */
class Picture extends Part {
  declare run: RunState;
  declare shown: Shown;
  private pointed: number | null = null;

  private point(event: PointerEvent): void {
    const { top, height } = (event.currentTarget as Element).getBoundingClientRect();
    const layer = Math.floor(((event.clientY - top) / height) * layerCount(this.shown.info));
    const gone = event.type === "pointerleave";
    // A finger leaves as soon as it is lifted.
    if (gone && event.pointerType !== "mouse") return;
    this.pointed = gone ? null : layer;
    this.requestUpdate();
  }

  private bars(naming: Naming, costs: (number | null)[]): TemplateResult {
    const { language } = this.store;
    const { lowest, highest } = this.shown.info;
    const base = lowest >= 0 && lowest < highest / 2 ? 0 : lowest;
    const format = language.alike(costs.filter((cost) => cost !== null));
    const numbered = costs.length <= mostNumberedBars;
    const named = naming.names && costs.length <= mostNamedBars;
    const down = (layers: number) => `${(100 * layers) / costs.length}%`;
    const bar = (cost: number | null, layer: number) => {
      const length = cost === null ? 0 : 2 + (98 * (cost - base)) / (highest - base || 1);
      const name =
        named &&
        svg`<text class="name" y=${down(layer + 0.27)} dy="-0.7em">${naming.named(0, layer)?.slice(0, 12)}</text>`;
      const labels = svg`${name || svg`<text class="layer" x="-5" y=${down(layer + 0.5)}>${layer + 1}</text>`}
        <text class=${length > 50 ? "within" : ""} x="${length}%" dx=${length > 50 ? -3 : 4} y=${down(layer + 0.5)}>${cost === null ? "—" : format(cost)}</text>`;
      return svg`<rect class=${layer === this.pointed ? "pointed" : ""} y=${down(layer + (named ? 0.3 : 0.12))} height=${down(named ? 0.4 : 0.76)} width="${length}%"/>${numbered ? labels : nothing}`;
    };
    return html`<div class="bars" aria-hidden="true"><b>${language.text("picture.bars", { measure: naming.measure })}</b>
      <svg @pointermove=${this.point} @pointerdown=${this.point} @pointerleave=${this.point}>${costs.map(bar)}</svg></div>`;
  }

  override render(): TemplateResult {
    const { shown, store } = this;
    const { text } = store.language;
    const { info, step, record } = shown;
    const naming = new Naming(shown, store.language);
    const taken = step.triples.map((cell) => naming.turned(cell));
    const cells = taken.filter(([layer]) => layer < this.run.withheldFrom);
    const costs: (number | null)[] = Array(layerCount(info)).fill(null);
    for (const cell of cells) costs[cell[0]] = step.cellCosts[taken.indexOf(cell)];
    const takes = ([layer, ...cell]: Triple) =>
      text("picture.takes", {
        layer: naming.describe(info.order[0], layer),
        cell: naming.place(cell),
        cost: costs[layer] ?? NaN,
      });
    const focus = cells.find(([layer]) => layer === this.pointed);
    const summary = text("picture.description", {
      shape: info.shape.join("×"),
      iteration: step.iteration,
      cost: step.cost ?? NaN,
    });
    const spec = {
      description: [summary, ...(cells.length <= mostCellsSpelledOut ? cells.map(takes) : [])].join(
        " ",
      ),
      shape: naming.turned(info.shape),
      axes: info.order.map((axis) => naming.axis(axis)),
      names: naming.names,
      cells,
      outlined:
        cells.length < taken.length ? [] : record.triples.map((cell) => naming.turned(cell)),
      focus,
    };
    const outlined =
      layerCount(info) <= mostLines && record.cost !== null && record.iteration !== step.iteration;
    const usual = `${naming.key} ${text("picture.key")} ${outlined ? text("picture.outlined") : ""}`;
    return section(
      "picture",
      text("panel.picture"),
      html`<div class="picture-body">${cube(store, spec)}${this.bars(naming, costs)}</div>
        <p class="hint caption">${focus ? `${takes(focus)} ${text("picture.planes")}` : usual}</p>`,
    );
  }
}
define("axial3-picture", Picture);

export function picturePanel(run: RunState, shown: Shown): TemplateResult {
  return html`<axial3-picture .run=${run} .shown=${shown} .store=${run.store}></axial3-picture>`;
}
