import { LitElement, type PropertyDeclarations } from "lit";
import type { Store } from "../state/store";

export function nextTask(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve));
}

/** A piece of the demo with some state of its own. It shares the demo's shadow root and styles. */
export class Part extends LitElement {
  // The store changes in place, so a part is redrawn whenever its parent is.
  static override properties: PropertyDeclarations = { store: { hasChanged: () => true } };
  declare store: Store;

  /** During play each part takes a task of its own, so that together they never block the page. */
  protected override scheduleUpdate(): Promise<unknown> | undefined {
    if (this.store.moving) return nextTask().then(() => this.performUpdate());
    this.performUpdate();
    return undefined;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}

/** A part that draws on a canvas, and so must hear of its own size. */
export class DrawingPart extends Part {
  private size = { width: 0, height: 0 };
  private measured: Element | null = null;
  private readonly resizing = new ResizeObserver(([{ contentRect }]) => {
    // Rounded as clientWidth is, or the first drawing would be made twice.
    const [width, height] = [contentRect.width, contentRect.height].map(Math.round);
    if (width === this.size.width && height === this.size.height) return;
    this.size = { width, height };
    requestAnimationFrame(() => this.requestUpdate());
  });
  private drawnFrom: unknown[] = [];

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizing.disconnect();
    this.measured = null;
  }

  /** An element's size, as last observed: asking it each time would force a layout. */
  protected measure(element: Element): { width: number; height: number } {
    if (element !== this.measured && this.isConnected) {
      this.resizing.disconnect();
      this.resizing.observe(element);
      this.measured = element;
      this.size = { width: element.clientWidth, height: element.clientHeight };
    }
    return this.size;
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
