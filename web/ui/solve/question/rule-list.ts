import { html, nothing, type TemplateResult } from "lit";
import { button, section } from "../../parts/controls";
import { sameLimits, usualLimits } from "../model/limits";
import type { Wording } from "../model/wording";
import type { SolveState } from "../state/solve-state";

/** Everything that sets the problem apart from a plain one, each with its way back. */
export function ruleList(state: SolveState, words: Wording): TemplateResult {
  const { text } = state.store.language;
  const { rules } = state;
  const entry = (kind: "limit" | "fix" | "ban" | "most", what: string, remove: () => void) => {
    const label = text(`solve.rule.${kind}`);
    const name = `${text("solve.remove")}: ${label} ${what}`.trim();
    return html`<li><span><b class=${kind}>${label}</b> ${what}</span>${button(text("solve.remove"), remove, { kind: "quiet", name })}</li>`;
  };
  const entries = [
    ...usualLimits(words.problem.shape).flatMap((usual, axis) =>
      sameLimits(usual, words.limits[axis])
        ? []
        : entry("limit", words.clause(axis), () => state.setLimits(words.limits.with(axis, usual))),
    ),
    ...(rules.most ? [entry("most", "", () => state.setRules({ most: false }))] : []),
    ...(["fix", "ban"] as const).flatMap((kind) =>
      (rules[kind] ?? []).map((line) =>
        entry(kind, words.line(line), () =>
          state.setRules({ [kind]: state.rulesWith(line, null)[kind] }),
        ),
      ),
    ),
  ];
  const removeAll = () => state.amend({ uses: undefined, rules: { count: rules.count } });
  return section(
    "rules",
    text("solve.rules"),
    entries.length > 0
      ? html`<ul>${entries}</ul>`
      : html`<p class="hint">${text("solve.rules.none")}</p>`,
    entries.length > 1 ? button(text("solve.removeAll"), removeAll, { kind: "quiet" }) : nothing,
  );
}
