import type { RestartMethod } from "../../../api/types";
import { EngineClient } from "../../../worker/client";
import type { InstanceSource } from "../../../worker/instance";

interface RivalGoal {
  source: InstanceSource;
  methods: readonly RestartMethod[];
  passes: number;
}

/** The rivals' records, in an engine of their own: a pass of GRASP can take a while. */
export class RivalSession {
  private readonly client = new EngineClient();
  private readonly records = new Map<RestartMethod, Float64Array>();
  private readonly trimmed = new Map<RestartMethod, Float64Array>();
  private goal?: RivalGoal;
  private opened?: InstanceSource;
  private working = false;

  constructor(
    private readonly changed: () => void,
    private readonly failed: (error: unknown) => void,
  ) {}

  /** Up to the goal's pass, as far as they are known; the same array while that stays the same. */
  recordsOf(method: RestartMethod): Float64Array | undefined {
    const known = this.records.get(method)?.subarray(0, this.goal?.passes);
    const last = this.trimmed.get(method);
    if (known && (last?.buffer !== known.buffer || last.length !== known.length)) {
      this.trimmed.set(method, known);
    }
    return known && this.trimmed.get(method);
  }

  aim(goal: RivalGoal): void {
    if (goal.source !== this.goal?.source) this.records.clear();
    this.goal = goal;
    if (!this.working) void this.chase();
  }

  stop(): void {
    this.client.stop();
  }

  /** The method that is furthest from the goal, if any has not reached it. */
  private laggard({ methods, passes }: RivalGoal): RestartMethod | undefined {
    const done = (method: RestartMethod) => this.records.get(method)?.length ?? 0;
    return methods.filter((method) => done(method) < passes).sort((a, b) => done(a) - done(b))[0];
  }

  private async chase(): Promise<void> {
    this.working = true;
    try {
      const engine = await this.client.ready;
      for (let goal = this.goal; goal; goal = this.goal) {
        const method = this.laggard(goal);
        if (!method) break;
        if (this.opened !== goal.source) await engine.openForRivals(goal.source);
        this.opened = goal.source;
        const records = await engine.approachRival(method, goal.passes);
        if (this.goal?.source === goal.source) this.records.set(method, records);
        this.changed();
      }
    } catch (error) {
      this.opened = undefined;
      this.failed(error);
    }
    this.working = false;
  }
}
