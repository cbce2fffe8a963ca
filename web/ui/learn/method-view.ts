import { html, nothing, type TemplateResult } from "lit";
import { type Key, typeset } from "../state/language";
import type { Store } from "../state/store";
import formulas from "./formulas.json";
import { greedyTrap } from "./greedy-trap";
import type { LearnState } from "./learn-state";

/** Numbers are the paper's. A formula without one is ours. */
function formula(name: keyof typeof formulas, number?: number): TemplateResult {
  return html`<div class="formula"><div>${typeset(formulas[name])}</div>${number ? html`<span>(${number})</span>` : nothing}</div>`;
}

export function methodView(store: Store, learn: LearnState): TemplateResult {
  const { text, rich } = store.language;
  const paragraph = (key: Key) => html`<p>${rich(key)}</p>`;
  const choices = (["start", "conversion", "ties", "sign", "beyond"] as const).map(
    (name) => html`<li>${rich(`method.ours.${name}`)}</li>`,
  );
  return html`<article class="method">
    <h2>${text("method.problem")}</h2>
    ${paragraph("method.problem.story")}${paragraph("method.problem.model")}
    ${formula("objective", 1)}${formula("eachRow", 2)}${formula("eachColumn", 3)}${formula("eachLayer", 4)}${formula("binary", 5)}
    ${paragraph("method.problem.hard")}

    <h2>${text("method.greedy")}</h2>
    ${paragraph("method.greedy.text")}${greedyTrap(store, learn)}

    <h2>${text("method.adaptive")}</h2>
    ${paragraph("method.adaptive.idea")}${formula("improvement", 6)}
    <h3>${text("method.stage1")}</h3>
    ${paragraph("method.stage1.text")}${formula("motion", 7)}${formula("mixture", 8)}
    <h3>${text("method.stage2")}</h3>
    ${paragraph("method.stage2.outlook")}${formula("outlook")}
    ${paragraph("method.stage2.condition")}${formula("comparison", 9)}${paragraph("method.stage2.meaning")}
    <h3>${text("method.stage3")}</h3>
    ${paragraph("method.stage3.text")}${formula("winner", 10)}${formula("others", 11)}${formula("later", 12)}
    ${paragraph("method.stage3.record")}

    <h2>${text("method.readings")}</h2>
    ${paragraph("method.readings.printed")}${paragraph("method.readings.unconditional")}${formula("weights")}
    ${paragraph("method.ours")}<ul>${choices}</ul>

    <h2>${text("method.proof")}</h2>
    ${paragraph("method.proof.prices")}${formula("bound")}${paragraph("method.proof.search")}

    <h2>${text("method.source")}</h2>
    ${paragraph("method.citation")}
  </article>`;
}
