import type { LayerReport } from "../../../api/types";
import { smallAxis } from "../../../worker/instance";
import {
  type Cell,
  cellOf,
  heatOfLow,
  heatOfProbability,
  type MatrixSpec,
  usedBy,
} from "../../parts/matrix/matrix-spec";
import type { Language } from "../../state/language";
import type { Naming } from "../state/naming";

export type GridKind = "costs" | "scores" | "before" | "after";

/** One layer's report, put into matrices and words. */
export class LayerView {
  readonly columns: number;
  readonly chosen: Cell | null;
  readonly greedy: Cell | null;
  /** The size of the layer's numbers, which decides how they are rounded. */
  private readonly size: number;

  constructor(
    readonly report: LayerReport,
    private readonly language: Language,
    readonly naming: Naming,
  ) {
    this.columns = report.S.length;
    this.chosen = cellOf(report.chosen);
    this.greedy = cellOf(report.greedy);
    this.size = report.costs.reduce(
      (most, cost) => (cost < Infinity ? Math.max(most, Math.abs(cost)) : most),
      0,
    );
  }

  /** Whether there are too many cells to print their numbers. */
  get coloured(): boolean {
    return Math.max(this.columns, this.report.R.length) > smallAxis;
  }

  /** The width that a grid needs to be read with ease, in ems. */
  get width(): number {
    if (this.coloured) return 16;
    const digits = Math.max(4, this.rounded(-this.size, 1).length);
    return (this.naming.names ? 6 : 2) + 0.62 * (this.columns + 1) * digits;
  }

  at(values: Float64Array, [row, column]: Cell): number {
    return values[row * this.columns + column];
  }

  /** Why a cell cannot be taken, if it cannot. */
  barred(cell: Cell): "forbidden" | "used" | null {
    if (this.at(this.report.costs, cell) === Infinity) return "forbidden";
    return this.report.earlier.some(([, i, j]) => i === cell[0] || j === cell[1]) ? "used" : null;
  }

  place(cell: Cell): string {
    return this.naming.place(cell);
  }

  percent(probability: number): string {
    return this.language.text("inside.percent", {
      value: this.language.brief(100 * probability, 3),
    });
  }

  /** "12 − 4.31 − 2.20 = 5.49", or with a question mark for the result. */
  sum(cell: Cell, solved = true): string {
    const { costs, R, S, scores } = this.report;
    const term = (value: number) =>
      value < 0 ? `(${this.rounded(value, 2)})` : this.rounded(value, 2);
    const cost = this.language.number(this.at(costs, cell));
    const parts = [
      cost,
      "−",
      term(R[cell[0]]),
      "−",
      term(S[cell[1]]),
      "=",
      solved ? this.rounded(this.at(scores, cell), 2) : "?",
    ];
    return parts.join("\u00a0");
  }

  matrix(kind: GridKind): MatrixSpec {
    const { report, language } = this;
    const values = report[kind];
    const common = {
      name: language.text(`inside.${kind}`),
      columns: this.columns,
      names: this.naming.names?.slice(1),
      values,
      chosen: this.chosen,
      ...usedBy(report.earlier),
    };
    const formatSum = (sum: number) => this.rounded(sum, 1);
    if (kind === "before" || kind === "after") {
      const format = (p: number) => language.fixed(100 * p, p < 0.0995 && p >= 0.0005 ? 1 : 0);
      return { ...common, format, heat: heatOfProbability, sparse: true };
    }
    const ranked = { ...common, greedy: this.greedy, heat: heatOfLow(values) };
    if (kind === "scores") return { ...ranked, format: formatSum };
    return {
      ...ranked,
      format: this.coloured ? String : language.alike(values),
      formatSum,
      R: report.R,
      S: report.S,
    };
  }

  /** `decimals` suit costs of up to a few hundred; larger costs get fewer, and small ones more. */
  private rounded(value: number, decimals: number): string {
    const { size, language } = this;
    if (size >= 1e16 || (size > 0 && size < 0.01)) return language.brief(value, decimals + 2);
    const extra =
      size > 3000 ? -2 : size > 300 ? -1 : size >= 3 || size === 0 ? 0 : size >= 0.3 ? 1 : 2;
    return language.fixed(value, Math.max(decimals - 1, decimals + extra, 0));
  }
}
