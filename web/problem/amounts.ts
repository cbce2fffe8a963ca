// Costs and totals as a person reads them.
import type { Samples } from "./problem";

/** b − a, without the noise that adding fractions leaves in the last digits of a and b. */
export function difference(a: number, b: number): number {
  const gap = b - a;
  if (Number.isInteger(gap)) return gap;
  const digits = 13 + Math.floor(Math.log10(Math.abs(gap) / Math.max(Math.abs(a), Math.abs(b))));
  return digits > 0 ? Number(gap.toPrecision(digits)) : 0;
}

/** The decimals that pad an amount to match the first costs: 2 for money. 0 where it would round. */
export function padding(costs: Samples): (amount: number) => number {
  const first = [...costs.slice(0, 1000)].filter(Number.isFinite);
  const fits = (amount: number, decimals: number) =>
    Math.abs(amount) < 1e12 && difference(amount, Number(amount.toFixed(decimals))) === 0;
  const usual = [0, 1, 2, 3, 4].find((decimals) => first.every((cost) => fits(cost, decimals)));
  return (amount) => (usual && fits(amount, usual) ? usual : 0);
}
