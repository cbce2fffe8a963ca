// What is being solved, in one sentence whose parts open the limits of their axes.
import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { limits as greatest } from "../../../problem/problem";
import { button, scroller } from "../../parts/controls";
import { type Limit, withEnd } from "../model/limits";
import type { Wording } from "../model/wording";
import type { SolveState } from "../state/solve-state";

const ends = ["min", "max"] as const;
/** Above the first, members can be sought by name; only the second many are listed at once. */
const [fewMembers, mostListed] = [12, 200];

/** The two fields for one member or, without `index`, for all of the axis. */
function limitRow(state: SolveState, words: Wording, axis: number, index?: number): TemplateResult {
  const { text } = state.store.language;
  const members = words.limits[axis];
  const meant = (other: number) => index === undefined || other === index;
  const name =
    index === undefined
      ? text("solve.limits.each", { axis: words.axis(axis) })
      : words.name(axis, index);
  const field = (end: keyof Limit) => {
    const value = members[index ?? 0][end];
    const varies = index === undefined && members.some((limit) => limit[end] !== value);
    const changed = (event: Event) => {
      const input = event.target as HTMLInputElement;
      if (!input.reportValidity()) return;
      const typed = input.value === "" && end === "max" ? Infinity : Number(input.value);
      const limits = members.map((limit, other) =>
        meant(other) ? withEnd(limit, end, typed) : limit,
      );
      state.setLimits(words.limits.with(axis, limits));
    };
    const blank = varies
      ? text("solve.limits.varies")
      : end === "max"
        ? text("solve.limits.none")
        : "0";
    return html`<td><input type="number" min="0" max=${greatest.cells} placeholder=${blank}
      aria-label="${name}: ${text(`solve.limits.${end}`)}"
      .value=${varies || value === Infinity ? "" : `${value}`} @change=${changed}></td>`;
  };
  return html`<tr class=${index === undefined ? "each" : ""}><th scope="row">${name}</th>${ends.map(field)}</tr>`;
}

function limitEditor(state: SolveState, words: Wording, axis: number): TemplateResult {
  const { text } = state.store.language;
  const { sought } = state.screen;
  const members = [...words.limits[axis].keys()];
  const found = members.filter((index) =>
    words.name(axis, index).toLowerCase().includes(sought.toLowerCase()),
  );
  const seek = (event: Event) => state.show({ sought: (event.target as HTMLInputElement).value });
  const search = html`<div class="field"><label for="sought">${text("solve.limits.find")}</label>
    <input id="sought" type="text" .value=${sought} @input=${seek}></div>`;
  const table = html`<table><thead><tr><td></td>${ends.map((end) => html`<th scope="col">${text(`solve.limits.${end}`)}</th>`)}</tr></thead>
    <tbody>${limitRow(state, words, axis)}${found.slice(0, mostListed).map((index) => limitRow(state, words, axis, index))}</tbody></table>`;
  return html`<div class="limits" id="limits">${scroller(text("solve.limits"), table, "tall")}
    <div><p class="hint">${text(state.rules.most ? "solve.limits.hintMost" : "solve.limits.hint")}</p>
      ${members.length > fewMembers ? search : nothing}
      ${found.length > mostListed ? html`<p class="hint">${text("solve.firstOf", { shown: mostListed, count: found.length })}</p>` : nothing}
      ${button(text("close"), () => state.show({ axis: null }))}</div></div>`;
}

export function sentence(state: SolveState, words: Wording): TemplateResult {
  const open = state.screen.axis;
  const parts = [0, 1, 2].map(
    (
      axis,
    ) => html` <button type="button" aria-expanded=${axis === open} aria-controls=${axis === open ? "limits" : nothing}
      @click=${() => state.show({ axis: axis === open ? null : axis, sought: "" })}
      ><span>${words.clause(axis)}</span>${axis < 2 ? ";" : "."}</button>`,
  );
  return html`<p class="sentence">${words.goal}${parts}</p>
    ${open === null ? nothing : keyed(open, limitEditor(state, words, open))}`;
}
