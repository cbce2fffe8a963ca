import { html, nothing, type TemplateResult } from "lit";
import { families, readings } from "../../api/types";
import { button, select, slider } from "../parts/controls";
import { field } from "../parts/field";
import type { App } from "../state/app";
import { exampleNames } from "../state/examples";
import type { Control } from "../state/scene";

function ifShown(app: App, control: Control, content: () => unknown): unknown {
  return app.hasControl(control) ? content() : nothing;
}

function chooseFile(app: App, event: Event): void {
  const input = event.target as HTMLInputElement;
  if (input.files?.[0]) void app.importer.open(input.files[0]);
  // Else the same file, mended and chosen again, would raise no event.
  input.value = "";
}

function instanceControls(app: App): TemplateResult {
  const {
    scene,
    language: { text },
  } = app;
  const generated = "recipe" in app.source;
  const newSeed = () => app.changeInstance({ seed: (scene.seed + (generated ? 1 : 0)) % 2 ** 53 });
  return html`<div class="group"><h2>${text("side.instance")}</h2>
    ${ifShown(app, "family", () =>
      select(
        text("field.family"),
        generated ? families : [null, ...families],
        generated ? scene.family : null,
        (family) => text(family ? `family.${family}` : "source.own"),
        (family) => family && app.changeInstance({ family, min: null, max: null }),
      ),
    )}
    <div class="fields">
      ${generated ? ifShown(app, "n", () => field(app, "n")) : nothing}
      ${generated ? ifShown(app, "seed", () => field(app, "seed")) : nothing}
      ${generated ? ifShown(app, "range", () => html`${field(app, "min")}${field(app, "max")}`) : nothing}
    </div>
    <div class="buttons">
      ${ifShown(app, "seed", () => button(text("side.new"), newSeed, { kind: "wide" }))}
      ${ifShown(
        app,
        "file",
        () => html`<label class="file"><input type="file" @change=${(event: Event) => chooseFile(app, event)}
          >${text("side.open")}</label>${button(text("side.paste"), () => app.show("paste"))}`,
      )}
    </div>
    ${ifShown(app, "examples", () =>
      select(
        text("side.examples"),
        [null, ...exampleNames],
        scene.example,
        (name) => text(name ? `example.${name}` : "side.noExample"),
        (example) => app.changeInstance({ example }),
      ),
    )}</div>`;
}

export function readingSelect(app: App): TemplateResult {
  const { text } = app.language;
  return select(
    text("field.reading"),
    readings,
    app.scene.reading,
    (reading) => text(`reading.${reading}`),
    (reading) => app.change({ reading }),
  );
}

function parameterControls(app: App): TemplateResult {
  const { text } = app.language;
  const slide = (pu: number) => app.change({ pu });
  return html`<div class="group"><h2>${text("side.algorithm")}</h2>
    <div class="fields">
      ${ifShown(app, "pu", () => field(app, "pu"))}${ifShown(app, "iterations", () => field(app, "iterations"))}
    </div>
    ${ifShown(app, "pu", () => slider({ name: text("side.puSlider"), min: 0.01, max: 1, step: 0.01, value: app.scene.pu, slide }))}
    ${ifShown(app, "reading", () => readingSelect(app))}</div>`;
}

export function sidePanel(app: App): unknown {
  const [instance, parameters] = [app.hasPanel("instance"), app.hasPanel("parameters")];
  if (!instance && !parameters) return nothing;
  return html`<div class="side">${instance ? instanceControls(app) : nothing}${parameters ? parameterControls(app) : nothing}</div>`;
}
