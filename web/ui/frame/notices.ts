import { html, nothing, type TemplateResult } from "lit";
import type { ReadOptions } from "../../formats/common/types";
import { button } from "../parts/controls";
import type { Key, Language } from "../state/language";
import type { App } from "./app";

/** The words for one way to read an ambiguous file. */
function choiceLabel(language: Language, choice: ReadOptions): string {
  const parts = Object.entries(choice).map(([option, value]) => {
    const exact = `choice.${option}.${value}`;
    if (language.knows(exact)) return language.text(exact);
    const columns = option === "costColumn" || option === "indexColumns";
    const shown = columns
      ? [value]
          .flat()
          .map((column: number) => column + 1)
          .join(", ")
      : `${value}`;
    return language.knows(`choice.${option}`)
      ? language.text(`choice.${option}` as Key, { value: shown })
      : shown;
  });
  return parts.join(", ");
}

export function notices(app: App): TemplateResult {
  const { importer } = app;
  const { language } = app.store;
  return html`<div class="notices" role="alert">${app.store.notices.list.map(
    (notice) => html`<div class="notice"><p>${language.say(notice.message)}</p><div class="tools">
      ${notice.choices?.map(({ choice, take }) => button(choiceLabel(language, choice), take))}
      ${button(language.text("notice.dismiss"), () => app.store.notices.dismiss((other) => other === notice), { kind: "quiet" })}</div></div>`,
  )}${
    importer.reading
      ? html`<div class="notice working"><p>${language.text("notice.reading")}</p>
        <progress aria-label=${language.text("notice.reading")}></progress>${button(language.text("stop"), () => importer.stop())}</div>`
      : nothing
  }</div>`;
}
