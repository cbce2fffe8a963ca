import { LitElement, type PropertyDeclarations } from "lit";
import type { App } from "../state/app";

/** A piece of the demo with some state of its own. It shares the demo's shadow root and styles. */
export class Part extends LitElement {
  // The app changes in place, so a part is redrawn whenever its parent is.
  static override properties: PropertyDeclarations = { app: { hasChanged: () => true } };
  declare app: App;

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A part that draws on a canvas, and so must hear of its own size. */
export class DrawingPart extends Part {
  private readonly resizing = new ResizeObserver(() =>
    requestAnimationFrame(() => this.requestUpdate()),
  );
  private drawnFrom: unknown[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.resizing.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
  }

  /** Whether any of these is not what the last drawing was made from. */
  protected outdated(...inputs: unknown[]): boolean {
    const same = inputs.every((input, place) => input === this.drawnFrom[place]);
    this.drawnFrom = inputs;
    return !same;
  }
}

/** A page may include the script twice. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}
