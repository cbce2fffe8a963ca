import { checkChoice, checkObject, checkShape, checkWhole } from "../problem/checks";
import { limits } from "../problem/problem";
import type { CoreRecipe } from "./core";
import { families, type Recipe } from "./types";

export function checkRecipe(recipe: Recipe): CoreRecipe {
  const { family = "uniform", n, shape, seed = 1, min, max } = checkObject("The recipe", recipe);
  if (n !== undefined && shape !== undefined) throw new Error("Give n or shape, not both");
  const end = (name: string, value?: number) =>
    value === undefined ? value : checkWhole(name, value, -1e9, 1e9);
  return {
    family: checkChoice("family", family, families),
    shape: checkShape(shape ?? Array(3).fill(checkWhole("n", n, 1, limits.cells))),
    seed: checkWhole("seed", seed, 0, Number.MAX_SAFE_INTEGER),
    min: end("min", min),
    max: end("max", max),
  };
}
