import type { AxisUses, DenseProblem, Shape } from "../../problem/problem";
import type { Language } from "./language";

/** Those without `uses`, which the adaptive algorithm can take too. */
export const plainExampleNames = ["timetable", "crew", "sensors"] as const;
// No name may be an older one with a hyphen after it: an older copy would open that one.
export const exampleNames = [...plainExampleNames, "placements", "tracking"] as const;
export type ExampleName = (typeof exampleNames)[number];

const x = Infinity;

/** Every detection is explained once. The last member, "missed", may stand in any number of times. */
function detections(count: number): AxisUses {
  const once = Array<number>(count).fill(1);
  return { min: [...once, 0], max: [...once, Infinity] };
}

// Made-up data, one layer to a group of lines. Links name these examples, so the numbers must stay.
// biome-ignore format: the layout shows the layers
const examples: Record<ExampleName, { shape: Shape; costs: number[]; uses?: AxisUses[] }> = {
  timetable: {
    shape: [4, 4, 4],
    costs: [
      1, 3, 6, 9,   7, 8, 9, 12,   4, 2, 5, 8,   9, 9, 11, 14,
      9, 8, 10, 13,   2, 2, 4, 7,   8, 7, 9, 11,   12, 10, 12, 15,
      6, 3, 2, 5,   11, 9, 8, 10,   7, 5, 5, 6,   10, 7, 4, 6,
      3, 6, 12, 18,   13, 14, 17, 20,   9, 10, 15, 19,   5, 8, 14, 19,
    ],
  },
  crew: {
    shape: [5, 5, 5],
    costs: [
      32, 35, x, 41, x,   38, 31, x, 44, x,   x, x, x, x, x,   45, 42, 39, x, x,   36, x, 47, 40, x,
      x, 44, 52, x, 49,   41, 37, 48, x, 55,   50, x, 43, x, 46,   x, x, x, x, x,   47, 45, x, x, 58,
      28, x, 34, 30, 39,   x, x, x, x, x,   33, 36, 29, 38, x,   x, 40, 35, 31, 37,   42, 34, x, 36, 33,
      x, x, x, x, x,   57, 52, x, 63, 71,   x, 66, 59, 74, 68,   61, x, 70, 65, x,   54, 58, 77, x, 69,
      48, 51, x, x, 83,   46, 49, 78, x, x,   x, 72, x, 80, 75,   67, x, x, 86, 79,   x, x, x, x, x,
    ],
  },
  sensors: {
    shape: [3, 4, 5],
    costs: [
      2.1, 1.4, 8.8, 12.5, 6.3,   1.9, 1.2, 9.1, 12.9, 6.8,   9.4, 9.0, 8.7, 14.2, 11.5,   6.6, 6.1, 10.3, 13.4, 5.2,
      4.8, 2.6, 8.1, 11.7, 7.4,   4.1, 1.3, 7.9, 11.2, 7.0,   9.9, 8.2, 7.6, 12.8, 11.9,   8.5, 7.3, 10.1, 12.6, 6.9,
      10.2, 9.3, 8.4, 13.1, 12.0,   9.8, 8.6, 8.0, 12.4, 11.6,   9.5, 8.1, 1.7, 7.2, 11.3,   12.7, 11.8, 10.6, 14.9, 10.9,
    ],
  },
  placements: {
    shape: [5, 5, 3],
    uses: [{ min: 1, max: 1 }, { min: 0, max: 1 }, { min: 0, max: [2, 2, 1] }],
    costs: [
      35, 60, 75,   50, 45, 80,   70, 85, 55,   40, 65, x,   65, 55, 70,
      55, 70, 40,   75, 60, 45,   80, 90, 25,   60, 75, x,   85, 65, 35,
      45, 50, 85,   60, 30, 90,   x, x, x,   50, 55, x,   70, 40, 75,
      30, 75, 65,   45, 65, 70,   65, 95, 45,   25, 80, x,   60, 70, 60,
      65, 55, 50,   80, 40, 55,   90, 75, 30,   70, 60, x,   95, 45, 40,
    ],
  },
  tracking: {
    shape: [4, 3, 4],
    uses: [detections(3), detections(2), detections(3)],
    costs: [
      -9.2, -2.1, x, -4.4,   -1.5, 0.8, x, 0.6,   -4.9, 0.3, x, 1,
      -2.6, -3.3, x, -0.7,   0.4, -3.8, 1.9, -1.2,   0.2, -5.6, 2.4, 1,
      x, x, x, x,   x, -1.1, -2.7, -5.1,   x, 1.7, 0.9, 1,
      -3.9, 0.5, x, 1,   1.4, -1.6, 0.7, 1,   1, 1, 1, x,
    ],
  },
};

export function example(name: ExampleName, { text }: Language): DenseProblem {
  const list = (part: "axes" | "layers" | "rows" | "columns") =>
    text(`example.${name}.${part}`).split("|");
  return {
    ...examples[name],
    costs: Float64Array.from(examples[name].costs),
    name: text(`example.${name}`),
    axes: list("axes"),
    labels: [list("layers"), list("rows"), list("columns")],
  };
}
