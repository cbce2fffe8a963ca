import { costEditor } from "../../parts/cost-editor";
import { Naming } from "../state/naming";
import type { Shown } from "../state/run-session";
import type { RunState } from "../state/run-state";
import { tooLarge } from "./too-large";

export function editorPanel({ store, solution }: RunState, shown: Shown): unknown {
  const { small, shape } = shown.info;
  if (!small) return tooLarge(store, "editor");
  return costEditor(store, {
    // An edit builds on the one before it, even if the run has not caught up yet.
    problem: store.own && `${store.own.shape}` === `${shape}` ? store.own : small,
    names: new Naming(shown, store.language),
    best: solution?.triples ?? [],
    hint: "editor.hint",
  });
}
