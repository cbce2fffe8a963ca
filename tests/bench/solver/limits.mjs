import { load } from "../../../dist/axial3.js";
import { ms, printTable, ratio, timeOnce } from "../measure.mjs";
import { clique, generate, geometric, product, wide } from "./instances.mjs";

// Each case has a core of its own, whose memory has known nothing but this search.
export async function timeAndMemory({ axial, quick }) {
  const seconds = quick ? 0.5 : 2;
  const slice = 0.02;
  const cases = [
    [wide, [216, 216, 216]],
    [product, [216, 216, 216]],
    [clique, [256, 256, 256]],
    [product, [100, 400, 400]],
    [geometric, [50, 50, 6700]],
    [clique, [16, 1000, 1000]],
    [clique, [2, 2, 4_000_000]],
    [wide, [1, 4096, 4096]],
  ];
  const rows = [];
  for (const [kind, shape] of quick ? cases.slice(0, 1) : cases) {
    const problem = generate(axial, kind, { shape, seed: 1 });
    const core = await load();
    const { result: solver, milliseconds: loading } = timeOnce(() => core.solver(problem));
    const whole = timeOnce(() => solver.advance(seconds / 10));
    const slices = [];
    let { status } = whole.result;
    while (status !== "optimal" && slices.length < seconds / slice) {
      const { result, milliseconds } = timeOnce(() => solver.advance(slice));
      slices.push(milliseconds);
      status = result.status;
    }
    solver.dispose();
    rows.push([
      `${kind.name}, ${shape.join("×")}`,
      ms(loading),
      `${ms(whole.milliseconds)}${whole.result.status === "optimal" ? ", proved" : ""}`,
      slices.length > 0 ? ms(Math.max(...slices)) : "",
      ratio(1 + core.memoryBytes() / problem.costs.byteLength),
    ]);
  }
  printTable(
    "Keeping to time and memory",
    [
      "Instance",
      "Loading",
      `A limit of ${100 * seconds} ms`,
      `Longest ${1000 * slice} ms slice in the next ${seconds} s`,
      "Peak memory with JavaScript's copy, over the costs as doubles",
    ],
    rows,
  );
}
