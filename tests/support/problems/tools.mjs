// What the seeded generators are built from.

export function tools(seed) {
  let state = seed >>> 0;
  const uniform = () => {
    state = (state + 0x6d2b79f5) >>> 0;
    let t = Math.imul(state ^ (state >>> 15), 1 | state);
    t = (t + Math.imul(t ^ (t >>> 7), 61 | t)) ^ t;
    return ((t ^ (t >>> 14)) >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(uniform() * (high - low + 1));
  return { uniform, between };
}
export const list = (n, make) => Array.from({ length: n }, (_, i) => make(i));
export const table = (a, b, make) => list(a, () => list(b, make));
export const block = (a, b, c, make) => list(a, () => table(b, c, make));
export const three = (n, make) => table(3, n, make);
export function problem(shape, cost, maximize = false) {
  const [a, b, c] = shape;
  const costs = Float64Array.from({ length: a * b * c }, (_, x) =>
    cost(Math.floor(x / b / c), Math.floor(x / c) % b, x % c),
  );
  return { shape, costs, maximize };
}
export const cube = (n, cost, maximize) => problem([n, n, n], cost, maximize);
