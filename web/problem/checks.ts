// JavaScript's loose values are checked here, before a conversion to C++ could hide the mistake.

import { limits, type Problem, type Samples, type Shape } from "./problem";

function show(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value.slice(0, 40)) : String(value);
}

function refuse(name: string, expected: string, value: unknown): never {
  throw new Error(`${name} must be ${expected}, not ${show(value)}`);
}

export function checkObject<T>(name: string, value: T): T {
  return typeof value === "object" && value !== null ? value : refuse(name, "an object", value);
}

export function checkNumber(name: string, value: unknown): number {
  return typeof value === "number" ? value : refuse(name, "a number", value);
}

export function checkWhole(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= min && value <= max) {
    return value;
  }
  const [from, to] = [min, max].map((end) => end.toLocaleString("en-US"));
  return refuse(name, `a whole number from ${from} to ${to}`, value);
}

export function checkSeconds(name: string, value: unknown): number {
  return typeof value === "number" && value >= 0 ? value : refuse(name, "0 or more seconds", value);
}

/** Returns the position among the choices, which is the value of the C++ enum. */
export function checkChoice(name: string, value: unknown, choices: readonly string[]): number {
  const position = choices.indexOf(value as string);
  return position >= 0 ? position : refuse(name, `one of ${choices.join(", ")}`, value);
}

export function checkNumbers(name: string, values: Samples): Samples {
  if (ArrayBuffer.isView(values) && typeof values[0] !== "bigint" && "length" in values) {
    return values;
  }
  if (!Array.isArray(values)) refuse(name, "a Float64Array or an array of numbers", values);
  const wrong = values.findIndex((value) => typeof value !== "number");
  return wrong < 0 ? values : refuse(`${name}[${wrong}]`, "a number", values[wrong]);
}

export function checkShape(shape: unknown): Shape {
  if (!Array.isArray(shape) || shape.length !== 3)
    refuse("shape", "[layers, rows, columns]", shape);
  const length = (axis: number) => checkWhole(`shape[${axis}]`, shape[axis], 1, limits.cells);
  return [length(0), length(1), length(2)];
}

export function checkProblem(problem: Problem): [shape: Shape, costs: Samples, maximize: boolean] {
  const { shape, costs, maximize = false } = checkObject("The problem", problem);
  if (typeof maximize !== "boolean") refuse("maximize", "true or false", maximize);
  return [checkShape(shape), checkNumbers("costs", costs), maximize];
}
