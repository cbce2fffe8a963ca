import { html, nothing, type TemplateResult } from "lit";
import { families } from "../../../api/types";
import { button, select, slider } from "../../parts/controls";
import { field } from "../../parts/field";
import { readingSelect } from "../../parts/settings";
import { exampleNames } from "../../state/examples";
import type { Control } from "../../state/scene";
import type { RunState } from "../state/run-state";

function ifShown(run: RunState, control: Control, content: () => unknown): unknown {
  return run.store.hasControl(control) ? content() : nothing;
}

function chooseFile(run: RunState, event: Event): void {
  const input = event.target as HTMLInputElement;
  if (input.files?.[0]) void run.importer.open(input.files[0]);
  // Else the same file, mended and chosen again, would raise no event.
  input.value = "";
}

function instanceControls(run: RunState): TemplateResult {
  const {
    scene,
    language: { text },
  } = run.store;
  const generated = "recipe" in run.store.source;
  const newSeed = () =>
    run.store.changeInstance({ seed: (scene.seed + (generated ? 1 : 0)) % 2 ** 53 });
  return html`<div class="group"><h2>${text("side.instance")}</h2>
    ${ifShown(run, "family", () =>
      select(
        text("field.family"),
        generated ? families : [null, ...families],
        generated ? scene.family : null,
        (family) => text(family ? `family.${family}` : "source.own"),
        (family) => family && run.store.changeInstance({ family, min: null, max: null }),
      ),
    )}
    <div class="fields">
      ${generated ? ifShown(run, "n", () => field(run.store, "n")) : nothing}
      ${generated ? ifShown(run, "seed", () => field(run.store, "seed")) : nothing}
      ${generated ? ifShown(run, "range", () => html`${field(run.store, "min")}${field(run.store, "max")}`) : nothing}
    </div>
    <div class="buttons">
      ${ifShown(run, "seed", () => button(text("side.new"), newSeed, { kind: "wide" }))}
      ${ifShown(
        run,
        "file",
        () => html`<label class="file"><input type="file" @change=${(event: Event) => chooseFile(run, event)}
          >${text("side.open")}</label>${button(text("side.paste"), () => run.store.notices.show("paste"))}`,
      )}
    </div>
    ${ifShown(run, "examples", () =>
      select(
        text("side.examples"),
        [null, ...exampleNames],
        scene.example,
        (name) => text(name ? `example.${name}` : "side.noExample"),
        (example) => run.store.changeInstance({ example }),
      ),
    )}</div>`;
}

function parameterControls(run: RunState): TemplateResult {
  const { text } = run.store.language;
  const slide = (pu: number) => run.store.change({ pu });
  return html`<div class="group"><h2>${text("side.algorithm")}</h2>
    <div class="fields">
      ${ifShown(run, "pu", () => field(run.store, "pu"))}${ifShown(run, "iterations", () => field(run.store, "iterations"))}
    </div>
    ${ifShown(run, "pu", () => slider({ name: text("side.puSlider"), min: 0.01, max: 1, step: 0.01, value: run.store.scene.pu, slide }))}
    ${ifShown(run, "reading", () => readingSelect(run.store))}</div>`;
}

export function sidePanel(run: RunState): unknown {
  const [instance, parameters] = [run.store.hasPanel("instance"), run.store.hasPanel("parameters")];
  if (!instance && !parameters) return nothing;
  return html`<div class="side">${instance ? instanceControls(run) : nothing}${parameters ? parameterControls(run) : nothing}</div>`;
}
