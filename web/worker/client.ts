import { type Remote, wrap } from "comlink";
import type { Engine } from "./engine";
import type createFiles from "./files";
import type { Files } from "./files";
import type serve from "./main";
import { instantChannel } from "./start/instant-channel";
import { type Launch, launchWorker, workerUrl } from "./start/launch";
import { once, programs, programText } from "./start/payload";
import { compilePacked, type Failure, type Outcome } from "./start/wasm";

export class StartError extends Error {
  constructor(readonly reason: NonNullable<Failure["code"]>) {
    super(reason);
  }
}

const early = axial3Payload.early?.launch;
/** The wasm is compiled once, for all engines of all elements. */
export const compiling = once(
  async () => (await early?.started) ?? compilePacked(axial3Payload.packed.wasm),
);
const engineUrl = once(() => workerUrl(programText("engine")));
const filesUrl = once(() => workerUrl(programText("engine"), programText("files")));
/** The others wait for its module, so it is not stopped before it has sent that. */
let unclaimed = early && { ...early, stop: () => void early.started.then(early.stop) };
let workersForbidden = false;

/** While `on`, a new engine runs on the main thread and answers within the task that asks. */
export const haste = { on: false };

/** Gives an engine the module, and waits for its first word. */
async function supply(
  give: (compiled: WebAssembly.Module) => Launch["started"],
): Launch["started"] {
  const { compiled, failure } = await compiling();
  return compiled ? give(compiled) : { failure };
}

function launchInWorker(withFiles: boolean): Launch | undefined {
  if (workersForbidden || haste.on) return undefined;
  const running = withFiles ? undefined : unclaimed;
  if (running) {
    unclaimed = undefined;
    return running;
  }
  // The worker is asked for first, so that it comes up while the wasm is compiled.
  const launch = launchWorker(withFiles ? filesUrl() : engineUrl());
  if (!launch) return undefined;
  const started = supply((compiled) => {
    launch.port.postMessage(compiled);
    return launch.started;
  });
  return { ...launch, started: started.catch(() => undefined) };
}

function launchHere(withFiles: boolean): Launch {
  const { port1: port, port2 } = haste.on ? instantChannel() : new MessageChannel();
  const started = supply((compiled) => {
    const { engine, files } = programs();
    const extension = withFiles ? (files() as typeof createFiles) : undefined;
    void (engine() as typeof serve)(port2, compiled, extension);
    return new Promise<Outcome>((resolve) => {
      const heard = (event: Event) => resolve((event as MessageEvent).data);
      port.addEventListener("message", heard, { once: true });
      port.start();
    });
  });
  return { port, started, stop: () => port.close() };
}

/** One copy of the core: in a worker, or on the main thread where the host forbids workers. */
export class EngineClient<Calls = Engine> {
  readonly ready: Promise<Remote<Calls>>;
  private launch?: Launch;
  private stopped = false;

  constructor(withFiles = false) {
    this.ready = this.start(withFiles);
  }

  /** Frees the engine at once. Calls in flight are never answered. */
  stop(): void {
    this.stopped = true;
    this.launch?.stop();
  }

  private async start(withFiles: boolean): Promise<Remote<Calls>> {
    this.launch = launchInWorker(withFiles);
    let outcome = await this.launch?.started;
    if (!outcome && !this.stopped) {
      workersForbidden ||= !haste.on;
      this.launch?.stop();
      this.launch = launchHere(withFiles);
      outcome = await this.launch.started;
    }
    if (this.stopped || !outcome || !this.launch) return new Promise(() => {});
    const { failure } = outcome;
    if (!failure) return wrap<Calls>(this.launch.port);
    this.stop();
    throw failure.code ? new StartError(failure.code) : new Error(failure.message);
  }
}

/** An engine for reading and writing files. */
export class FileClient extends EngineClient<Files> {
  constructor() {
    super(true);
  }
}
