import type { Solution } from "../../../api/types";
import { EngineClient } from "../../../worker/client";
import type { InstanceSource, Priced } from "../../../worker/instance";

/** How long the solver searches unasked. */
const firstSearchMilliseconds = 4000;

export function isProved(solution: Solution | null): boolean {
  return solution?.status === "optimal" || solution?.status === "infeasible";
}

/** The exact solver, in an engine of its own so that it never holds up the run. */
export class SolverSession {
  solution: (Solution & Priced) | null = null;
  searching = false;
  /** Resolves when the unasked search on the latest instance is over. */
  firstSearch: Promise<void> = Promise.resolve();

  private endFirstSearch?: () => void;
  private client?: EngineClient;
  private source?: InstanceSource;
  private opened?: InstanceSource;
  private millisecondsLeft = 0;
  private working = false;

  constructor(
    private readonly changed: () => void,
    private readonly failed: (error: unknown) => void,
  ) {}

  solve(source: InstanceSource): void {
    if (source === this.source) return;
    this.source = source;
    this.solution = null;
    this.endFirstSearch?.();
    this.firstSearch = new Promise((resolve) => {
      this.endFirstSearch = resolve;
    });
    this.search(firstSearchMilliseconds);
  }

  search(milliseconds = Infinity): void {
    this.millisecondsLeft = milliseconds;
    this.searching = true;
    this.changed();
    if (!this.working) void this.work();
  }

  pause(): void {
    this.searching = false;
    this.changed();
  }

  stop(): void {
    this.client?.stop();
    this.endFirstSearch?.();
  }

  private async work(): Promise<void> {
    this.working = true;
    try {
      this.client ??= new EngineClient();
      const engine = await this.client.ready;
      while (this.searching && this.source) {
        const source = this.source;
        if (this.opened !== source) {
          await engine.startSolver(source);
          this.opened = source;
          continue;
        }
        const started = performance.now();
        const found = await engine.search();
        if (source !== this.source) continue;
        this.millisecondsLeft -= performance.now() - started;
        if (isProved(found) || this.millisecondsLeft <= 0) this.searching = false;
        const { status, cost, bound } = this.solution ?? {};
        const news = status !== found.status || cost !== found.cost || bound !== found.bound;
        if (news) this.solution = found;
        if (news || !this.searching) this.changed();
      }
    } catch (error) {
      this.opened = undefined;
      this.searching = false;
      this.failed(error);
    }
    this.working = false;
    this.endFirstSearch?.();
  }
}
