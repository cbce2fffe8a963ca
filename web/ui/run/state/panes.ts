import { type Tab, tabs } from "../../state/scene";
import type { Store } from "../../state/store";

/** Up to this many panes are all shown at once. More take turns, behind tabs. */
const mostUntabbed = 2;

/** Someone who brings a problem wants its answer before the lesson. */
function brought(store: Store): boolean {
  return "problem" in store.source && !store.editedInPlace;
}

export function offeredPanes(store: Store): Tab[] {
  return tabs.filter((tab) => {
    if (tab === "settings") return store.hasPanel("instance") || store.hasPanel("parameters");
    return store.hasPanel(tab);
  });
}

export function isTabbed(store: Store): boolean {
  return offeredPanes(store).length > mostUntabbed;
}

export function openPanes(store: Store): Tab[] {
  const offered = offeredPanes(store);
  if (isTabbed(store)) {
    const wishes = [store.scene.tab, brought(store) && "assignment"];
    return [wishes.find((wish): wish is Tab => offered.includes(wish as Tab)) ?? offered[0]];
  }
  // What changes the scene comes before what the change may resize.
  const first = (tab: Tab) => Number(tab === "editor" || tab === "settings");
  return offered.sort((a, b) => first(b) - first(a));
}
