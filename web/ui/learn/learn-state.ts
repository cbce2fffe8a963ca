import type { EngineClient } from "../../worker/client";

/** The lesson's state. Its problems are tiny, so it borrows an engine while the demo has one. */
export class LearnState {
  constructor(readonly engine: () => EngineClient["ready"] | undefined) {}
}
