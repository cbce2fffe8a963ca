import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { families } from "../../dist/axial3.js";
import { median, ms, printTable, ratio, recordAfter, time } from "./measure.mjs";

const jobs = [
  ["adaptive", "uniform", 100, 1, 100],
  ["adaptive", "clique", 100, 1, 100],
  ["solve", "uniform", 100, 1, 100],
  ["solve", "uniform", 30, 0, 9999],
  ["solve", "clique", 30, 1, 100],
  ["solve", "geometric", 66, 1, 100],
];

export function benchNative(axial) {
  const rows = jobs.map(([job, family, n, min, max]) => {
    const words = [job, families.indexOf(family), n, 1, min, max].map(String);
    const problem = axial.generate({ family, n, seed: 1, min, max });
    const work = () =>
      job === "solve"
        ? axial.solve(problem, { timeLimit: 60 }).cost
        : recordAfter(axial, problem, {}, 100);
    // In turns, so that a slow spell of the machine falls on both sides.
    const turns = Array.from({ length: 7 }, () => {
      const [answer, milliseconds] = `${execFileSync("build/native/tests/native_bench", words)}`
        .split(" ")
        .map(Number);
      const inWasm = time(work, 5, 200);
      assert.equal(inWasm.result, answer);
      return [milliseconds, inWasm.milliseconds];
    });
    const [native, wasm] = [0, 1].map((which) => median(turns.map((times) => times[which])));
    const name = `${job === "solve" ? "Solve" : "100 iterations,"} ${family} ${min}..${max}, n = ${n}`;
    return [name, ms(native), ms(wasm), ratio(wasm / native)];
  });
  printTable("Wasm against the native build", ["Work", "Native", "Wasm", "Slower by"], rows);
}
