// The plan, as a list and as a timetable.
import { html, nothing, type TemplateResult } from "lit";
import type { Triple } from "../../../problem/problem";
import { cellIndex } from "../../../worker/instance";
import { button, scroller, section, select } from "../../parts/controls";
import type { Scene } from "../../state/scene";
import { among, type Move, moves, sortedBy } from "../model/plans";
import { roomyGridCells, timetableOf } from "../model/timetable";
import type { Wording } from "../model/wording";
import type { Answer, SolveState } from "../state/solve-state";

const linesInSight = 300;

/** The move that brought each new line. */
function arrivals({ before }: SolveState, words: Wording, lines: Triple[]): Map<string, Move> {
  const made = before ? moves(before.solution.triples, lines, words.subject) : [];
  return new Map(made.map((move) => [`${move.to}`, move]));
}

export function planList(
  state: SolveState,
  words: Wording,
  { problem, solution }: Answer,
): TemplateResult {
  const { text } = state.store.language;
  const lines = sortedBy(words.subject, solution.triples);
  const listed =
    state.screen.allLines || state.store.printing ? lines : lines.slice(0, linesInSight);
  const arrived = arrivals(state, words, lines);
  const isFixed = among(state.rules.fix);
  const row = (line: Triple) => {
    const [fixed, move, name] = [isFixed(line), arrived.get(`${line}`), words.line(line)];
    const note =
      move && (move.from ? text("solve.was", { what: words.rest(move.from) }) : text("solve.new"));
    const rule = (kind: "fix" | "ban" | null) => () => state.setRules(state.rulesWith(line, kind));
    return html`<tr class=${move ? "arrived" : ""}>${line.map(
      (index, axis) =>
        html`<td>${words.member(axis, index)}${axis === words.subject && note ? html`<small>${note}</small>` : nothing}</td>`,
    )}<td class="number">${words.amount(problem.costs[cellIndex(problem.shape, line)])}</td>
      <td class="acts"><button type="button" class="quiet" aria-pressed=${fixed} aria-label="${text("solve.fix")}: ${name}"
        @click=${rule(fixed ? null : "fix")}>${text("solve.fix")}</button>${button(text("solve.ban"), rule("ban"), { kind: "quiet", name: `${text("solve.ban")}: ${name}` })}</td></tr>`;
  };
  const table = html`<table class="triples">
    <thead><tr>${words.axes.map((axis) => html`<th scope="col">${axis}</th>`)}<th scope="col" class="number">${words.measure}</th>
      <th scope="col" class="acts"><span class="unseen-text">${text("solve.rules")}</span></th></tr></thead>
    <tbody>${listed.map(row)}</tbody>
    <tfoot><tr><th scope="row" colspan="3">${text("assignment.total")}</th><td class="number">${words.amount(solution.cost)}</td><td class="acts"></td></tr></tfoot></table>`;
  const more = html`<p class="tools"><span class="hint">${text("solve.firstOf", { shown: listed.length, count: lines.length })}</span>
    ${button(text("solve.showAll"), () => state.show({ allLines: true }))}</p>`;
  return section(
    "plan",
    text("solve.plan"),
    lines.length === 0
      ? html`<p>${solution.status === "optimal" ? text("solve.emptyPlan") : nothing}</p>`
      : html`${scroller(text("solve.plan"), table)}${listed.length < lines.length ? more : nothing}`,
  );
}

export function timetable(state: SolveState, words: Wording, lines: Triple[]): unknown {
  if (lines.length === 0) return nothing;
  const { store } = state;
  const { text } = store.language;
  const { axes, rows, columns, cells } = timetableOf(words.problem.shape, lines, store.scene.grid);
  const [down, across, inside] = axes;
  const arrived = arrivals(state, words, lines);
  const chooser = (side: 0 | 1) =>
    select(
      text(side ? "solve.across" : "solve.down"),
      [0, 1, 2],
      axes[side],
      (axis) => words.axis(axis),
      (axis) => {
        // The axis that was here takes the chosen one's place.
        const [first, second] = axes.with(axes.indexOf(axis), axes[side]).with(side, axis);
        store.change({ grid: `${first + 1}${second + 1}` as Scene["grid"] });
      },
      "inline",
    );
  const cell = (held: Triple[] = []) =>
    html`<td>${held.map((line) => html`<span class=${arrived.has(`${line}`) ? "arrived" : ""}>${words.name(inside, line[inside])}</span>`)}</td>`;
  const grid = () => html`<table><thead><tr><th scope="col">${words.axis(down)}</th>
      ${columns.map((column) => html`<th scope="col">${words.name(across, column)}</th>`)}</tr></thead>
    <tbody>${rows.map(
      (row) =>
        html`<tr><th scope="row">${words.member(down, row)}</th>${columns.map((column) => cell(cells[row]?.[column]))}</tr>`,
    )}</tbody></table>`;
  return section(
    "timetable",
    text("solve.timetable"),
    rows.length * columns.length > 2 * roomyGridCells
      ? html`<p class="hint">${text("solve.timetable.large", { rows: rows.length, columns: columns.length })}</p>`
      : scroller(text("solve.timetable"), grid(), "tall"),
    html`<div class="tools">${chooser(0)}${chooser(1)}</div>`,
  );
}
