import { html, type TemplateResult } from "lit";
import type { Store } from "../../state/store";
import { saveButton } from "../saving";
import { chartPng, chartSvg } from "./chart-export";
import type { ChartSpec } from "./chart-spec";

export function chartButtons(store: Store, what: string, spec: ChartSpec): TemplateResult {
  return html`${saveButton(store, what, `${spec.fileName}.png`, () => chartPng(spec, store.language))}
    ${saveButton(store, what, `${spec.fileName}.svg`, () => chartSvg(spec, store.language))}`;
}
