import type { ReactiveController, ReactiveElement } from "lit";
import { compiling, haste } from "../../worker/client";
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

  /** A browser takes its print as soon as this event is over, so no worker would answer in time. */
  private readonly wakeToPrint = (): void => {
    const app = this.app();
    haste.on = app.store.printing = true;
    this.wake();
    const backToWorkers = () => {
      haste.on = false;
      app.stop();
      this.wake();
    };
    addEventListener("afterprint", backToWorkers, { once: true });
  };

  /** Soon, so that all the settings of one stretch of script are taken together. */
  wakeIfOnPage(): void {
    if (connected.has(this)) queueMicrotask(this.wake);
  }

  hostConnected(): void {
    connected.add(this);
    const { demo } = this;
    if (this.wanted || demo.hidden || demo.getAttribute("loading") === "eager") {
      this.wake();
      return;
    }
    // Until they are drawn, the demos have no height and are all in sight.
    void demo.updateComplete.then(() => {
      if (!connected.has(this) || this.wanted) return;
      this.watching.observe(demo);
      // Printing could not wait for it.
      void compiling();
    });
    addEventListener("beforeprint", this.wakeToPrint);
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
    removeEventListener("beforeprint", this.wakeToPrint);
  }
}
