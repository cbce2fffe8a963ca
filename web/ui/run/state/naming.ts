import type { Triple } from "../../../problem/problem";
import type { Cell } from "../../parts/matrix/matrix-spec";
import { Names } from "../../parts/names";
import type { Language } from "../../state/language";
import type { Shown } from "./run-session";

/** The words for the instance on screen, on the algorithm's axes too. */
export class Naming extends Names {
  constructor(
    private readonly shown: Shown,
    language: Language,
  ) {
    const { source } = shown.goal;
    super("problem" in source ? source.problem : null, language);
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

  /** The names of the algorithm's layers, rows and columns, if there are any. */
  get names(): (readonly string[])[] | undefined {
    const labels = this.problem?.labels;
    return labels && this.shown.info.order.map((axis) => labels[axis]);
  }

  /** A cell of a layer, as its grid shows it: by name where that fits, and else by number too. */
  place([row, column]: Cell): string {
    const numbers = this.language.text("inside.cell", { row: row + 1, column: column + 1 });
    const names = [this.named(1, row), this.named(2, column)].filter(Boolean).join(", ");
    if (!names) return numbers;
    return this.shown.info.small ? `(${names})` : `${names} ${numbers}`;
  }

  /** What a layer, a row and a column stand for. */
  get key(): string {
    const { order } = this.shown.info;
    if (!this.problem?.axes && order[0] === 0) return this.language.text("inside.everyday");
    const [layers, rows, columns] = order.map((axis) => this.axis(axis));
    return this.language.text("inside.axes", { layers, rows, columns });
  }

  /** A cell of the user's, on the algorithm's axes. */
  turned(cell: Triple): Triple {
    return this.shown.info.order.map((axis) => cell[axis]) as Triple;
  }

  /** A member of the algorithm's layers (0), rows (1) or columns (2), if it has a name. */
  named(role: number, index: number): string | undefined {
    return this.names?.[role][index];
  }
}
