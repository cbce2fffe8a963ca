import { html, type TemplateResult } from "lit";
import { cellIndex } from "../../worker/instance";
import { chart } from "../parts/chart/chart";
import { greedyLevel, optimumLevel, runSeries } from "../parts/chart/run-lines";
import { button } from "../parts/controls";
import { cellOf, heatOfProbability } from "../parts/matrix/matrix-spec";
import { define } from "../parts/part";
import { cafe, grid, members } from "./cafe";
import { type AnswerOf, Figure } from "./figure";
import type { Question } from "./learn-state";

type Answer = AnswerOf<"wholeRun">;

const iterations = 12;

/** The probabilities move, the costs jump about, and the record is kept. */
class Chances extends Figure<Answer> {
  private pu = 0.5;
  private at = 1;

  protected get topic(): string {
    return `${this.pu}`;
  }

  protected question(): Question<Answer> {
    const { pu } = this;
    return (engine) => engine.wholeRun(cafe, { pu, reading: "printed" }, iterations + 1);
  }

  private sentence({ reports, history: { costs, records } }: Answer): unknown {
    const { at } = this;
    const { rich } = this.store.language;
    if (at === 0) return rich("chances.start");
    const [cost, last, record] = [costs[at - 1], costs[at - 2], records[at - 1]];
    const news =
      at === 1 ? "first" : record < records[at - 2] ? "record" : cost > last ? "up" : "noRecord";
    const paid = reports[at - 1].map(
      ({ chosen }) => cafe.costs[cellIndex(cafe.shape, chosen ?? [])],
    );
    return rich(`chances.${news}`, { at, cost: `${paid.join(" + ")} = ${cost}`, last, record });
  }

  protected draw(answer: Answer): TemplateResult {
    const { store, at, pu } = this;
    const { language } = store;
    const { text, rich } = language;
    const { reports, history, greedy, optimum } = answer;
    const person = (layer: number) => {
      const report = reports[Math.max(at - 1, 0)][layer];
      return grid(store, layer, {
        values: at === 0 ? report.before : report.after,
        chosen: at === 0 ? null : cellOf(report.chosen),
        format: (p) => text("inside.percent", { value: Math.round(100 * p) }),
        heat: heatOfProbability,
        sparse: true,
        ...(layer === 0 && {
          R: reports[at][0].R,
          S: reports[at][0].S,
          formatSum: (sum) => language.fixed(sum, 1),
        }),
      });
    };
    const spec = {
      title: text("chances.chart"),
      fileName: "lesson",
      yLabel: text("axis.cost"),
      iterations,
      series: runSeries(language, history.costs.subarray(0, at), history.records.subarray(0, at)),
      levels: [
        greedyLevel(text("chart.greedy", { cost: greedy.cost ?? NaN }), greedy.cost ?? NaN),
        optimumLevel(language, optimum.cost as number),
      ],
    };
    const move = (to: number) => () => this.set(() => Object.assign(this, { at: to }));
    const slide = (rate: number) => Object.assign(this, { pu: rate });
    return html`<div class="people roomy">${members.map(person)}</div>
      <div class="knobs"><div class="tools">${button(text("transport.back"), move(at - 1), { icon: "back", off: at === 0 })}
        ${button(text("transport.step"), move(at + 1), { icon: "step", kind: "primary", off: at === iterations })}
        ${button(text("transport.end"), move(iterations), { icon: "end", off: at === iterations })}</div>
        ${this.dial(html`${rich("field.pu")}: <b>${language.number(pu)}</b>`, { name: text("side.puSlider"), min: 0.05, max: 1, step: 0.05, value: pu, slide })}</div>
      <p class="says" role="status">${this.sentence(answer)}</p>${chart(store, spec)}`;
  }
}
define("axial3-learn-chances", Chances);
