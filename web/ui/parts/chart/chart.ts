import { html, nothing, svg, type TemplateResult } from "lit";
import type uPlot from "uplot";
import { type Language, withSubscripts } from "../../state/language";
import type { Palette } from "../../state/palette";
import type { Store } from "../../state/store";
import { button, scroller } from "../controls";
import { DrawingPart, define } from "../part";
import { createPlot, type PlotHost, plotData } from "./chart-plot";
import { type ChartSpec, type LegendEntry, legendOf, type Series } from "./chart-spec";

const tableRows = 200;
const narrowestSpan = 4;

/** A chart with its legend, read-out, zoom and table. */
class Chart extends DrawingPart implements PlotHost {
  declare spec: ChartSpec;
  declare tools: unknown;
  fontSize = 14;

  private plot?: uPlot;
  private look = "";
  private zoom: [number, number] | null = null;
  private pointed: number | null = null;
  private asTable = false;

  get language(): Language {
    return this.store.language;
  }

  get palette(): Palette {
    return this.store.palette;
  }

  private get reached(): number {
    return Math.max(1, ...this.spec.series.map(({ values }) => values.length));
  }

  span(): [number, number] {
    return this.zoom && this.zoom[1] <= this.spec.iterations
      ? this.zoom
      : [1, this.spec.iterations];
  }

  zoomTo(span: [number, number] | null): void {
    const { iterations } = this.spec;
    if (span) {
      const length = Math.max(span[1] - span[0], narrowestSpan);
      const first = Math.max(1, Math.min(span[0], iterations - length));
      this.zoom = length < iterations - 1 ? [first, first + length] : null;
    } else this.zoom = null;
    this.requestUpdate();
  }

  pointAt(iteration: number | null): void {
    if (iteration === this.pointed) return;
    this.pointed = iteration;
    this.requestUpdate();
  }

  /** Halves the span, keeping the latest iteration in sight. */
  private zoomIn(): void {
    const [first, last] = this.span();
    const half = Math.floor((last - first) / 2);
    const start = Math.max(first, Math.min(this.reached, last) - half);
    this.zoomTo([start, start + half]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.plot?.destroy();
    this.plot = undefined;
  }

  private valueText({ values, kind }: Series, iteration: number): string {
    const value = values[iteration - 1] ?? NaN;
    return kind === "line" ? this.language.fixed(value, 1) : this.language.number(value);
  }

  private legend(): TemplateResult {
    const { pointed, language, spec } = this;
    const entries = spec.series.filter(({ kind }) => kind !== "marks");
    const sample = ({ colour, width, dash, dotted }: LegendEntry) =>
      html`<svg viewBox="0 0 26 10" aria-hidden="true" stroke=${this.palette[colour]}>${svg`
        <path d="M0 5h26" stroke-width=${width} stroke-dasharray=${dash?.join(" ") || "none"}/>
        ${dotted ? svg`<circle cx="13" cy="5" r="2.5" fill=${this.palette[colour]}/>` : nothing}`}</svg>`;
    return html`<ul class="legend">
      ${legendOf(spec, this.span()).map((entry) => html`<li>${sample(entry)}${withSubscripts(entry.label)}</li>`)}</ul>
      ${
        pointed !== null && !this.asTable
          ? html`<p class="readout"><b>${spec.xLabel ? language.number(pointed) : language.text("chart.at", { iteration: pointed })}</b>${entries.map(
              (series) =>
                html`<span>${withSubscripts(series.label)}: <b>${this.valueText(series, pointed)}</b></span>`,
            )}</p>`
          : nothing
      }`;
  }

  private table(): TemplateResult {
    const { spec, language } = this;
    const last = Math.min(this.span()[1], this.reached);
    const first = Math.max(Math.min(this.span()[0], last), last - tableRows + 1);
    const rows = Array.from({ length: last - first + 1 }, (_, place) => first + place);
    const notes = [spec.title, ...spec.levels.map(({ label }) => label)];
    if (first > 1) notes.push(language.text("chart.tableRange", { first, last }));
    return scroller(
      spec.title,
      html`<table><caption>${notes.join(". ")}</caption>
        <thead><tr><th scope="col">${spec.xLabel ?? language.text("chart.iteration")}</th>
          ${spec.series.map(({ label }) => html`<th scope="col" class="number">${label}</th>`)}</tr></thead>
        <tbody>${rows.map(
          (t) => html`<tr><th scope="row">${language.number(t)}</th>
            ${spec.series.map((series) => html`<td class="number">${this.valueText(series, t)}</td>`)}</tr>`,
        )}</tbody></table>`,
      "chart-table",
    );
  }

  override render(): TemplateResult {
    const { text } = this.language;
    const [first, last] = this.span();
    const toggleTable = () => {
      this.asTable = !this.asTable;
      this.requestUpdate();
    };
    const summary = [this.spec.title, ...this.spec.levels.map(({ label }) => label)].join(". ");
    const tools = html`<div class="tools chart-tools">${this.tools}
      ${button(text("chart.zoomIn"), () => this.zoomIn(), { kind: "quiet", off: last - first <= narrowestSpan })}
      ${this.zoom && button(text("chart.zoomOut"), () => this.zoomTo(null), { kind: "quiet" })}
      ${button(text(this.asTable ? "chart.asChart" : "chart.asTable"), toggleTable, { kind: "quiet" })}</div>`;
    return html`${this.legend()}
      <div class="chart-body">
        <div class="plot ${this.asTable ? "unseen" : ""}" role="img" aria-label=${summary}
          @dblclick=${() => this.zoomTo(null)}></div>
        ${this.asTable ? this.table() : nothing}
      </div>${tools}`;
  }

  override updated(): void {
    const parent = this.querySelector(".plot") as HTMLElement;
    const { width, height } = this.measure(parent);
    if (width === 0 || !this.isConnected) return;
    const { spec, zoom, store } = this;
    const resized = this.plot?.width !== width || this.plot.height !== height;
    if (resized) this.fontSize = Math.round(Number.parseFloat(getComputedStyle(parent).fontSize));
    const lines = spec.series.map(({ kind, colour }) => kind + colour);
    const look = [
      store.theme,
      store.language.code,
      this.fontSize,
      spec.xLabel,
      spec.yLabel,
      ...lines,
    ].join();
    const outdated = this.outdated(
      zoom,
      spec.iterations,
      spec.fitted,
      JSON.stringify(spec.levels),
      ...spec.series.map(({ values }) => values),
    );

    if (!this.plot || this.look !== look) {
      this.plot?.destroy();
      this.plot = createPlot(this, parent);
    } else {
      if (resized) this.plot.setSize({ width, height });
      if (outdated) this.plot.setData(plotData(spec));
    }
    this.look = look;
  }
}
define("axial3-chart", Chart);

export function chart(store: Store, spec: ChartSpec, tools: unknown = nothing): TemplateResult {
  return html`<axial3-chart .spec=${spec} .tools=${tools} .store=${store}></axial3-chart>`;
}
