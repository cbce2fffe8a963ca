import { html, nothing, type TemplateResult } from "lit";
import type { Priced } from "../../worker/instance";
import { scroller, section, segmented } from "../parts/controls";
import { csv, saveButton } from "../parts/saving";
import type { App } from "../state/app";
import type { Shown } from "../state/run-session";
import { assignments } from "../state/scene";
import { searchButton, solverStatus } from "./figures";
import { Naming } from "./naming";

type Which = (typeof assignments)[number];

const mostNamesLeftOut = 12;

function assignmentOf(app: App, shown: Shown, which: Which): Priced {
  const nothingYet = { cost: null, triples: [], cellCosts: [] };
  const { info, step, record } = shown;
  return { greedy: info.greedy, current: step, record, best: app.solution ?? nothingYet }[which];
}

function statusOf(app: App, shown: Shown, which: Which, { cost }: Priced): unknown {
  const { text } = app.language;
  if (which === "best") return html`${solverStatus(app, shown)} ${searchButton(app)}`;
  if (cost === null)
    return text(which === "record" ? "assignment.noRecord" : "assignment.incomplete");
  const iteration = (which === "record" ? shown.record : shown.step).iteration;
  return text(`assignment.${which}.status`, { iteration });
}

/** On a longer axis some members get nothing. */
function leftOut(app: App, shown: Shown, naming: Naming, { cost, triples }: Priced): unknown[] {
  return shown.info.shape.map((length, axis) => {
    const count = length - triples.length;
    if (cost === null || count === 0) return nothing;
    const { text } = app.language;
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

function saveButtons(app: App, naming: Naming, which: Which, assignment: Priced): TemplateResult {
  const { cost, triples, cellCosts } = assignment;
  const axes = [0, 1, 2].map((axis) => naming.axis(axis));
  const named = triples.map((cell) => cell.map((index, axis) => naming.member(axis, index)));
  const asCsv = () =>
    csv(app, [
      [...axes, naming.measure],
      ...named.map((names, place) => [...names, cellCosts[place]]),
    ]);
  const asJson = () => {
    const { status, bound } = (which === "best" && app.solution) || {};
    const cells = named.map((names, place) => ({ names, cost: cellCosts[place] }));
    return JSON.stringify(
      { assignment: which, status, cost, bound, maximize: naming.maximize, axes, triples, cells },
      null,
      1,
    );
  };
  const what = app.language.text("panel.assignment");
  return html`<div class="tools">${saveButton(app, what, "assignment.csv", asCsv)}${saveButton(app, what, "assignment.json", asJson)}</div>`;
}

export function assignmentPanel(app: App, shown: Shown): TemplateResult {
  const { language } = app;
  const naming = new Naming(shown, language);
  const which = app.scene.show ?? (naming.problem ? "best" : "current");
  const assignment = assignmentOf(app, shown, which);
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
      (show) => app.change({ show }),
    )}
      <p class="status">${statusOf(app, shown, which, assignment)}</p>
      ${triples.length > 0 ? scroller(title, table, "tall") : nothing}${leftOut(app, shown, naming, assignment)}`,
    app.hasControl("export") && cost !== null
      ? saveButtons(app, naming, which, assignment)
      : nothing,
  );
}
