// The fields of axial3's own JSON, checked alike when it is written and when it is read.
import { FormatError } from "./errors";

/** A file takes the later version only where an axial3 that knows the first would misread it. */
export const VERSIONS = { plain: 1, withConditions: 2 };

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isStrings(value: unknown, length: number): boolean {
  return Array.isArray(value) && value.length === length && value.every(isString);
}

function isString(value: unknown): boolean {
  return typeof value === "string";
}

/** The optional fields that are present, once each is known to fit the shape. */
export function optionalFields(data: object, shape: readonly number[]): Record<string, unknown> {
  const checks: Record<string, (value: unknown) => boolean> = {
    name: isString,
    maximize: (value) => typeof value === "boolean",
    axes: (value) => isStrings(value, 3),
    labels: (value) =>
      Array.isArray(value) &&
      value.length === 3 &&
      shape.every((size, axis) => isStrings(value[axis], size)),
    scene: (value) => isRecord(value) && Object.values(value).every(isString),
  };
  const fields: Record<string, unknown> = {};
  for (const [field, fits] of Object.entries(checks)) {
    const value: unknown = Reflect.get(data, field);
    if (value === undefined || value === null) continue;
    if (!fits(value)) throw new FormatError("badField", { field });
    fields[field] = value;
  }
  return fields;
}
