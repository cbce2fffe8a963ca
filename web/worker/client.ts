import engine from "built:engine";
import { type Endpoint, type Remote, wrap } from "comlink";
import type { Engine, StartFailure } from "./engine";

export class StartError extends Error {
  constructor(readonly reason: StartFailure) {
    super(reason);
  }
}

let workerUrl: string | undefined;
let workersForbidden = false;

/** One copy of the core: in a worker, or on the main thread where the host forbids workers. */
export class EngineClient {
  readonly ready: Promise<Remote<Engine>> = this.start();
  private release?: () => void;
  private stopped?: boolean;

  /** Frees the engine at once. Calls in flight are never answered. */
  stop(): void {
    this.stopped = true;
    this.release?.();
  }

  private async start(): Promise<Remote<Engine>> {
    const worker = workersForbidden ? null : await this.startWorker().catch(() => null);
    if (this.stopped) return new Promise(() => {});
    workersForbidden = !worker;
    const remote = wrap<Engine>(worker ?? this.startHere());
    const failure = await remote.start();
    if (failure) throw new StartError(failure);
    return remote;
  }

  private startWorker(): Promise<Endpoint> {
    return new Promise((resolve, reject) => {
      workerUrl ??= URL.createObjectURL(
        new Blob([`(${engine})(self)`], { type: "text/javascript" }),
      );
      const worker = new Worker(workerUrl);
      this.release = () => worker.terminate();
      worker.addEventListener("message", () => resolve(worker), { once: true });
      worker.addEventListener("error", reject, { once: true });
    });
  }

  private startHere(): Endpoint {
    const { port1, port2 } = new MessageChannel();
    this.release = () => port1.close();
    engine(port2);
    return port1;
  }
}
