// The total, how sure it is, and what the last change did to it.
import { html, nothing, type TemplateResult } from "lit";
import type { Triple } from "../../../problem/problem";
import { button, section } from "../../parts/controls";
import { isProved, type SolverSession } from "../../state/solver-session";
import type { Store } from "../../state/store";
import { moves } from "../model/plans";
import type { Wording } from "../model/wording";
import type { SolveState } from "../state/solve-state";

const movesInSight = 6;

/** Progress with Stop, or Keep searching. A search that ends at once shows neither. */
export function searchControls(
  { language: { text } }: Store,
  session: SolverSession | null,
): unknown {
  if (!session || isProved(session.solution)) return nothing;
  const { searching } = session;
  const toggle = () => (searching ? session.pause() : session.search());
  return html`<span class="search tools ${session.solution || !searching ? "" : "soon"}">
    ${searching ? html`<progress aria-label=${text("solve.searching")}></progress>` : nothing}
    ${button(text(searching ? "stop" : "solver.keepSearching"), toggle)}</span>`;
}

/** How one plan differs from another. */
export function moveList(
  { language }: Store,
  words: Wording,
  from: Triple[],
  to: Triple[],
): TemplateResult {
  const items = moves(from, to, words.subject).map((move) => html`<li>${words.move(move)}</li>`);
  if (items.length === 0) return html`<p class="hint">${language.text("solve.unmoved")}</p>`;
  const rest = items.length > movesInSight + 1 ? items.splice(movesInSight) : null;
  return html`<ul class="moves-made">${items}</ul>${
    rest &&
    html`<details><summary>${language.text("solve.moreMoves", { count: rest.length })}</summary><ul class="moves-made">${rest}</ul></details>`
  }`;
}

/** A total that falls because lines went is no saving. */
export function lineCount({ language }: Store, from: Triple[] = [], to: Triple[] = []): unknown {
  const [count, all] = [to.length, from.length];
  return count === all
    ? nothing
    : html`<span class="hint">${language.text("solve.lineCount", { count, all })}</span>`;
}

export function whatMoved({ store, before, shown }: SolveState, words: Wording): unknown {
  if (!before || !shown || shown.solution.cost === null) return nothing;
  const list = moveList(store, words, before.solution.triples, shown.solution.triples);
  return section("moved", store.language.text("solve.moved"), list);
}

export function outcome(state: SolveState, words: Wording): TemplateResult {
  const { store, solver, before, shown, answer } = state;
  const { language } = store;
  const { text } = language;
  const cost = shown?.solution.cost ?? null;
  const was = before?.solution.cost ?? null;
  const status = answer
    ? words.status(answer.solution)
    : text(solver?.searching ? "solve.searching" : "solver.stopped");
  const total = cost === null ? "" : `${text("assignment.total")} ${words.amount(cost)}`;
  const change = cost === null || was === null ? "" : words.change(was, cost);
  const reason = answer?.solution.status === "infeasible" ? words.cause(answer.solution.cause) : "";
  const figures = html`<p class="total">${text("assignment.total")} <b>${words.amount(cost)}</b></p>
    ${change && html`<p class="change"><b>${change}</b> ${text("solve.was", { what: words.amount(was) })} ${lineCount(store, before?.solution.triples, shown?.solution.triples)}</p>`}`;
  // Announced only where the search comes to rest: each better bound would flood.
  return html`<div class="standing ${answer?.solution.status ?? ""}" tabindex="-1">${total && figures}
    <p class="status">${status}</p>${answer?.solution.status === "optimal" ? nothing : searchControls(store, solver)}
    ${state.canUndo ? button(text("solve.undo"), () => state.undo()) : nothing}
    <p class="unseen-text" role="status">${solver?.searching ? "" : [total, change, status, reason].filter(Boolean).join("; ")}</p></div>`;
}
