// An option is checked before reading, and afterwards against what the file turned out to be.
import { FormatError, warned, warning } from "./common/errors";
import type { ReadOptions, ReadProblem, Source } from "./common/types";

type Option = keyof ReadOptions;

/** What held the problem. */
export type Container = "string" | "text" | "workbook" | "npy";

/** The formats that each layout may come out as. */
const LAYOUTS: Record<NonNullable<ReadOptions["layout"]>, Source["format"][]> = {
  long: ["long"],
  triples: ["long"],
  stacked: ["stacked", "nested", "npy"],
  benchmark: ["benchmark", "balas-saltzman", "crama-spieksma"],
  bare: ["benchmark", "balas-saltzman"],
  "crama-spieksma": ["crama-spieksma"],
};

const isString = (value: unknown): boolean => typeof value === "string";
const isStrings = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every(isString);

const VALID: { [Name in Option]?: (value: unknown) => boolean } = {
  name: isString,
  maximize: (value) => typeof value === "boolean",
  decimal: (value) => value === "." || value === ",",
  delimiter: (value) => typeof value === "string" && /^[^"\r\n]$/.test(value),
  layout: (value) => Object.hasOwn(LAYOUTS, String(value)),
  indexColumns: Array.isArray,
  nameColumns: (value) => value === 0 || value === 1 || value === 2,
  rowsPerLayer: (value) => Number.isInteger(value) && Number(value) > 0,
  forbid: isStrings,
  merge: isStrings,
  omit: isStrings,
  axes: (value) => isStrings(value) && value.length === 3,
  pairs: isString,
  field: isString,
};

export function checkOptions(options: ReadOptions): void {
  for (const [option, isValid] of Object.entries(VALID)) {
    const value = options[option as Option];
    if (value === undefined || isValid(value)) continue;
    throw new FormatError("badOption", { option, text: String(value) });
  }
}

/**
 * An option that does not apply only warns, since a program may give the same ones for every file.
 * It is refused if it asks for another kind of problem, or is a choice on trial: not among `own`.
 */
export function checkApplied(
  problem: ReadProblem,
  options: ReadOptions,
  own: ReadOptions,
  container: Container,
): ReadProblem {
  const { format, field, skipped, costColumn, indexColumns } = problem.source;
  const isTable = format === "long" || format === "stacked";
  const isArray = format === "nested" || format === "npy" || format === "axial3";
  const placing: { [Name in Option]?: boolean } = {
    layout: options.layout && LAYOUTS[options.layout].includes(format),
    header: !options.header || isTable || format === "crama-spieksma" || !!skipped,
    costColumn: costColumn === options.costColumn,
    indexColumns: `${indexColumns}` === `${options.indexColumns}`,
    nameColumns: format === "stacked" || options.nameColumns === 0,
    rowsPerLayer: problem.shape[1] === options.rowsPerLayer,
    pairs: format === "crama-spieksma",
    field: field === options.field,
    sheet: container === "workbook",
  };
  const spelling: { [Name in Option]?: boolean } = {
    encoding: container === "text",
    delimiter: container !== "workbook" && !isArray,
    decimal: !isArray,
    fillDown: !options.fillDown || isTable,
    mergeSimilar: !options.mergeSimilar || isTable,
  };
  const idle = (applies: typeof placing) =>
    (Object.keys(applies) as Option[])
      .filter((option) => options[option] !== undefined && !applies[option])
      .map((option) => ({ option, text: String(options[option]) }));
  const unused = idle(placing);
  const refused = unused.find(
    ({ option, text }) =>
      options[option] !== own[option] ||
      /^(?:pairs|field|layout crama|layout triples)/.test(`${option} ${text}`),
  );
  if (refused) throw new FormatError("badOption.unused", refused);
  return warned(
    problem,
    ...[...unused, ...idle(spelling)].map((params) => warning("unusedOption", params)),
  );
}
