import { html, nothing, type TemplateResult } from "lit";
import type { App } from "../state/app";
import type { Shown } from "../state/run-session";
import type { Panel } from "../state/scene";
import { allLayersPanel } from "./all-layers";
import { assignmentPanel } from "./assignment";
import { convergence } from "./convergence";
import { editorPanel } from "./editor";
import { exportPanel } from "./exports";
import { figures, solverStatus } from "./figures";
import { insidePanel } from "./inside";
import { sidePanel } from "./side-panel";
import { sourcePanel } from "./source-panel";
import { handleShortcut, transportBar } from "./transport-bar";
import { yourTurnPanel } from "./your-turn";

export function runView(app: App): TemplateResult {
  const {
    shown,
    language: { text, rich },
  } = app;
  const panel = (name: Panel, render: (app: App, shown: Shown) => unknown) =>
    shown && app.hasPanel(name) ? render(app, shown) : nothing;

  // Someone who brings a problem wants its answer before the lesson.
  const own = shown !== null && "problem" in shown.goal.source;
  const answerFirst =
    own && app.answerFirst && (app.hasPanel("assignment") || app.hasPanel("instance"));
  const infeasible = shown && app.solution?.status === "infeasible";
  const stage = (["transport", "figures", "chart"] as const).some((name) => app.hasPanel(name));
  const plain =
    !stage &&
    !answerFirst &&
    !(["intro", "instance", "parameters"] as const).some((name) => app.hasPanel(name));
  const exports =
    shown && app.hasControl("export") && app.hasPanel("assignment")
      ? exportPanel(app, shown)
      : nothing;

  return html`<div class="run ${plain ? "plain" : ""}" tabindex="-1" @keydown=${(event: KeyboardEvent) => handleShortcut(app, event)}>
    <div class="first-screen ${app.hasPanel("chart") ? "charted" : ""}">
      ${app.hasPanel("intro") ? html`<p class="intro">${rich("intro")}</p>` : nothing}
      <div class="workbench">${sidePanel(app)}
        ${
          stage || answerFirst
            ? html`<div class="stage">
          ${answerFirst ? html`<div class="pair answer">${panel("assignment", assignmentPanel)}${panel("instance", sourcePanel)}</div>` : nothing}
          ${app.hasPanel("transport") ? transportBar(app) : nothing}
          ${panel("figures", figures)}
          ${infeasible && !answerFirst ? html`<p class="notice">${solverStatus(app, shown)}</p>` : nothing}
          ${panel("chart", convergence)}
          ${shown ? nothing : html`<p class="hint waiting">${text("transport.computing")}</p>`}
        </div>`
            : nothing
        }
      </div>
    </div>
    ${
      app.opening === "over" || !stage
        ? html`${panel("inside", insidePanel)}${panel("layers", allLayersPanel)}
    <div class="pair">${answerFirst ? nothing : panel("assignment", assignmentPanel)}${panel("editor", editorPanel)}</div>
    ${panel("turn", yourTurnPanel)}
    <div class="pair">${own && !answerFirst ? panel("instance", sourcePanel) : nothing}${exports}</div>`
        : nothing
    }
  </div>`;
}
