import type { TemplateResult } from "lit";
import { html } from "lit";
import { writeTable } from "../../formats/write";
import type { App } from "../state/app";
import { chartPng, chartSvg } from "./chart-export";
import type { ChartSpec } from "./chart-spec";
import { button } from "./controls";

/** More than a text box can hold with comfort. */
const longestOfferedText = 5_000_000;

export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.readAsDataURL(blob);
  });
}

type Content = Blob | string;

/** A frame cannot tell whether it may download, so there the content is also offered to copy. */
export async function save(
  app: App,
  name: string,
  make: () => Content | Promise<Content>,
): Promise<void> {
  try {
    const content = await make();
    const blob = typeof content === "string" ? new Blob([content]) : content;
    if (self === top) return download(name, blob);
    const picture = blob.type === "image/png" ? await dataUrl(blob) : null;
    const text = picture || blob.size > longestOfferedText ? null : await blob.text();
    app.show({ name, blob, text, picture });
  } catch (error) {
    app.fail(error);
  }
}

/** A button that is labelled with the file's format, and named after what it saves. */
export function saveButton(
  app: App,
  what: string,
  fileName: string,
  make: () => Content | Promise<Content>,
): TemplateResult {
  const extension = fileName.slice(fileName.lastIndexOf(".") + 1);
  const format = extension === "tex" ? "LaTeX" : extension.toUpperCase();
  const name = app.language.text("save.as", { what, format });
  return button(format, () => void save(app, fileName, make), { kind: "quiet", name });
}

export function chartButtons(app: App, what: string, spec: ChartSpec): TemplateResult {
  return html`${saveButton(app, what, `${spec.fileName}.png`, () => chartPng(spec, app.language))}
    ${saveButton(app, what, `${spec.fileName}.svg`, () => chartSvg(spec, app.language))}`;
}

/** With the separators that a spreadsheet expects in the reader's language. */
export function csv(app: App, rows: (string | number | null)[][]): string {
  return writeTable(rows, { decimal: app.language.decimal });
}
