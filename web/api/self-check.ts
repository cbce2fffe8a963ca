import type { Axial } from "./types";

/** Seven rows and columns reach both the blocks and the remainders of the vector loops. */
const known = { recipe: { n: 7, seed: 1 }, iteration: 3, cost: 120, sumOfScores: 1772.1212414 };

/**
 * Safari on iOS 16 takes wasm SIMD and then computes wrong numbers with it (emscripten-core/
 * emscripten, report 19619). No answer is better than those, so each core repeats a known trace.
 */
export function checkArithmetic(axial: Pick<Axial, "generate" | "adaptive">): void {
  if (repeatsKnownTrace(axial)) return;
  const message = "This browser's WebAssembly computes wrong numbers. Update it, or use another.";
  throw Object.assign(new Error(message), { code: "wrongArithmetic" });
}

function repeatsKnownTrace(axial: Pick<Axial, "generate" | "adaptive">): boolean {
  try {
    const run = axial.adaptive(axial.generate(known.recipe));
    const { cost } = run.advance(known.iteration);
    const sum = run.inspect(known.iteration, 0).scores.reduce((total, score) => total + score);
    run.dispose();
    return cost === known.cost && Math.abs(sum - known.sumOfScores) < 1e-6;
  } catch {
    return false;
  }
}
