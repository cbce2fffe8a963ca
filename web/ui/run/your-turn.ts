import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { smallAxis } from "../../worker/instance";
import { button, section, segmented } from "../parts/controls";
import type { App } from "../state/app";
import type { Shown } from "../state/run-session";
import { exercises } from "../state/scene";
import "./turn-cell";
import "./turn-whole";

export function yourTurnPanel(app: App, shown: Shown): TemplateResult {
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
  const content =
    app.scene.exercise === "cell"
      ? html`<axial3-turn-cell .shown=${shown} .app=${app}></axial3-turn-cell>`
      : html`<axial3-turn-whole .shown=${shown} .app=${app}></axial3-turn-whole>`;
  const choice = segmented(
    title,
    exercises,
    app.scene.exercise,
    (name) => text(`turn.${name}`),
    (exercise) => app.change({ exercise }),
  );
  // A new instance gets a new exercise, with none of the old picks.
  return section("turn", title, keyed(shown.info, content), choice);
}
