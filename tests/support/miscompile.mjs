// Stands in for an engine with faulty SIMD: every f64x2.mul becomes an f64x2.add. It refers to
// nothing outside itself, so that a page can run it.
export function miscompile() {
  const { compile } = WebAssembly;
  WebAssembly.compile = (given) => {
    const bytes = new Uint8Array(given);
    for (let at = 0; at < bytes.length; at++) {
      if (bytes[at] === 0xfd && bytes[at + 1] === 0xf2 && bytes[at + 2] === 1) bytes[at + 1] = 0xf0;
    }
    return compile(bytes);
  };
}
