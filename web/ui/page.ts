import type { Demo } from "./element";
import { pasted } from "./frame/frame";
import { sceneText } from "./share/links";
import { fromQuery, names, parameterOf, type Scene, type SceneText, toQuery } from "./state/scene";

// Browsers limit how often a page may rewrite its address.
const addressMilliseconds = 350;

/** Keeps the scene and the address's hash in step. */
function followAddress(demo: Demo): void {
  const app = demo.settledApp;
  // An offline copy carries its own scene, and a hash says only what has changed since.
  const base = app.scene;
  const open = () => {
    const given = fromQuery(location.hash.slice(1));
    app.transport.pause();
    app.read(given, base);
  };
  if (location.hash) open();
  addEventListener("hashchange", () => {
    app.dismissNotices();
    open();
  });

  let written = app.scene;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const write = () => {
    timer = undefined;
    if (written === app.scene) return;
    written = app.scene;
    try {
      history.replaceState(
        null,
        "",
        `${location.href.split("#")[0]}#${toQuery(changesSince(base, written))}`,
      );
    } catch {
      // A frame made from srcdoc or a blob has no address to keep.
    }
  };
  demo.addEventListener("axial3-change", () => {
    if (timer !== undefined) return;
    write();
    timer = setTimeout(write, addressMilliseconds);
  });
  addEventListener("beforeunload", write);
}

function changesSince(base: Scene, scene: Scene): SceneText {
  const changed = names.filter((name) => `${scene[name]}` !== `${base[name]}`);
  const text = {
    ...sceneText(scene),
    ...Object.fromEntries(changed.map((name) => [name, parameterOf(name).write(scene[name])])),
  };
  if (scene.data === base.data) delete text.data;
  return text;
}

/** Tells a course page how tall the frame should be, in the message that Canvas listens for. */
function postHeight(demo: Demo): void {
  let posted = 0;
  const post = () => {
    // Measured unstretched, or a frame that had once grown could never shrink.
    demo.style.height = "auto";
    const height = Math.ceil(demo.getBoundingClientRect().height);
    demo.style.height = "100%";
    if (height !== posted) parent.postMessage({ subject: "lti.frameResize", height }, "*");
    posted = height;
  };
  const soon = () => requestAnimationFrame(post);
  void demo.updateComplete.then(() =>
    new ResizeObserver(soon).observe(demo.renderRoot.querySelector(".sheet") as Element),
  );
  demo.addEventListener("axial3-change", soon);
}

/** Makes the element a page of its own. */
export function becomePage(demo: Demo): void {
  const { app } = demo;
  // Styled from here, so that a Content-Security-Policy need allow no inline styles.
  for (const box of [
    document.documentElement,
    document.body,
    demo.parentElement as HTMLElement,
    demo,
  ]) {
    Object.assign(box.style, { height: "100%", margin: "0", overflow: "visible" });
  }
  followAddress(demo);
  if (self === top) demo.style.setProperty("--axial3-screen", "100vh");
  else postHeight(demo);
  document.addEventListener("paste", (event) => pasted(app, event));
  demo.addController({
    hostUpdated() {
      const { style } = document.documentElement;
      document.documentElement.lang = app.language.code;
      if (document.title !== app.language.text("title"))
        document.title = app.language.text("title");
      style.background = app.palette.paper;
      style.colorScheme = app.theme;
    },
  });
}
