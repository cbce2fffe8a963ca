import { html, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { section, segmented } from "../../parts/controls";
import { exercises } from "../../state/scene";
import { tooLarge } from "../instance/too-large";
import type { Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";
import "./turn-cell";
import "./turn-whole";

export function yourTurnPanel(run: RunState, shown: Shown): TemplateResult {
  const { text } = run.store.language;
  const title = text("panel.turn");
  if (!shown.info.small) return tooLarge(run.store, "turn");
  const content =
    run.store.scene.exercise === "cell"
      ? html`<axial3-turn-cell .shown=${shown} .store=${run.store} .run=${run}></axial3-turn-cell>`
      : html`<axial3-turn-whole .shown=${shown} .store=${run.store} .run=${run}></axial3-turn-whole>`;
  const choice = segmented(
    title,
    exercises,
    run.store.scene.exercise,
    (name) => text(`turn.${name}`),
    (exercise) => run.store.change({ exercise }),
  );
  // A new instance gets a new exercise, with none of the old feedback.
  return section("turn", title, keyed(shown.info, content), choice);
}
