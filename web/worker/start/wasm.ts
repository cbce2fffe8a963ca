import { compile } from "../../api/compile";
import { fromBase64 } from "./base64";

/** Why a core could not start. An error would lose its code on the way from a worker. */
export interface Failure {
  code?: "oldBrowser" | "wasmRefused" | "wrongArithmetic";
  message?: string;
}

/** What an engine first says, and what compiling gives: one of the two. */
export interface Outcome {
  compiled?: WebAssembly.Module;
  failure?: Failure;
}

export async function compilePacked(wasm: string): Promise<Outcome> {
  let bytes: ArrayBuffer;
  try {
    // The browser's own inflating is several times as fast as a script's.
    const deflated = new Response(fromBase64(wasm)).body as ReadableStream;
    const inflated = deflated.pipeThrough(new DecompressionStream("deflate-raw"));
    bytes = await new Response(inflated).arrayBuffer();
  } catch {
    return { failure: { code: "oldBrowser" } };
  }
  try {
    return { compiled: await compile(bytes) };
  } catch (error) {
    const old = (error as Failure).code === "oldBrowser";
    return { failure: { code: old ? "oldBrowser" : "wasmRefused" } };
  }
}
