export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function timeOnce(work) {
  const started = performance.now();
  const result = work();
  return { milliseconds: performance.now() - started, result };
}

// The median of several runs. The warm-up is long enough for the browser's optimiser to finish.
export function time(work, runs, warmUpMilliseconds = 500) {
  const started = performance.now();
  let result = work();
  while (performance.now() - started < warmUpMilliseconds) result = work();
  return {
    milliseconds: median(Array.from({ length: runs }, () => timeOnce(work).milliseconds)),
    result,
  };
}

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(" | ")} |`;
  console.log(
    [`${title}\n`, line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line), ""].join(
      "\n",
    ),
  );
}

export const ratio = (value) => `${value.toFixed(value < 10 ? 2 : value < 100 ? 1 : 0)}×`;
export const ms = (value) => `${value.toFixed(value < 1 ? 3 : value < 100 ? 1 : 0)} ms`;

export function recordAfter(axial, problem, options, iterations) {
  const run = axial.adaptive(problem, options);
  const { record } = run.advance(iterations);
  run.dispose();
  return record;
}
