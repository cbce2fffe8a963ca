import { html, nothing, type TemplateResult } from "lit";
import { smallAxis } from "../../../worker/instance";
import type { Store } from "../../state/store";
import { DrawingPart, define } from "../part";
import { cellAt, drawMatrix } from "./matrix-canvas";
import {
  type Cell,
  firstFreeCell,
  isUsed,
  type MatrixSpec,
  type Sum,
  sameCell,
} from "./matrix-spec";

export interface MatrixActions {
  cursor?: Cell | null;
  point?(cell: Cell | null): void;
  pick?(cell: Cell): void;
  /** With these, the sums in the margins are buttons. */
  sum?: Sum;
  pickSum?(sum: Sum): void;
}

const heatSteps = 7;
const longestName = 12;
/** About the width of a letter in a heading. */
const letterPixels = 7.6;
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
  private layerOfCursor = "";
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
    if (!this.cursor) this.point(this.spec.chosen ?? firstFreeCell(this.spec) ?? [0, 0]);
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
    if (event.altKey || event.ctrlKey || event.metaKey || event.target !== event.currentTarget)
      return;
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
    const used = isUsed(spec, cell);
    const marks = (["chosen", "greedy", "picked"] as const).filter((mark) =>
      sameCell(spec[mark], cell),
    );
    const states = [...marks, ...(used ? (["used"] as const) : [])];
    const heat = used || value === Infinity ? 0 : Math.round(spec.heat(value) * heatSteps);
    const pointed = sameCell(this.cursor, cell);
    const { text } = this.store.language;
    const shown = value === Infinity ? "×" : spec.format(value);
    const note = spec.note?.(cell);
    const spoken = [
      value === Infinity ? text("mark.forbidden") : shown,
      ...states.map((state) => text(`mark.${state}`)),
    ];
    return html`<td role="gridcell" id=${pointed ? this.name : nothing}
      class="heat-${heat} ${states.join(" ")} ${pointed ? "pointed" : ""} ${note ? "noted" : ""}"
      aria-label=${spoken[0] !== shown || states.length > 0 ? spoken.join(", ") : nothing}
      @pointerenter=${() => this.point(cell)} @click=${() => this.actions.pick?.(cell)}>${shown}${note ? html`<small>${note}</small>` : nothing}</td>`;
  }

  private margin(of: Sum["of"], index: number, name: string | number): TemplateResult {
    const { spec, actions } = this;
    const text = (spec.formatSum ?? spec.format)(spec[of]?.[index] ?? NaN);
    const pick = () => actions.pickSum?.({ of, index });
    const pressed = actions.sum?.of === of && actions.sum.index === index;
    return html`<td role="gridcell" class="margin">${
      actions.pickSum
        ? html`<button type="button" aria-pressed=${pressed} aria-label="${of}, ${name}: ${text}" @click=${pick}>${text}</button>`
        : text
    }</td>`;
  }

  private table(): TemplateResult {
    const { spec } = this;
    const [rows, columns] = [this.rows, spec.columns].map((count, axis) =>
      Array.from({ length: count }, (_, index) => spec.names?.[axis][index] ?? index + 1),
    );
    const head = (scope: string, name: string | number, used: boolean) =>
      html`<th scope=${scope} class=${used ? "used" : ""} title=${spec.names ? name : nothing}><span>${name}</span></th>`;
    const kinds = [this.actions.pick && "pickable", spec.sparse && "sparse", spec.names && "named"];
    return html`<table role="grid" tabindex="0" aria-label=${spec.name} aria-readonly="true"
      class="matrix ${kinds.filter(Boolean).join(" ")}" aria-activedescendant=${this.cursor ? this.name : nothing}
      @focus=${this.focused} @blur=${() => this.point(null)} @keydown=${this.pressed} @pointerleave=${this.left}>
      <tr><td></td>${columns.map((name, j) => head("col", name, spec.usedColumns.has(j)))}
        ${spec.R && html`<th scope="col" class="margin"><i>R</i></th>`}</tr>
      ${rows.map(
        (name, i) => html`<tr>${head("row", name, spec.usedRows.has(i))}
          ${columns.map((_, j) => this.cell([i, j]))}${spec.R && this.margin("R", i, name)}</tr>`,
      )}
      ${spec.S && html`<tr><th scope="row" class="margin"><i>S</i></th>${columns.map((name, j) => this.margin("S", j, name))}<td></td></tr>`}
    </table>`;
  }

  /** A cursor of its own belongs to one layer. In the next, the keyboard starts on a free cell. */
  override willUpdate(): void {
    if (this.layerOfCursor === this.spec.name) return;
    this.layerOfCursor = this.spec.name;
    const typing = this.querySelector(".matrix:focus-visible");
    this.ownCursor = typing && firstFreeCell(this.spec);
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
    const { names, columns, R } = this.spec;
    const longest = (texts: readonly string[]) => Math.max(0, ...texts.map(({ length }) => length));
    const numbers = Array.from(this.querySelectorAll("td:not(.noted)"), (cell) => cell.textContent);
    const cells = columns + (R ? 1 : 0);
    const head = names ? 2 + 0.95 * Math.min(longest(names[0]), longestName) : 3;
    const digits = head + cells * (0.5 + Math.max(4.2, longest(numbers)));
    for (const [name, value] of Object.entries({ digits, cells, head })) {
      this.style.setProperty(`--${name}`, `${value}`);
    }
    const word = names ? longest(names[1].flatMap((name) => name.split(" "))) : 0;
    const room = word > 0 ? this.measure(this).width / letterPixels - head : Infinity;
    this.classList.toggle("upright", word > room / cells);
  }

  override updated(): void {
    const canvas = this.querySelector("canvas");
    const { spec, cursor, store } = this;
    if (!canvas) this.fitDigits();
    else {
      const { width } = this.measure(canvas);
      if (this.outdated(canvas, width, spec.values, store.palette, `${cursor} ${spec.chosen}`))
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
