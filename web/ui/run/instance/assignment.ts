import { html, nothing, type TemplateResult } from "lit";
import type { Priced } from "../../../worker/instance";
import { scroller, section, segmented } from "../../parts/controls";
import { csv, saveButton } from "../../parts/saving";
import { assignments } from "../../state/scene";
import { searchButton, solverStatus } from "../stage/figures";
import { Naming } from "../state/naming";
import type { Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";

type Which = (typeof assignments)[number];

const mostNamesLeftOut = 12;

function assignmentOf(run: RunState, shown: Shown, which: Which): Priced {
  const nothingYet = { cost: null, triples: [], cellCosts: [] };
  const { info, step, record } = shown;
  return { greedy: info.greedy, current: step, record, best: run.solution ?? nothingYet }[which];
}

function statusOf(run: RunState, shown: Shown, which: Which, { cost }: Priced): unknown {
  const { text } = run.store.language;
  if (which === "best") return html`${solverStatus(run, shown)} ${searchButton(run)}`;
  if (cost === null)
    return text(which === "record" ? "assignment.noRecord" : "assignment.incomplete");
  const iteration = (which === "record" ? shown.record : shown.step).iteration;
  return text(`assignment.${which}.status`, { iteration });
}

/** On a longer axis some members get nothing. */
function leftOut(
  run: RunState,
  shown: Shown,
  naming: Naming,
  { cost, triples }: Priced,
): unknown[] {
  return shown.info.shape.map((length, axis) => {
    const count = length - triples.length;
    if (cost === null || count === 0) return nothing;
    const { text } = run.store.language;
    const unused =
      count > mostNamesLeftOut
        ? []
        : [...Array(length).keys()].filter(
            (index) => !triples.some((cell) => cell[axis] === index),
          );
    const names =
      unused.map((index) => naming.member(axis, index)).join(", ") ||
      text("assignment.many", { count });
    return html`<p class="hint">${text("assignment.leftOut", { axis: naming.axis(axis), names })}</p>`;
  });
}

function chosenOf({ store }: RunState): Which {
  return store.scene.show ?? ("problem" in store.source ? "best" : "current");
}

function saveButtons(run: RunState): TemplateResult {
  const { store } = run;
  const { text } = store.language;
  const latest = async () => {
    const which = chosenOf(run);
    const shown = await run.caughtUp(which === "best" ? "solver" : "none");
    const naming = new Naming(shown, store.language);
    const { cost, triples, cellCosts } = assignmentOf(run, shown, which);
    if (cost === null) throw new Error(text("assignment.nothing"));
    const axes = [0, 1, 2].map((axis) => naming.axis(axis));
    const cells = triples.map((cell, place) => ({
      names: cell.map((index, axis) => naming.member(axis, index)),
      cost: cellCosts[place],
    }));
    return { which, naming, cost, triples, axes, cells };
  };
  const asCsv = async () => {
    const { naming, axes, cells } = await latest();
    return csv(store, [
      [...axes, naming.measure],
      ...cells.map(({ names, cost }) => [...names, cost]),
    ]);
  };
  const asJson = async () => {
    const { which, naming, cost, ...rest } = await latest();
    const { status, bound } = (which === "best" && run.solution) || {};
    return JSON.stringify(
      { assignment: which, status, cost, bound, maximize: naming.maximize, ...rest },
      null,
      1,
    );
  };
  const what = text("panel.assignment");
  return html`<div class="tools">${saveButton(store, what, "assignment.csv", asCsv)}${saveButton(store, what, "assignment.json", asJson)}</div>`;
}

export function assignmentPanel(run: RunState, shown: Shown): TemplateResult {
  const { language } = run.store;
  const naming = new Naming(shown, language);
  const which = chosenOf(run);
  const assignment = assignmentOf(run, shown, which);
  const { cost, triples, cellCosts } = assignment;
  const title = language.text("panel.assignment");
  const table = html`<table class="triples">
    <thead><tr>${[0, 1, 2].map((axis) => html`<th scope="col">${naming.axis(axis)}</th>`)}
      <th scope="col" class="number">${naming.measure}</th></tr></thead>
    <tbody>${triples.map(
      (
        cell,
        place,
      ) => html`<tr>${cell.map((index, axis) => html`<td>${naming.member(axis, index)}</td>`)}
        <td class="number">${language.number(cellCosts[place])}</td></tr>`,
    )}</tbody>
    <tfoot><tr><th scope="row" colspan="3">${language.text("assignment.total")}</th>
      <td class="number">${language.number(cost)}</td></tr></tfoot></table>`;
  return section(
    "assignment",
    title,
    html`${segmented(
      title,
      assignments,
      which,
      (option) => language.text(`assignment.${option}`),
      (show) => run.store.change({ show }),
    )}
      <p class="status">${statusOf(run, shown, which, assignment)}</p>
      ${triples.length > 0 ? scroller(title, table, "tall") : nothing}${leftOut(run, shown, naming, assignment)}`,
    // They stay while the solver is at work, or a click that also commits an edit would miss.
    run.store.hasControl("export") ? saveButtons(run) : nothing,
  );
}
