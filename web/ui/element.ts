import { LitElement, type TemplateResult, unsafeCSS } from "lit";
import type { Step } from "../api/types";
import type { Problem } from "../problem/problem";
import { unpackText } from "../worker/start/payload";
import { App } from "./frame/app";
import { frame } from "./frame/frame";
import { Guest } from "./frame/guest";
import { Reporter } from "./frame/reporter";
import { Waker } from "./frame/waker";
import { nextTask } from "./parts/part";
import {
  defaultScene,
  type Name,
  names,
  parameterOf,
  presentationNames,
  type Scene,
  type SceneText,
} from "./state/scene";

/** `<axial3-demo>`. Every setting of the scene is an attribute and a property, reflected both ways. */
export class Demo extends LitElement {
  static override styles = unsafeCSS(unpackText("styles"));

  static override get observedAttributes(): string[] {
    // Lit prepares the class when its own list is read.
    return [...Reflect.get(LitElement, "observedAttributes", Demo), ...names, "loading"];
  }

  /** @internal */
  readonly app = new App(() => this.requestUpdate());
  private readonly reporter = new Reporter(this, this.app);
  /** @internal */
  readonly waker = new Waker(this, () => this.settledApp);
  /** Attributes are taken together, so that their order does not matter. */
  private pending: SceneText | null = null;
  private reflected: Scene = defaultScene;
  private reflecting = false;
  private painted = "";
  private lastStep?: Promise<unknown>;

  constructor() {
    super();
    new Guest(this, this.app);
  }

  /** The instance that is not generated, or null. Setting an invalid one throws and changes nothing. */
  get problem(): Problem | null {
    const { source } = this.settledApp.store;
    return "problem" in source ? structuredClone(source.problem) : null;
  }

  set problem(problem: Problem | null) {
    const { store } = this.settledApp;
    if (problem) store.setProblem(problem, this.hasUpdated ? { at: 1, layer: 1, picks: [] } : {});
    else store.changeInstance({});
    this.waker.wake();
  }

  get playing(): boolean {
    return this.app.run.transport.playing;
  }

  /** Moves on by one iteration, and resolves with it once it is on screen. */
  step(): Promise<Step | undefined> {
    this.waker.wake();
    const stepOnce = async () => {
      this.settledApp.run.transport.step(1);
      // Moving the element in the page replaces its session.
      while (this.app.run.session?.busy) await this.app.run.session.settled;
      await this.updateComplete;
      if (this.lastStep === result) this.lastStep = undefined;
      if (!this.app.run.shown) return undefined;
      const { iteration, cost, record, triples } = this.app.run.shown.step;
      return { iteration, cost, record, triples };
    };
    const result: Promise<Step | undefined> = this.lastStep?.then(stepOnce) ?? stepOnce();
    this.lastStep = result;
    return result;
  }

  play(): void {
    this.waker.wake();
    this.settledApp.run.transport.play();
  }

  pause(): void {
    this.app.run.transport.pause();
  }

  /** @internal The app, with every attribute set so far taken in. */
  get settledApp(): App {
    const given = this.pending;
    this.pending = null;
    if (given) this.app.store.read(given);
    return this.app;
  }

  override attributeChangedCallback(
    name: Name | "loading",
    _: unknown,
    value: string | null,
  ): void {
    if (name === "loading" && value === "eager") this.waker.wakeIfOnPage();
    if (name === "loading" || this.reflecting) return;
    this.pending = {
      ...this.pending,
      [name]: value ?? parameterOf(name).write(defaultScene[name]),
    };
    this.requestUpdate();
    if (!presentationNames.includes(name)) this.waker.wakeIfOnPage();
  }

  override addEventListener(...given: Parameters<HTMLElement["addEventListener"]>): void {
    super.addEventListener(...given);
    if (/^axial3-(step|solve)$/.test(given[0])) queueMicrotask(this.waker.wake);
  }

  override connectedCallback(): void {
    // Properties that a script set before the element was defined hide the real ones.
    for (const name of [...names, "problem"].filter((key) => Object.hasOwn(this, key))) {
      const value = Reflect.get(this, name);
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
      if (!presentationNames.includes(name as Name)) this.waker.wake();
    }
    super.connectedCallback();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.app.stop();
  }

  /** The first drawing is long, and a worker that is coming up needs a pause before it. */
  protected override scheduleUpdate(): Promise<unknown> | undefined {
    if (!this.hasUpdated) return nextTask().then(() => this.performUpdate());
    this.performUpdate();
    return undefined;
  }

  protected override render(): TemplateResult {
    return frame(this.settledApp, this.reporter.announcement);
  }

  protected override updated(): void {
    const { scene, theme, palette } = this.app.store;
    if (this.painted !== theme) {
      const { style } = this.renderRoot.querySelector(".app") as HTMLElement;
      for (const [name, colour] of Object.entries(palette)) style.setProperty(`--${name}`, colour);
      style.colorScheme = this.painted = theme;
    }
    this.reflecting = true;
    for (const name of names.filter((key) => scene[key] !== this.reflected[key])) {
      const text = parameterOf(name).write(scene[name]);
      if (text === "" || scene[name] === false) this.removeAttribute(name);
      else this.setAttribute(name, text);
    }
    this.reflecting = false;
    this.reflected = scene;
  }
}

for (const name of names) {
  Object.defineProperty(Demo.prototype, name, {
    get(this: Demo): unknown {
      return this.settledApp.store.scene[name];
    },
    set(this: Demo, value: unknown): void {
      if (value === null || value === undefined || value === false) this.removeAttribute(name);
      else
        this.setAttribute(name, Array.isArray(value) ? parameterOf(name).write(value) : `${value}`);
    },
  });
}
