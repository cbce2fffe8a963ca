import { html, nothing, type TemplateResult } from "lit";
import { smallAxis } from "../../../worker/instance";
import type { Store } from "../../state/store";
import { DrawingPart, define } from "../part";
import { cellAt, drawMatrix } from "./matrix-canvas";
import { type Cell, type MatrixSpec, sameCell } from "./matrix-spec";

export interface MatrixActions {
  cursor?: Cell | null;
  point?(cell: Cell | null): void;
  pick?(cell: Cell): void;
}

const heatSteps = 7;
const moves: Record<string, Cell | undefined> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
};
let matrices = 0;

/** A layer that the pointer and the arrow keys can explore: a table if small, else a canvas. */
class Matrix extends DrawingPart {
  declare spec: MatrixSpec;
  declare actions: MatrixActions;
  private ownCursor: Cell | null = null;
  private readonly name = `matrix-${++matrices}`;

  private get rows(): number {
    return this.spec.values.length / this.spec.columns;
  }

  private get cursor(): Cell | null {
    const cell = this.actions.point ? this.actions.cursor : this.ownCursor;
    return cell && cell[0] < this.rows && cell[1] < this.spec.columns ? cell : null;
  }

  private point(cell: Cell | null): void {
    if (cell && sameCell(this.cursor, cell)) return;
    this.ownCursor = cell;
    this.actions.point?.(cell);
    this.requestUpdate();
  }

  private focused(): void {
    if (!this.cursor) this.point(this.spec.chosen ?? [0, 0]);
  }

  private left(event: PointerEvent): void {
    if (
      event.pointerType === "mouse" &&
      !this.closest(".block")?.querySelector(".matrix:focus-visible")
    )
      this.point(null);
  }

  private pressed(event: KeyboardEvent): void {
    const move = moves[event.key];
    const cursor = this.cursor ?? [0, 0];
    const within = (index: number, count: number) => Math.max(0, Math.min(index, count - 1));
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    if (move) {
      this.point([
        within(cursor[0] + move[0], this.rows),
        within(cursor[1] + move[1], this.spec.columns),
      ]);
    } else if (this.actions.pick && (event.key === "Enter" || event.key === " ")) {
      this.actions.pick(cursor);
    } else return;
    event.preventDefault();
  }

  private pointOnCanvas(event: PointerEvent): void {
    const { left, top, width } = (event.target as HTMLElement).getBoundingClientRect();
    const cell = cellAt(this.spec, (event.clientX - left) / width, (event.clientY - top) / width);
    if (cell) this.point(cell);
  }

  private cell(cell: Cell): TemplateResult {
    const { spec } = this;
    const value = spec.values[cell[0] * spec.columns + cell[1]];
    const used = spec.usedRows.has(cell[0]) || spec.usedColumns.has(cell[1]);
    const marks = (["chosen", "greedy", "picked"] as const).filter((mark) =>
      sameCell(spec[mark], cell),
    );
    const states = [...marks, ...(used ? (["used"] as const) : [])];
    const heat = used || value === Infinity ? 0 : Math.round(spec.heat(value) * heatSteps);
    const pointed = sameCell(this.cursor, cell);
    const { text } = this.store.language;
    const shown = value === Infinity ? "×" : spec.format(value);
    const spoken = [
      value === Infinity ? text("mark.forbidden") : shown,
      ...states.map((state) => text(`mark.${state}`)),
    ];
    return html`<td role="gridcell" id=${pointed ? this.name : nothing}
      class="heat-${heat} ${states.join(" ")} ${pointed ? "pointed" : ""}"
      aria-label=${spoken[0] !== shown || states.length > 0 ? spoken.join(", ") : nothing}
      @pointerenter=${() => this.point(cell)} @click=${() => this.actions.pick?.(cell)}>${shown}</td>`;
  }

  private table(): TemplateResult {
    const { spec } = this;
    const [rows, columns] = [this.rows, spec.columns].map((count) => [...Array(count).keys()]);
    const margin = (sum: number) =>
      html`<td role="gridcell" class="margin">${(spec.formatSum ?? spec.format)(sum)}</td>`;
    const { R, S } = spec;
    return html`<table role="grid" tabindex="0" aria-label=${spec.name} aria-readonly="true"
      class="matrix ${this.actions.pick ? "pickable" : ""}" aria-activedescendant=${this.cursor ? this.name : nothing}
      @focus=${this.focused} @blur=${() => this.point(null)} @keydown=${this.pressed} @pointerleave=${this.left}>
      <tr><td></td>${columns.map((j) => html`<th scope="col" class=${spec.usedColumns.has(j) ? "used" : ""}>${j + 1}</th>`)}
        ${R && html`<th scope="col" class="margin"><i>R</i></th>`}</tr>
      ${rows.map(
        (i) => html`<tr><th scope="row" class=${spec.usedRows.has(i) ? "used" : ""}>${i + 1}</th>
          ${columns.map((j) => this.cell([i, j]))}${R && margin(R[i])}</tr>`,
      )}
      ${S && html`<tr><th scope="row" class="margin"><i>S</i></th>${columns.map((j) => margin(S[j]))}<td></td></tr>`}
    </table>`;
  }

  override render(): TemplateResult {
    if (Math.max(this.rows, this.spec.columns) <= smallAxis) return this.table();
    return html`<canvas class="matrix" role="application" tabindex="0"
      aria-label=${this.store.language.text("inside.canvas", { name: this.spec.name })}
      @focus=${this.focused} @blur=${() => this.point(null)} @keydown=${this.pressed} @pointerleave=${this.left}
      @pointermove=${this.pointOnCanvas} @pointerdown=${this.pointOnCanvas}></canvas>`;
  }

  /** Tells the style sheet how many digits a row must hold, so that it can size them to fit. */
  private fitDigits(): void {
    const lengths = Array.from(this.querySelectorAll("td"), (cell) => cell.textContent.length);
    const cells = this.spec.columns + (this.spec.R ? 1 : 0);
    this.style.setProperty("--digits", `${3 + cells * (0.5 + Math.max(4.2, ...lengths))}`);
  }

  override updated(): void {
    const canvas = this.querySelector("canvas");
    const { spec, cursor, store } = this;
    if (!canvas) this.fitDigits();
    else {
      const { width } = this.measure(canvas);
      if (this.outdated(canvas, width, spec.values, store.palette, `${cursor}`))
        drawMatrix(canvas, width, spec, store.palette, cursor);
    }
  }
}
define("axial3-matrix", Matrix);

export function matrix(
  store: Store,
  spec: MatrixSpec,
  actions: MatrixActions = {},
): TemplateResult {
  return html`<axial3-matrix .spec=${spec} .actions=${actions} .store=${store}></axial3-matrix>`;
}
