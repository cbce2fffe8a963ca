import type { Solution } from "../../../api/types";
import type { Priced } from "../../../worker/instance";
import type { Importer } from "../../state/importer";
import type { Store } from "../../state/store";
import { PinnedRun } from "./pinned-run";
import { layerCount, RunSession, type Shown } from "./run-session";
import { isProved, SolverSession } from "./solver-session";
import { Transport } from "./transport";

/** A page that is not visible paints nothing, and is not waited for long. */
function afterPaint(then: () => void): void {
  const painted = new Promise((resolve) => {
    requestAnimationFrame(resolve);
    setTimeout(resolve, 200);
  });
  void painted.then(() => setTimeout(then, 20));
}

/** The Run view's state: the sessions that compute what the scene asks for. */
export class RunState {
  /** The solver and the panels below the chart wait until the first chart has been drawn. */
  opening: "waiting" | "drawing" | "over" = "waiting";
  session: RunSession | null = null;
  solver: SolverSession | null = null;
  pinned: PinnedRun | null = null;
  readonly transport: Transport;

  constructor(
    readonly store: Store,
    readonly importer: Importer,
  ) {
    this.transport = new Transport(store, {
      busy: () => this.session?.busy ?? false,
      layers: () => this.shown && layerCount(this.shown.info),
    });
    store.on("change", () => this.pursue());
    store.on("failure", () => this.transport.pause());
  }

  get shown(): Shown | null {
    return this.session?.shown ?? null;
  }

  /** The solver's findings. Until it has a proof, the run's record may be the best known. */
  get solution(): (Solution & Priced) | null {
    const { shown } = this;
    const found = this.solver?.solution ?? null;
    if (!found || !shown || isProved(found)) return found;
    const { source } = shown.goal;
    const sign = "problem" in source && source.problem.maximize ? -1 : 1;
    let best = found;
    for (const { cost, triples, cellCosts } of [shown.info.greedy, shown.record]) {
      if (cost !== null && (best.cost === null || sign * cost < sign * best.cost)) {
        best = { status: "feasible", bound: found.bound, cost, triples, cellCosts };
      }
    }
    return best;
  }

  start(): void {
    this.solver = new SolverSession(this.store.redraw, this.store.notices.fail);
    this.session = new RunSession(() => this.sessionChanged(), this.store.notices.fail);
    this.pursue();
    this.store.redraw();
  }

  /** Frees every worker. start() takes the scene up again. */
  stop(): void {
    this.transport.pause();
    for (const session of [this.session, this.solver, this.pinned]) session?.stop();
    this.session = this.solver = this.pinned = null;
  }

  private pursue(): void {
    const { store } = this;
    const { pu, reading, at, layer } = store.scene;
    const looksInside = (["inside", "layers", "turn"] as const).some((name) =>
      store.hasPanel(name),
    );
    const { source } = store;
    this.session?.aim({ source, pu, reading, at, layer: looksInside ? layer - 1 : null });
    this.pursuePin();
  }

  private pursuePin(): void {
    const { store, pinned } = this;
    const { source } = store;
    const { pin } = store.scene;
    if (pinned?.pin === pin && pinned.outlives(source)) {
      store.change({ pin: "" });
      return;
    }
    if (pinned && (pinned.pin !== pin || (!pinned.generated && pinned.onScreen !== source))) {
      pinned.stop();
      this.pinned = null;
    }
    if (this.session && pin && !this.pinned) {
      this.pinned = new PinnedRun(pin, source, store.redraw, this.store.notices.fail);
      if (!this.pinned.valid) {
        store.notices.add({ key: "notice.badPin" });
        store.change({ pin: "" });
      }
    }
  }

  // The solver follows the instance on screen, not the one asked for, so that its line never
  // stands on another instance's chart.
  private sessionChanged(): void {
    if (this.shown && this.opening === "over") this.solver?.solve(this.shown.goal.source);
    else if (this.shown && this.opening === "waiting") {
      this.opening = "drawing";
      afterPaint(() => {
        this.opening = "over";
        this.sessionChanged();
      });
    }
    this.store.redraw();
  }
}
