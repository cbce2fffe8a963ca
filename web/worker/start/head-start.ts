import { type Launch, launchWorker, workerUrl } from "./launch";

export interface HeadStart {
  engine: string;
  wasm: string;
  launch?: Launch;
}

/**
 * Runs in a script of its own at the top of index.html, so that the first engine compiles the wasm
 * and starts on another thread while the browser reads the rest of the page.
 */
export default function headStart(engine: string, wasm: string): HeadStart {
  return { engine, wasm, launch: launchWorker(workerUrl(engine, undefined, wasm)) };
}
