import { checkObject, checkSeconds, checkWhole } from "../problem/checks";
import { limits } from "../problem/problem";
import { dispose, live, type TimelineHandle, unwrap } from "./core";
import type { Run, Step } from "./types";

export function wrapRun(handle: TimelineHandle): Run {
  const timeline = () => live(handle, "run");

  function seek(target: number, timeLimit = Infinity): Step {
    const started = performance.now();
    let steps = timeLimit === Infinity ? limits.iterations : 1;
    while (!unwrap(timeline().seek(target, steps))) {
      const spent = (performance.now() - started) / 1000;
      if (spent >= timeLimit) break;
      // Batches grow only early on, so that the last one overruns the limit by little.
      if (spent < timeLimit / 8) steps *= 2;
    }
    const { cost, triples } = unwrap(handle.current());
    return { iteration: handle.iteration(), cost, record: unwrap(handle.record()).cost, triples };
  }

  const advance = (count: number) =>
    seek(timeline().iteration() + checkWhole("The iteration count", count, 0, limits.iterations));

  return {
    step: () => advance(1),
    advance,
    stepLayer: () => unwrap(timeline().stepLayer()),
    seek(iteration, options = {}) {
      const { timeLimit = Infinity } = checkObject("The options", options);
      const target = checkWhole("iteration", iteration, 0, limits.iterations);
      return seek(target, checkSeconds("timeLimit", timeLimit));
    },
    inspect: (iteration, layer) =>
      unwrap(
        timeline().inspect(
          checkWhole("iteration", iteration, 1, limits.iterations),
          checkWhole("layer", layer, 0, limits.cells),
        ),
      ),
    best: () => unwrap(timeline().record()),
    history: () => unwrap(timeline().history()),
    dispose: () => dispose(handle),
  };
}
