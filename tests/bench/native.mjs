import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { families } from "../../dist/axial3.js";
import { ms, printTable, ratio, recordAfter, time } from "./measure.mjs";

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
    const [answer, native] = `${execFileSync("build/native/tests/native_bench", words)}`
      .split(" ")
      .map(Number);
    const problem = axial.generate({ family, n, seed: 1, min, max });
    const wasm = time(
      () =>
        job === "solve"
          ? axial.solve(problem, { timeLimit: 60 }).cost
          : recordAfter(axial, problem, {}, 100),
      5,
    );
    assert.equal(wasm.result, answer);
    const name = `${job === "solve" ? "Solve" : "100 iterations,"} ${family} ${min}..${max}, n = ${n}`;
    return [name, ms(native), ms(wasm.milliseconds), ratio(wasm.milliseconds / native)];
  });
  printTable("Wasm against the native build", ["Work", "Native", "Wasm", "Slower by"], rows);
}
