/** Compiled here, so that a refusal (by a Content-Security-Policy) is one plain rejection. */
export async function compile(wasm: BufferSource): Promise<WebAssembly.Module> {
  try {
    return await WebAssembly.compile(wasm);
  } catch (error) {
    if (globalThis.WebAssembly?.validate(wasm)) throw error;
    const needs = "WebAssembly with SIMD and exceptions (Chrome 95, Firefox 100, Safari 17)";
    throw Object.assign(new Error(`axial3 needs ${needs}`), { code: "oldBrowser" });
  }
}
