import { html, nothing, type TemplateResult } from "lit";
import { smallAxis } from "../../../worker/instance";
import { button, section } from "../../parts/controls";
import { smallStart } from "../../state/scene";
import type { Store } from "../../state/store";

/** Stands in for a panel that puts numbers in cells. */
export function tooLarge(store: Store, panel: "editor" | "turn"): TemplateResult {
  const { text } = store.language;
  const shrink = button(text("turn.shrink"), () => store.changeInstance(smallStart(store.scene)));
  return section(
    panel,
    text(`panel.${panel}`),
    html`<p class="hint">${text("turn.tooLarge", { most: smallAxis })}</p>${store.hasPanel("instance") ? shrink : nothing}`,
  );
}
