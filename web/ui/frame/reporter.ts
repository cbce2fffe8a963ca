import type { ReactiveController, ReactiveElement } from "lit";
import { hasReached, writeScene } from "../state/scene";
import type { App } from "./app";

const quietMilliseconds = 400;

/** Tells the host page what has changed by events, and a screen reader by one sentence. */
export class Reporter implements ReactiveController {
  announcement = "";
  private readonly reported = new Map<string, unknown>([["play", false]]);
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly demo: ReactiveElement,
    private readonly app: App,
  ) {
    demo.addController(this);
  }

  hostUpdated(): void {
    const { scene } = this.app.store;
    const { shown, solver, transport } = this.app.run;
    if (this.isNews("change", scene)) this.emit("change", writeScene(scene));
    const toggled = this.isNews("play", transport.playing);
    if (toggled) this.emit(transport.playing ? "play" : "pause", null);
    const solution = this.app.solve.answer?.solution ?? solver?.solution;
    if (solution && this.isNews("solve", solution)) {
      const { status, cost, bound, triples } = solution;
      this.emit("solve", { status, cost, bound, triples });
    }

    const first = !this.reported.has("step");
    const stepped = shown !== null && this.isNews("step", shown);
    if (stepped) {
      const { iteration, cost, record, triples } = shown.step;
      this.emit("step", { iteration, cost, record, triples });
    }
    if (toggled || (stepped && !first)) {
      // Only where the run comes to rest: a sentence for each step of a playing run would flood.
      clearTimeout(this.timer);
      if (!transport.playing) this.timer = setTimeout(() => this.announce(), quietMilliseconds);
    }
  }

  private announce(): void {
    const { shown } = this.app.run;
    const { language, scene } = this.app.store;
    if (!shown) return;
    const { step, report } = shown;
    const [cost, record] = [step.cost, step.record].map((value) => language.number(value));
    const sentences = [language.text("announce.step", { iteration: step.iteration, cost, record })];
    if (
      report?.chosen &&
      shown.goal.layer !== null &&
      report.layer > 0 &&
      hasReached(scene, "take")
    ) {
      const [layer, row, column] = report.chosen.map((index) => index + 1);
      sentences.push(language.text("announce.layer", { layer, row, column }));
    }
    this.announcement = sentences.join(" ");
    this.demo.requestUpdate();
  }

  private isNews(topic: string, value: unknown): boolean {
    const news = this.reported.get(topic) !== value;
    this.reported.set(topic, value);
    return news;
  }

  private emit(name: string, detail: unknown): void {
    this.demo.dispatchEvent(new CustomEvent(`axial3-${name}`, { detail, bubbles: true }));
  }
}
