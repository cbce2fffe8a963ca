import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { smallAxis } from "../../worker/instance";
import { button, section, segmented } from "../parts/controls";
import { define, Part } from "../parts/part";
import type { App } from "../state/app";
import type { Shown } from "../state/run-session";
import "./turn-cell";
import "./turn-whole";

const exercises = ["cell", "whole"] as const;

class YourTurn extends Part {
  declare shown: Shown;
  private exercise: (typeof exercises)[number] = "cell";

  override render(): TemplateResult {
    const { app, shown } = this;
    const { text } = app.language;
    const title = text("panel.turn");
    if (!shown.info.small) {
      const shrink = app.hasPanel("instance")
        ? button(text("turn.shrink"), () => app.changeInstance({ n: 4 }))
        : nothing;
      return section(
        "turn",
        title,
        html`<p class="hint">${text("turn.tooLarge", { most: smallAxis })}</p>${shrink}`,
      );
    }
    const choose = (exercise: typeof this.exercise) => {
      this.exercise = exercise;
      this.requestUpdate();
    };
    const exercise =
      this.exercise === "cell"
        ? html`<axial3-turn-cell .shown=${shown} .app=${app}></axial3-turn-cell>`
        : html`<axial3-turn-whole .shown=${shown} .app=${app}></axial3-turn-whole>`;
    // A new instance gets a new exercise, with none of the old picks.
    return section(
      "turn",
      title,
      keyed(shown.info, exercise),
      segmented(title, exercises, this.exercise, (name) => text(`turn.${name}`), choose),
    );
  }
}
define("axial3-your-turn", YourTurn);

export function yourTurnPanel(app: App, shown: Shown): TemplateResult {
  return html`<axial3-your-turn .shown=${shown} .app=${app}></axial3-your-turn>`;
}
