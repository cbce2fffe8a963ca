import { EngineClient } from "../../worker/client";

/** The lesson's state: an engine, started when a figure first needs one. */
export class LearnState {
  private client?: EngineClient;

  get engine(): EngineClient["ready"] {
    this.client ??= new EngineClient();
    return this.client.ready;
  }

  stop(): void {
    this.client?.stop();
    this.client = undefined;
  }
}
