import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type DenseProblem, limits, type Triple } from "../../problem/problem";
import { cellIndex } from "../../worker/instance";
import type { Key, Message } from "../state/language";
import type { Store } from "../state/store";
import { scroller, section, select } from "./controls";
import type { Names } from "./names";
import { define, Part } from "./part";

interface EditorSpec {
  problem: DenseProblem;
  names: Names;
  /** The cells to frame. */
  best: Triple[];
  hint: Key;
}

function parseCost(text: string, decimal: string): number {
  // A space may group thousands, but must not join two numbers into one.
  const plain = text
    .trim()
    .replace(/(?<=\d)[ \u00a0\u202f](?=\d{3}(?!\d))/g, "")
    .replace("−", "-")
    .replace(decimal, ".");
  if (/^(|[xх×-]|inf|∞)$/i.test(plain)) return Infinity;
  const cost = /^[-+\d.e]+$/i.test(plain) ? Number(plain) : NaN;
  return Math.abs(cost) <= limits.cost ? cost : NaN;
}

/** The costs of a small instance, to change in place. */
class Editor extends Part {
  declare spec: EditorSpec;
  private layer = 0;
  /** The one row that Tab goes through; the arrow keys reach the others. */
  private row = 0;
  /** Text that is being typed, or was refused, by the index of its cell. */
  private readonly drafts = new Map<number, { text: string; wrong: boolean }>();
  private refusal: Message | null = null;
  private edited?: DenseProblem;

  private enter(problem: DenseProblem, entries: [index: number, text: string][]): void {
    const costs = problem.costs.slice();
    this.refusal = null;
    for (const [index, text] of entries) {
      const cost = parseCost(text, this.store.language.decimal);
      if (Number.isNaN(cost)) this.drafts.set(index, { text, wrong: true });
      else {
        this.drafts.delete(index);
        costs[index] = cost;
      }
    }
    if (costs.some((cost, index) => cost !== problem.costs[index])) {
      this.store.editProblem({ ...problem, costs });
      this.edited = this.store.own ?? undefined;
    }
    this.requestUpdate();
  }

  /** A block of cells from a spreadsheet fills the layer from this cell on, if all of it fits. */
  private pasted(problem: DenseProblem, [k, i, j]: Triple, event: ClipboardEvent): void {
    const block = event.clipboardData?.getData("text/plain").replace(/\r?\n$/, "") ?? "";
    if (!/[\t\n]/.test(block)) return;
    event.preventDefault();
    const [, rows, columns] = problem.shape;
    const lines = block.split(/\r?\n/).map((line) => line.split("\t"));
    const widest = lines.reduce((most, { length }) => Math.max(most, length), 0);
    if (lines.length > rows - i || widest > columns - j) {
      const values = { block: `${lines.length}×${widest}`, room: `${rows - i}×${columns - j}` };
      this.refusal = { key: "editor.tooLarge", values };
      this.requestUpdate();
      return;
    }
    this.enter(
      problem,
      lines.flatMap((line, down) =>
        line.map((text, across): [number, string] => [
          cellIndex(problem.shape, [k, i + down, j + across]),
          text,
        ]),
      ),
    );
  }

  private pressed([, i, j]: Triple, event: KeyboardEvent): void {
    const down = { ArrowUp: -1, ArrowDown: 1 }[event.key];
    if (!down) return;
    event.preventDefault();
    this.querySelectorAll("tr")[1 + i + down]?.querySelectorAll("input")[j]?.focus();
  }

  private input(problem: DenseProblem, naming: Names, cell: Triple): TemplateResult {
    const index = cellIndex(problem.shape, cell);
    const cost = problem.costs[index];
    const draft = this.drafts.get(index);
    const text = cost === Infinity ? "" : `${cost}`.replace(".", this.store.language.decimal);
    const best = this.spec.best.some((other) => `${other}` === `${cell}`);
    const typed = ({ target, type }: Event) => {
      const { value } = target as HTMLInputElement;
      if (type === "change") this.enter(problem, [[index, value]]);
      else this.drafts.set(index, { text: value, wrong: false });
    };
    const focused = () => {
      this.row = cell[1];
      this.requestUpdate();
    };
    return html`<td><input type="text" autocomplete="off" placeholder="×" class=${best ? "best" : ""}
      .value=${live(draft?.text ?? text)} tabindex=${cell[1] === this.row % problem.shape[1] ? 0 : -1}
      aria-label=${cell.map((member, axis) => naming.describe(axis, member)).join(", ")}
      aria-invalid=${draft?.wrong ?? false} @input=${typed} @change=${typed} @focus=${focused}
      @keydown=${(event: KeyboardEvent) => this.pressed(cell, event)}
      @paste=${(event: ClipboardEvent) => this.pasted(problem, cell, event)}></td>`;
  }

  override render(): unknown {
    const { problem, names: naming, hint } = this.spec;
    const { text } = this.store.language;
    if (problem !== this.edited) this.drafts.clear();
    this.edited = problem;
    const wrong = [...this.drafts.values()].find((draft) => draft.wrong);
    const fault = this.refusal ?? (wrong && { key: "editor.fault", values: { text: wrong.text } });
    const [layers, rows, columns] = problem.shape.map((length) => [...Array(length).keys()]);
    const k = Math.min(this.layer, layers.length - 1);
    const chooseLayer = (layer: number) => {
      this.layer = layer;
      this.drafts.clear();
      this.refusal = null;
      this.requestUpdate();
    };
    const table = html`<table>
      <tr><td></td>${columns.map((j) => html`<th scope="col">${naming.member(2, j)}</th>`)}</tr>
      ${rows.map((i) => html`<tr><th scope="row">${naming.member(1, i)}</th>${columns.map((j) => this.input(problem, naming, [k, i, j]))}</tr>`)}
    </table>`;
    return section(
      "editor",
      text("panel.editor"),
      html`<p class="hint">${text(hint)}</p>${scroller(text("panel.editor"), table)}
        <p class="fault" role="alert">${fault && this.store.language.say(fault)}</p>`,
      select(
        naming.axis(0),
        layers,
        k,
        (layer) => `${naming.member(0, layer)}`,
        chooseLayer,
        "inline",
      ),
    );
  }
}
define("axial3-editor", Editor);

export function costEditor(store: Store, spec: EditorSpec): TemplateResult {
  return html`<axial3-editor .spec=${spec} .store=${store}></axial3-editor>`;
}
