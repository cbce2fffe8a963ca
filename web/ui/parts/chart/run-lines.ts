import type { Language } from "../../state/language";
import type { Level, Series } from "./chart-spec";

export function runSeries(
  { text }: Language,
  costs: Float64Array,
  records: Float64Array,
): Series[] {
  return [
    { label: text("chart.cost"), kind: "points", colour: "soft", values: costs },
    { label: text("figure.record"), kind: "stairs", colour: "accent", values: records },
  ];
}

export function greedyLevel(label: string, value: number, side: Level["side"] = "above"): Level {
  return { label, value, side, colour: "greedy", dash: [8, 5] };
}
