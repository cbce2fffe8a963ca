import { html, nothing, type TemplateResult } from "lit";
import type { Panel } from "../state/scene";
import { allLayersPanel } from "./inside/all-layers";
import { insidePanel } from "./inside/inside";
import { assignmentPanel } from "./instance/assignment";
import { editorPanel } from "./instance/editor";
import { exportPanel } from "./instance/exports";
import { sidePanel } from "./instance/side-panel";
import { sourcePanel } from "./instance/source-panel";
import { convergence } from "./stage/convergence";
import { figures, solverStatus } from "./stage/figures";
import { handleShortcut, transportBar } from "./stage/transport-bar";
import type { Shown } from "./state/run-session";
import type { RunState } from "./state/run-state";
import { yourTurnPanel } from "./turn/your-turn";

export function runView(run: RunState): TemplateResult {
  const { shown } = run;
  const { text, rich } = run.store.language;
  const panel = (name: Panel, render: (run: RunState, shown: Shown) => unknown) =>
    shown && run.store.hasPanel(name) ? render(run, shown) : nothing;

  // Someone who brings a problem wants its answer before the lesson.
  const own = shown !== null && "problem" in shown.goal.source;
  const answerFirst =
    own &&
    !run.store.editedInPlace &&
    (run.store.hasPanel("assignment") || run.store.hasPanel("instance"));
  const infeasible = shown && run.solution?.status === "infeasible";
  const stage = (["transport", "figures", "chart"] as const).some((name) =>
    run.store.hasPanel(name),
  );
  const plain =
    !stage &&
    !answerFirst &&
    !(["intro", "instance", "parameters"] as const).some((name) => run.store.hasPanel(name));
  const exports =
    shown && run.store.hasControl("export") && run.store.hasPanel("assignment")
      ? exportPanel(run, shown)
      : nothing;

  return html`<div class="run ${plain ? "plain" : ""}" tabindex="-1" @keydown=${(event: KeyboardEvent) => handleShortcut(run, event)}>
    <div class="first-screen ${run.store.hasPanel("chart") ? "charted" : ""}">
      ${run.store.hasPanel("intro") ? html`<p class="intro">${rich("intro")}</p>` : nothing}
      <div class="workbench">${sidePanel(run)}
        ${
          stage || answerFirst
            ? html`<div class="stage">
          ${answerFirst ? html`<div class="pair answer">${panel("assignment", assignmentPanel)}${panel("instance", sourcePanel)}</div>` : nothing}
          ${run.store.hasPanel("transport") ? transportBar(run) : nothing}
          ${panel("figures", figures)}
          ${infeasible && !answerFirst ? html`<p class="notice">${solverStatus(run, shown)}</p>` : nothing}
          ${panel("chart", convergence)}
          ${shown ? nothing : html`<p class="hint waiting">${text("transport.computing")}</p>`}
        </div>`
            : nothing
        }
      </div>
    </div>
    ${
      run.opening === "over" || !stage
        ? html`${panel("inside", insidePanel)}${panel("layers", allLayersPanel)}
    <div class="pair">${answerFirst ? nothing : panel("assignment", assignmentPanel)}${panel("editor", editorPanel)}</div>
    ${panel("turn", yourTurnPanel)}
    <div class="pair">${own && !answerFirst ? panel("instance", sourcePanel) : nothing}${exports}</div>`
        : nothing
    }
  </div>`;
}
