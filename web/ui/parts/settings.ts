import type { TemplateResult } from "lit";
import { readings } from "../../api/types";
import type { Store } from "../state/store";
import { select } from "./controls";

export function readingSelect(store: Store): TemplateResult {
  const { text } = store.language;
  return select(
    text("field.reading"),
    readings,
    store.scene.reading,
    (reading) => text(`reading.${reading}`),
    (reading) => store.change({ reading }),
  );
}
