// "Other plans" and "Why not this one?": what else could be done, and at what price.
import { html, nothing, type TemplateResult } from "lit";
import { type Assignment, limits, type Triple } from "../../../problem/problem";
import { cellIndex } from "../../../worker/instance";
import { button, section, select } from "../../parts/controls";
import { among, rulesFor, without } from "../model/plans";
import type { Wording } from "../model/wording";
import type { SolveState } from "../state/solve-state";
import { lineCount, moveList, searchControls } from "./outcome";

const plansAtATime = 4;

function comparison(
  state: SolveState,
  words: Wording,
  plan: Assignment,
  other: Assignment,
  act: unknown,
): TemplateResult {
  const { language } = state.store;
  return html`<div class="block-head"><p>${language.text("assignment.total")} <b>${words.amount(other.cost)}</b>
      <b class="change">${words.change(plan.cost ?? 0, other.cost ?? 0)}</b>
      ${lineCount(state.store, plan.triples, other.triples)}</p>${act}</div>
    ${moveList(state.store, words, plan.triples, other.triples)}`;
}

function samePlan(a: Triple[], b: Triple[]): boolean {
  return a.length === b.length && without(a, b).length === 0;
}

export function otherPlans(state: SolveState, words: Wording, plan: Assignment): TemplateResult {
  const { store, others, rules } = state;
  const { text } = store.language;
  const { count = 1 } = rules;
  const found = state.stale ? null : others?.solution;
  const listed = (found?.solutions ?? [])
    .filter(({ triples }) => !samePlan(triples, plan.triples))
    .slice(0, count - 1);
  const proved = found?.status === "optimal";
  const exhausted = proved && found.solutions.length < count;
  const items = listed.map((other, place) => {
    const rivals = [plan, ...listed.slice(0, place)].map(({ triples }) => triples);
    const leading = rulesFor(rules, other.triples, rivals);
    const added = (["fix", "ban"] as const).flatMap((kind) =>
      without(leading[kind], rules[kind] ?? []).map(
        (line) => `${text(`solve.rule.${kind}`)} ${words.line(line)}`,
      ),
    );
    const take = () => state.amend({ rules: leading }, other.triples);
    const name = `${text("solve.take")}: ${place + 2}`;
    return html`<li>${comparison(state, words, plan, other, button(text("solve.take"), take, { kind: "quiet", name }))}
      <p class="hint">${text("solve.take.adds", { rules: words.list(added, "; ") })}</p></li>`;
  });
  const note = exhausted ? "all" : proved ? "proved" : found ? "unproved" : "searching";
  const more = () => state.listPlans(Math.min(count + plansAtATime, limits.count));
  return section(
    "others",
    text("solve.others"),
    html`${items.length > 0 ? html`<ol start="2">${items}</ol>` : nothing}
      ${others && html`<p class="hint" role="status">${text(`solve.others.${note}`)}</p>`}${searchControls(store, others)}
      ${button(text(others ? "solve.others.more" : "solve.others.show"), more, { off: exhausted || count >= limits.count })}`,
    others ? button(text("solve.hide"), () => state.listPlans(1), { kind: "quiet" }) : nothing,
  );
}

function price(state: SolveState, words: Wording, plan: Assignment): unknown {
  const { store, trial } = state;
  const { text } = store.language;
  const { picked } = state.screen;
  const { costs, shape } = words.problem;
  const cost = costs[cellIndex(shape, picked)];
  const say = (content: string) => html`<p>${content}</p>`;
  if (state.stale) return say(text("solve.searching"));
  if (among(plan.triples)(picked)) return say(text("solve.why.inPlan"));
  if (cost === Infinity) return say(text("solve.why.forbidden"));
  const found = trial?.solution;
  if (!found) return say(text(trial?.searching ? "solve.searching" : "solver.stopped"));
  if (found.status === "infeasible") {
    return say(`${text("solve.why.impossible")} ${words.cause(found.cause, picked)}`);
  }
  if (found.cost === null) return say(words.status(found));
  const fix = () =>
    state.amend({ rules: { ...state.rules, ...state.rulesWith(picked, "fix") } }, found.triples);
  return html`${say(text(among(state.rules.ban)(picked) ? "solve.why.banned" : "solve.why.price", { measure: words.measure, cost: words.amount(cost) }))}
    ${comparison(state, words, plan, found, button(text("solve.why.fix"), fix, { kind: "quiet" }))}
    ${found.status === "optimal" ? nothing : html`<p class="hint">${words.status(found)}</p>`}`;
}

export function whyNot(state: SolveState, words: Wording, plan: Assignment): TemplateResult {
  const { store } = state;
  const { text } = store.language;
  const { picked, asked } = state.screen;
  const pickers = words.limits.map((members, axis) =>
    select(
      // Not a plain string, so that the field's id comes from its kind: two axes may share a name.
      html`${words.axis(axis)}`,
      [...members.keys()],
      picked[axis],
      (index) => `${words.member(axis, index)}`,
      (index) => state.show({ picked: picked.with(axis, index) as Triple }),
      `pick-${axis}`,
    ),
  );
  return section(
    "why-not",
    text("solve.why"),
    html`<div class="lists">${pickers}</div>
      ${button(text(asked ? "solve.hide" : "solve.why.ask"), () => state.show({ asked: !asked }))}
      <div class="pricing" role="status">${asked ? price(state, words, plan) : nothing}</div>${searchControls(store, state.trial)}`,
  );
}
