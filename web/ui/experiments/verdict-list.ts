import { html, nothing, type TemplateResult } from "lit";
import type { Check, Claim, Verdict } from "../../worker/experiments/verdicts";
import { type Language, withSubscripts } from "../state/language";

const signs = { holds: "✓", fails: "✗", unclear: "?", partly: "◐", untested: "–" };

function evidence(
  language: Language,
  claim: Claim,
  { where, value, outcome }: Check,
): TemplateResult {
  const { text } = language;
  const { n, pu, from, iterations: count } = where;
  const place = [
    n !== undefined && `n = ${n}`,
    pu !== undefined && text("chart.pu", { pu }),
    count !== undefined &&
      (from === undefined
        ? text("table.iterations", { count })
        : text("verdict.between", { from, to: count })),
  ];
  const format = (amount: number) =>
    claim === "earlyGain"
      ? language.percent(amount)
      : language.fixed(amount, claim === "linear" ? 4 : 2);
  const margin = value.high - value.mean;
  return html`<li class=${outcome ?? "untested"}>
    ${outcome && html`<span role="img" aria-label=${text(`verdict.${outcome}`)}>${signs[outcome]}</span>`}
    ${withSubscripts(place.filter(Boolean).join(", "))}: <b>${format(value.mean)}</b>${Number.isNaN(margin) ? nothing : ` ± ${format(margin)}`}</li>`;
}

/** The paper's conclusions, each with what this run makes of it. */
export function verdictList(
  language: Language,
  claims: Claim[],
  verdicts: Verdict[] = [],
): TemplateResult {
  const { text, rich } = language;
  return html`<ul class="verdicts">${claims.map((claim) => {
    const { outcome = "untested", checks = [] } =
      verdicts.find((verdict) => verdict.claim === claim) ?? {};
    return html`<li data-claim=${claim}>
      <span class="badge ${outcome}"><span aria-hidden="true">${signs[outcome]}</span> ${text(`verdict.${outcome}`)}</span>
      <div><p class="claim">${rich(`claim.${claim}`)}</p><p class="hint">${rich(`claim.${claim}.test`)}</p>
        ${checks.length > 0 ? html`<ul class="evidence">${checks.map((check) => evidence(language, claim, check))}</ul>` : nothing}</div></li>`;
  })}</ul>`;
}
