import type { ReactiveController, ReactiveElement } from "lit";
import type { App } from "./app";

const connected = new Set<Waker>();

/**
 * Starts a demo when it is first wanted, so that a long page pays only for the figures that are
 * read. A script may be waiting for a demo that nobody sees, so any sign of one counts.
 */
export class Waker implements ReactiveController {
  private wanted = false;
  private readonly watching = new IntersectionObserver((entries) => {
    if (entries.some(({ isIntersecting }) => isIntersecting)) this.wake();
  });

  constructor(
    private readonly demo: ReactiveElement,
    private readonly app: () => App,
  ) {
    demo.addController(this);
  }

  readonly wake = (): void => {
    this.wanted = true;
    if (!connected.has(this)) return;
    this.stopWatching();
    this.app().start();
  };

  hostConnected(): void {
    connected.add(this);
    const { demo } = this;
    if (this.wanted || demo.hidden || demo.getAttribute("loading") === "eager") {
      this.wake();
      return;
    }
    // Until they are drawn, the demos have no height and are all in sight.
    void demo.updateComplete.then(() => {
      if (connected.has(this) && !this.wanted) this.watching.observe(demo);
    });
    addEventListener("beforeprint", this.wake);
    const wakeIfAlone = () => connected.size === 1 && connected.has(this) && this.wake();
    if (document.readyState === "loading") addEventListener("DOMContentLoaded", wakeIfAlone);
    else queueMicrotask(wakeIfAlone);
  }

  hostDisconnected(): void {
    connected.delete(this);
    this.stopWatching();
  }

  private stopWatching(): void {
    this.watching.disconnect();
    removeEventListener("beforeprint", this.wake);
  }
}
