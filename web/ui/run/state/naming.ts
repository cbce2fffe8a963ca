import { html } from "lit";
import type { DenseProblem } from "../../../problem/problem";
import type { Cell } from "../../parts/matrix/matrix-spec";
import type { Language } from "../../state/language";
import type { Shown } from "./run-session";

const defaultAxes = ["axis.layer", "axis.row", "axis.column"] as const;

/** The words for the instance on screen: the user's own names where there are any. */
export class Naming {
  readonly problem: DenseProblem | null;

  constructor(
    private readonly shown: Shown,
    private readonly language: Language,
  ) {
    const { source } = shown.goal;
    this.problem = "problem" in source ? source.problem : null;
  }

  get maximize(): boolean {
    return this.problem?.maximize ?? false;
  }

  get title(): string {
    const { source } = this.shown.goal;
    const shape = this.shown.info.shape.join("×");
    if ("problem" in source)
      return `${source.problem.name || this.language.text("source.own")}, ${shape}`;
    const { family = "uniform", seed } = source.recipe;
    return this.language.text("source.generated", {
      family: { key: `family.${family}` },
      shape,
      seed: `${seed}`,
    });
  }

  /** "Cost", or "Value" when maximising. */
  get measure(): string {
    return this.language.text(this.maximize ? "axis.value" : "axis.cost");
  }

  axis(axis: number): string {
    return this.problem?.axes?.[axis] || this.language.text(defaultAxes[axis]);
  }

  /** Counted from 1, as in the paper. */
  member(axis: number, index: number): string | number {
    return this.problem?.labels?.[axis][index] ?? index + 1;
  }

  describe(axis: number, index: number): string {
    const member = this.member(axis, index);
    return typeof member === "number"
      ? `${this.axis(axis)} ${member}`
      : this.language.text("quoted", { text: member });
  }

  /** A cell of a layer, by number and by name. */
  place([row, column]: Cell): string {
    const numbers = this.language.text("inside.cell", { row: row + 1, column: column + 1 });
    const names = [this.named(1, row), this.named(2, column)].filter(Boolean).join(", ");
    return names ? `${names} ${numbers}` : numbers;
  }

  /** What the numbers of a small layer's rows and columns stand for. */
  key(): unknown {
    const { order, small } = this.shown.info;
    const labels = small && this.problem?.labels;
    const line = (axis: number) =>
      `${this.axis(axis)}: ${labels?.[axis].map((name, index) => `${index + 1}\u00a0${name}`).join(", ")}`;
    return labels && html`<p class="hint">↓ ${line(order[1])}<br>→ ${line(order[2])}</p>`;
  }

  /** A member of the algorithm's layers (0), rows (1) or columns (2), if it has a name. */
  named(role: number, index: number): string | undefined {
    return this.problem?.labels?.[this.shown.info.order[role]][index];
  }
}
