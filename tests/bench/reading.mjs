// How the time and the memory of reading grow with the file. Each file is read in a process of its
// own, since a process reports only the highest memory that it has ever used.
import { execFileSync } from "node:child_process";
import {
  appendFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { npy } from "../api/formats/binary-files.mjs";

const THIS_FILE = fileURLToPath(import.meta.url);

function rowsOf(costs, n, k) {
  return Array.from({ length: n }, (_, i) => [
    ...costs.subarray((k * n + i) * n, (k * n + i + 1) * n),
  ]);
}

/** A writer of a text file from its opening, each layer's text and its ending. */
function byLayers(opening, layer, ending = "") {
  return (path, { shape: [n], costs }) => {
    writeFileSync(path, opening(n));
    for (let k = 0; k < n; k++) appendFileSync(path, layer(rowsOf(costs, n, k), k));
    appendFileSync(path, ending);
  };
}

const WRITERS = {
  "Benchmark text": byLayers(
    (n) => `3\n${n} ${n} ${n}\n`,
    (rows) => `${rows.flat().join("\n")}\n`,
  ),
  "Long CSV": byLayers(
    () => "k,i,j,cost\r\n",
    (rows, k) =>
      rows.flatMap((row, i) => row.map((cost, j) => `${k},${i},${j},${cost}\r\n`)).join(""),
  ),
  "Long CSV with a misspelt name, warned of and mended": byLayers(
    () => "k,i,j,cost\n",
    (rows, k) =>
      rows
        .flatMap((row, i) =>
          row.map((cost, j) => `${k + i + j === 0 ? "O" : k},${i},${j},${cost}\n`),
        )
        .join(""),
  ),
  "MATLAB print-out, wrapped": byLayers(
    () => "",
    (rows, k) => {
      const chunk = (from) =>
        `  Columns ${from + 1} through ${Math.min(from + 12, rows.length)}\n\n${rows.map((row) => row.slice(from, from + 12).join("  ")).join("\n")}\n\n`;
      return `C(:,:,${k + 1}) =\n\n${rows.map((_, at) => (at % 12 ? "" : chunk(at))).join("")}`;
    },
  ),
  "Stacked CSV": byLayers(
    () => "",
    (rows, k) => `k = ${k + 1}\n${rows.map((row) => row.join(";")).join("\n")}\n`,
  ),
  "Nested JSON": byLayers(
    () => "[",
    (rows, k) => (k > 0 ? "," : "") + JSON.stringify(rows),
    "]",
  ),
  "axial3 JSON": (path, problem, axial) =>
    writeFileSync(path, axial.write(problem, { format: "json" })),
  ".npy": (path, { shape, costs }) =>
    writeFileSync(path, npy({ descr: "<f8", shape, data: costs })),
};

/** Peak memory so far, in bytes. On Linux `maxRSS` would start from the parent's. */
function peakMemory() {
  if (process.platform !== "linux") return process.resourceUsage().maxRSS * 1024;
  return /VmHWM:\s*(\d+)/.exec(readFileSync("/proc/self/status", "utf8"))[1] * 1024;
}

async function measureHere(path) {
  const { load } = await import("../../dist/axial3.js");
  const axial = await load();
  const before = peakMemory();
  const bytes = readFileSync(path);
  // Processor time, which other work on the machine does not lengthen.
  const start = process.cpuUsage();
  const [first] = await axial.read(bytes);
  const mend = first.source.warnings?.find(({ choices }) => choices)?.choices[0];
  const [{ costs }] = mend ? await axial.read(bytes, mend) : [first];
  const { user, system } = process.cpuUsage(start);
  const seconds = (user + system) / 1e6;
  return { seconds, memory: peakMemory() - before, cells: costs.length };
}

export async function benchReading(axial, { quick = false } = {}) {
  const sizes = quick ? [40, 86] : [100, 216];
  const problems = sizes.map((n) => axial.generate({ family: "uniform", n, seed: 1 }));
  const folder = mkdtempSync(join(tmpdir(), "axial3-"));
  const path = join(folder, "problem");
  const [small, large] = sizes.map((n) => `${n}³`);
  console.log(
    `Reading, from ${small} to ${large} (${((sizes[1] / sizes[0]) ** 3).toFixed(1)} times the cells)\n`,
  );
  console.log(
    `| Format | File grows | Time grows | Memory grows | File, time and memory at ${large} |`,
  );
  console.log("|---|--:|--:|--:|--:|");
  try {
    for (const [format, write] of Object.entries(WRITERS)) {
      const [from, to] = problems.map((problem) => {
        write(path, problem, axial);
        const run = JSON.parse(execFileSync(process.execPath, [THIS_FILE, path]));
        if (run.cells !== problem.costs.length) throw new Error(`${format} was misread`);
        return { ...run, file: statSync(path).size };
      });
      const growth = ["file", "seconds", "memory"].map(
        (key) => `${(to[key] / from[key]).toFixed(1)}×`,
      );
      const megabytes = (bytes) => `${Math.round(bytes / 2 ** 20)} MB`;
      const absolute = [megabytes(to.file), `${to.seconds.toFixed(1)} s`, megabytes(to.memory)];
      console.log(`| ${format} | ${growth.join(" | ")} | ${absolute.join(", ")} |`);
    }
    console.log();
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (process.argv[1] === THIS_FILE) {
  console.log(JSON.stringify(await measureHere(process.argv[2])));
}
