import { type Endpoint, expose, transfer } from "comlink";
import { startAlgorithms } from "../api/algorithms";
import { createEngine } from "./engine";
import type createFiles from "./files";
import { compilePacked, type Failure, type Outcome } from "./start/wasm";

/**
 * Starts a core and answers for it at `port`: a worker's own scope or, where workers are forbidden,
 * a port on the main thread. Its first message is the outcome, with the module if it was made here.
 */
export default async function serve(
  port: Endpoint,
  wasm: WebAssembly.Module | string,
  files?: typeof createFiles,
): Promise<void> {
  const outcome: Outcome = typeof wasm === "string" ? await compilePacked(wasm) : {};
  try {
    if (!outcome.failure) {
      const axial = await startAlgorithms(outcome.compiled ?? wasm);
      expose({ ...createEngine(axial), ...files?.(axial, transfer) }, port);
    }
  } catch (error) {
    const { code, message } = error as Failure;
    outcome.failure = { code, message };
  }
  try {
    port.postMessage(outcome);
  } catch {
    // A module that cannot leave its thread is of no use to the others.
    port.postMessage(undefined);
  }
}
