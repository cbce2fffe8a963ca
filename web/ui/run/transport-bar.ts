import { html, nothing, type TemplateResult } from "lit";
import { button, select, slider } from "../parts/controls";
import type { App } from "../state/app";
import { speeds } from "../state/scene";

function progressOf(app: App): unknown {
  const progress = app.run?.progress;
  if (!progress) return nothing;
  const { text } = app.language;
  const stop = () => app.transport.goTo(app.shown?.step.iteration ?? 1);
  return html`<span class="working"><progress aria-label=${text("transport.computing")}
    max=${progress.total} value=${progress.done}></progress>${button(text("stop"), stop)}</span>`;
}

export function transportBar(app: App): TemplateResult {
  const {
    transport,
    scene,
    language: { text },
  } = app;
  const atStart = scene.at === 1;
  const { playing, atEnd } = transport;
  const position = text("transport.position", {
    at: app.shown?.step.iteration ?? scene.at,
    of: scene.iterations,
  });
  const speed = () =>
    select(
      text("transport.speed"),
      [...new Set([...speeds, scene.speed])].sort((a, b) => a - b),
      scene.speed,
      (count) => text("transport.perSecond", { count }),
      (chosen) => app.change({ speed: chosen }),
      "inline",
    );
  const scrubber = () =>
    slider({
      name: text("chart.iteration"),
      min: 1,
      max: scene.iterations,
      value: scene.at,
      slide: (at) => transport.goTo(at),
    });
  return html`<div class="transport">
    <div class="tools moves" role="group" aria-label=${text("panel.transport")}>
      ${button(text("transport.reset"), () => transport.goTo(1, 1), { icon: "reset", off: atStart && scene.layer === 1 && !playing })}
      ${button(text("transport.back"), () => transport.step(-1), { icon: "back", off: atStart })}
      ${button(text("transport.step"), () => transport.step(1), { icon: "step", off: atEnd })}
      ${button(text(playing ? "transport.pause" : "transport.play"), () => transport.toggle(), { icon: playing ? "pause" : "play", kind: "primary play" })}
      ${button(text("transport.end"), () => transport.goTo(scene.iterations), { icon: "end", off: atEnd })}
    </div>
    ${app.hasControl("speed") ? speed() : nothing}
    <div class="scrubber">${app.hasControl("scrubber") ? scrubber() : nothing}<span class="position">${position}</span>${progressOf(app)}</div>
  </div>`;
}

/** Space plays, the arrows step, and with Shift they step by a layer. */
export function handleShortcut(app: App, event: KeyboardEvent): void {
  const target = event.target as HTMLElement;
  const hasOwnKeys = target.closest("input, select, textarea, .scroller, .matrix");
  if (hasOwnKeys || event.altKey || event.ctrlKey || event.metaKey || !app.hasPanel("transport"))
    return;
  if (event.key === "ArrowLeft" || event.key === "ArrowRight") {
    const by = event.key === "ArrowLeft" ? -1 : 1;
    if (event.shiftKey) app.transport.stepLayer(by);
    else app.transport.step(by);
  } else if (event.key === " " && !target.closest("button, summary")) app.transport.toggle();
  else return;
  event.preventDefault();
}
