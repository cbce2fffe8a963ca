import type { Endpoint } from "comlink";
import type { Outcome } from "./wasm";

/** An engine on its way. */
export interface Launch {
  port: Endpoint;
  /** Undefined if it turns out that an engine cannot run where this one was put. */
  started: Promise<Outcome | undefined>;
  stop(): void;
}

/** The address of a worker that runs these programs. Without `wasm` it waits to be sent the module. */
export function workerUrl(engine: string, files = "() => {}", wasm = ""): string {
  const serve = `(wasm) => (${engine})()(self, wasm, (${files})())`;
  const text = wasm
    ? `(${serve})("${wasm}")`
    : `onmessageerror = () => postMessage(undefined);
      addEventListener("message", ({ data }) => (${serve})(data), { once: true })`;
  return URL.createObjectURL(new Blob([text], { type: "text/javascript" }));
}

export function launchWorker(url: string): Launch | undefined {
  try {
    const port = new Worker(url);
    const started: Launch["started"] = new Promise((resolve) => {
      port.onmessage = ({ data }) => resolve(data);
      port.onerror = port.onmessageerror = () => resolve(undefined);
    });
    return { port, started, stop: () => port.terminate() };
  } catch {
    return undefined;
  }
}
