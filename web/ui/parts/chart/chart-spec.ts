import type { Language } from "../../state/language";
import type { Palette } from "../../state/palette";

/** values[t − 1] belongs to iteration t; NaN is a gap. */
export interface Series {
  label: string;
  kind: "points" | "stairs" | "line" | "marks";
  colour: keyof Palette;
  dash?: number[];
  values: ArrayLike<number>;
  /** The ends of an interval around each value. */
  low?: ArrayLike<number>;
  high?: ArrayLike<number>;
}

/** A level line, or a band when it has a second value. */
export interface Level {
  label: string;
  colour: keyof Palette;
  dash: number[];
  value: number;
  to?: number;
  /** Which side of the line its label takes. */
  side: "above" | "below";
}

/** A chart as data, which both the screen and the exports draw. */
export interface ChartSpec {
  title: string;
  fileName: string;
  yLabel: string;
  iterations: number;
  series: Series[];
  levels: Level[];
}

export const lineWidths: Record<Series["kind"], number> = {
  points: 1.25,
  stairs: 3.5,
  line: 2.25,
  marks: 0,
};

/** Points are drawn while they have room not to run together. */
export const mostPoints = 150;

/** Holds every value and level, with room for the levels' labels. */
export function valueRange({ series, levels }: ChartSpec): [number, number] {
  let [low, high] = [Infinity, -Infinity];
  const lists = series.flatMap((line) => [line.values, line.low ?? [], line.high ?? []]);
  for (const list of [...lists, levels.flatMap(({ value, to }) => [value, to ?? value])]) {
    for (let place = 0; place < list.length; place++) {
      if (list[place] < low) low = list[place];
      if (list[place] > high) high = list[place];
    }
  }
  if (low > high) return [0, 1];
  const span = Math.max(high - low, Math.abs(high) * 1e-11) || 1;
  const margin = low === high ? Math.max(span, Math.abs(high) / 10) : span / 8;
  return [low - margin, high + margin];
}

/** Round values within a range, about `count` of them and at least `finest` apart. */
export function ticks(low: number, high: number, count: number, finest = 0): number[] {
  const rough = Math.max((high - low) / count, finest);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.min(Math.floor(high / step) - first + 1, 50);
  return Array.from({ length }, (_, place) => (first + place) * step);
}

export function iterationTicks(first: number, last: number, width: number): number[] {
  const round = ticks(first, last, Math.max(2, width / 80), 1);
  const roomForOne = first <= 1 && round.length > 1 && round[0] > 1;
  return roomForOne ? [1, ...round] : round;
}

export function tickText(language: Language, value: number): string {
  return language.number(value);
}
