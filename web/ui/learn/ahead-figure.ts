import { html, type TemplateResult } from "lit";
import type { LayerReport } from "../../api/types";
import { type Cell, cellOf, heatOfLow, type Sum } from "../parts/matrix/matrix-spec";
import { define } from "../parts/part";
import { cafe, grid, members, namesIn, side, spell } from "./cafe";
import { type AnswerOf, Figure } from "./figure";
import type { Question } from "./learn-state";

type Answer = AnswerOf<"wholeRun">;

/** Where R and S come from. In the printed reading a cell's weight is its probability alone. */
class Ahead extends Figure<Answer> {
  protected readonly topic = "";
  private scored: Cell | null = null;
  private sum: Sum = { of: "R", index: 0 };

  protected question(): Question<Answer> {
    return (engine) => engine.wholeRun(cafe, { reading: "printed" }, 1);
  }

  private readonly round = (value: number) => this.store.language.fixed(value, 2);

  private counts(cell: Cell): boolean {
    return cell[this.sum.of === "R" ? 0 : 1] === this.sum.index;
  }

  private working([first, ...later]: LayerReport[]): unknown {
    const { language } = this.store;
    const { of, index } = this.sum;
    const terms = later.flatMap(({ costs, before }) =>
      Array.from(costs).flatMap((cost, place) =>
        this.counts([Math.floor(place / side), place % side])
          ? `${cost}×1/${Math.round(1 / before[place])}`
          : [],
      ),
    );
    const name = namesIn(language)[of === "R" ? 1 : 2][index];
    return language.rich(`ahead.${of}`, {
      name,
      terms: terms.join(" + "),
      sum: this.round(first[of][index]),
    });
  }

  private score({ costs, R, S, scores }: LayerReport, [i, j]: Cell): Record<string, string> {
    const sum = `${costs[i * side + j]} − ${this.round(R[i])} − ${this.round(S[j])} ≈ ${this.round(scores[i * side + j])}`;
    return { ...spell(this.store.language, [0, i, j]), sum: sum.replaceAll(" ", "\u00a0") };
  }

  private verdict(report: LayerReport, total: number, greedyTotal: number): TemplateResult {
    const { rich } = this.store.language;
    const [winner, rival] = [report.chosen, report.greedy].map((cell) =>
      this.score(report, cellOf(cell) as Cell),
    );
    const values = {
      ...winner,
      rivalSum: rival.sum,
      rivalJob: rival.job,
      rivalDay: rival.day,
      total,
      greedyTotal,
    };
    return html`<div><p>${rich("ahead.verdict", values)}</p>
      <p class="hint" role="status">${this.scored ? rich("ahead.score", this.score(report, this.scored)) : rich("inside.pointHint")}</p></div>`;
  }

  protected draw({ reports: [reports], history, greedy }: Answer): TemplateResult {
    const { store, round, sum } = this;
    const { text } = store.language;
    const [first] = reports;
    const pickSum = (picked: Sum) => this.set(() => Object.assign(this, { sum: picked }));
    const later = (layer: number) => {
      const { costs, before } = reports[layer];
      const product = ([i, j]: Cell) => round(costs[i * side + j] * before[i * side + j]);
      return grid(store, layer, {
        heat: () => 0,
        note: (cell) => (this.counts(cell) ? product(cell) : null),
      });
    };
    const scores = grid(
      store,
      0,
      {
        name: text("ahead.scores", { who: namesIn(store.language)[0][0] }),
        values: first.scores,
        format: round,
        heat: heatOfLow(first.scores),
        chosen: cellOf(first.chosen),
        greedy: cellOf(first.greedy),
      },
      { cursor: this.scored, point: (scored) => this.set(() => Object.assign(this, { scored })) },
    );
    return html`<div class="people roomy">${grid(store, 0, { R: first.R, S: first.S, formatSum: round }, { sum, pickSum })}
        <p class="says" role="status">${this.working(reports)}</p>${members.slice(1).map(later)}</div>
      <div class="people verdict">${scores}${this.verdict(first, history.costs[0], greedy.cost as number)}</div>`;
  }
}
define("axial3-learn-ahead", Ahead);
