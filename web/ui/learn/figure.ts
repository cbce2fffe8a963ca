import { html, nothing, type TemplateResult } from "lit";
import type { Engine } from "../../worker/engine";
import { slider } from "../parts/controls";
import { Part } from "../parts/part";
import type { LearnState, Question } from "./learn-state";

export type AnswerOf<Call extends keyof Engine> = Awaited<ReturnType<Engine[Call]>>;

/** A figure that the reader changes, and that the core computes. */
export abstract class Figure<Answer> extends Part {
  declare learn: LearnState;
  private answer?: Answer;
  private asked?: { topic: string; of: unknown };

  /** All that the answer depends on; the question is asked again when this changes. */
  protected abstract get topic(): string;
  protected abstract question(): Question<Answer>;
  protected abstract draw(answer: Answer): TemplateResult;

  protected set(change: () => unknown): void {
    change();
    this.requestUpdate();
  }

  /** A slider with its name and value written beside it. */
  protected dial(label: unknown, options: Parameters<typeof slider>[0]): TemplateResult {
    const slide = (value: number) => this.set(() => options.slide(value));
    return html`<div class="knob"><span aria-hidden="true">${label}</span>${slider({ ...options, slide })}</div>`;
  }

  override willUpdate(): void {
    const { topic, asked } = this;
    // An engine that was stopped, when the element moved, never answers.
    const engine = this.learn.engine();
    if (!engine || (asked?.topic === topic && asked.of === engine)) return;
    this.asked = { topic, of: engine };
    engine
      .then(this.question())
      .then((answer) => this.set(() => Object.assign(this, { answer })), this.store.notices.fail);
  }

  override render(): unknown {
    return this.answer === undefined ? nothing : this.draw(this.answer);
  }
}
