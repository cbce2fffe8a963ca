import { html, nothing } from "lit";
import type { Language } from "../state/language";
import { besidePage } from "../state/links";

/** To the example lesson, which is published beside the page. */
export function lessonLink({ text }: Language): unknown {
  const address = besidePage(text("lesson.file"));
  return address
    ? html`<a href=${address} target="_blank" rel="noopener">${text("lesson.link")}</a>`
    : nothing;
}
