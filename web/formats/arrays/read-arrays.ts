// JSON, code and print-outs all come down to a list of arrays. This picks the problem among them.
import { type Grid, readGrids } from "../cells/grid";
import { countFromOne, usefulLabels } from "../cells/names";
import { COST } from "../cells/words";
import { notThreeAxes, toShape } from "../common/checks";
import { attempt, FormatError, orThrow, warned, warning } from "../common/errors";
import { isRecord } from "../common/json-fields";
import type { ReadOptions, ReadProblem } from "../common/types";
import { layersOrPairwise, orPairwise } from "../tables/layouts/pairwise";
import { readTable } from "../tables/read-table";
import { textTable } from "../text/delimited";
import { findLiterals, refuseUnreadCode } from "./code";
import { nesting, parseJson, readProblem } from "./json";
import { withConditions, withConditionsAround } from "./json-conditions";
import { search } from "./json-search";
import { findPrinted, plainPages } from "./printed";
import { readRecords, recordEvidence } from "./records";

const MOST_CHOICES = 8;
/** An object, a list of objects or of rows with names, or one flat list; unlike "[Draft] costs". */
const JSON_START =
  /^\s*(?:\/\/[^\n]*\n\s*)*(?:\{\s*["'}]|\[\s*(?:[\]{"]|\[[^[\]']*"|\[\s*\[[^[\]]*\]\s*,\s*[-\d]|[-\d][^\s;,\]]*\s*[,\]][^;[]*$))/;

/** The numbers in a page's name, such as C(:,:,2) or ", , 2"; none for any other matrix. */
function pageIndices({ name }: Grid): string[] {
  if (name.startsWith(", , ")) return name.slice(4).split(", ");
  return /[([][\d, ]*:[\d, ]*:[:\d, ]*[)\]]$/.exec(name)?.[0].match(/\d+/g) ?? [];
}

/** Matrices as the layers of one problem. */
function stack(pages: Grid[], options: ReadOptions, layers: string[]): ReadProblem {
  const [first] = pages;
  const sides = ({ shape }: Grid): number[] => (shape.length === 1 ? [1, ...shape] : shape);
  const shape = toShape([pages.length, ...sides(first)]);
  const seen = new Set<string>();
  for (const [at, page] of pages.entries()) {
    const { line } = page;
    const [rows, columns] = sides(page);
    if (rows !== shape[1])
      throw new FormatError("layerHeight", { line, found: rows, expected: shape[1] });
    if (columns !== shape[2])
      throw new FormatError("raggedRow", { line, found: columns, expected: shape[2] });
    const known = first.labels?.flat() ?? [];
    page.labels?.flat().forEach((text = "", place) => {
      const other = known[place] ?? "";
      if (text !== other) throw new FormatError("unknownName", { line, text, other });
    });
    if (seen.has(layers[at])) throw new FormatError("duplicateName", { line, text: page.name });
    seen.add(layers[at]);
  }
  const { costs, understood } = readGrids(pages, options, ",");
  const labels = usefulLabels([
    layers,
    ...[0, 1].map((side) => first.labels?.[side] ?? countFromOne(shape[side + 1])),
  ]);
  return { shape, costs, labels, source: { format: "stacked", ...understood } };
}

function readPages(pages: Grid[], options: ReadOptions): ReadProblem {
  const indices = pages.map(pageIndices);
  if (indices[0].length > 1) {
    const sizes = indices[0].map((_, axis) => new Set(indices.map((all) => all[axis])).size);
    throw notThreeAxes([...pages[0].shape, ...sizes]);
  }
  // Pages that are cut along different axes overlap.
  const cut = ({ name }: Grid): number => name.replace(/^[\w.]*| /g, "").search(/\d/);
  const odd = pages.find((page) => page.name[0] !== "," && cut(page) !== cut(pages[0]));
  if (odd) throw new FormatError("listSyntax", { line: odd.line, text: odd.name });
  const names = pages.map(({ name }, at) =>
    name.startsWith(",") ? indices[at][0].replace(/^.* = /, "") : name,
  );
  const problem = stack(pages, options, names);
  const numbers = indices.map(Number).sort((a, b) => a - b);
  const gap = pages[0].name.startsWith(",")
    ? -1
    : numbers.findIndex((number, at) => number !== at + Math.min(1, numbers[0]));
  const whole =
    gap < 0
      ? problem
      : warned(problem, warning("missingPage", { page: (numbers[gap - 1] ?? 0) + 1 }));
  return options.layout || options.pairs ? layersOrPairwise(whole, options) : whole;
}

/** The pages of each variable become one array. */
function joinPages(grids: Grid[]): Grid[] {
  const variables = new Map<string, Grid[]>();
  const others = grids.filter((grid) => {
    if (pageIndices(grid).length === 0) return true;
    const name = /^[\w.]*/.exec(grid.name)?.[0] ?? "";
    if (!variables.has(name)) variables.set(name, []);
    variables.get(name)?.push(grid);
    return false;
  });
  const joined = [...variables].map(([name, pages]) => ({
    ...pages[0],
    name,
    read: (options: ReadOptions) => readPages(pages, options),
  }));
  return [...joined, ...others];
}

function readOne(grid: Grid, options: ReadOptions): ReadProblem {
  if (grid.fault) throw grid.fault;
  if (grid.read) {
    const problem = grid.read(options);
    return problem.source.format === "nested" ? layersOrPairwise(problem, options) : problem;
  }
  if (grid.shape.length === 2) {
    const { layout, costColumn, indexColumns } = options;
    const asked =
      layout === "long" || layout === "triples" || (costColumn ?? indexColumns) !== undefined;
    if (asked || recordEvidence(grid) > 0) return readRecords(grid, options);
    const [rows, columns] = grid.shape;
    const asRows: ReadOptions[] =
      columns < 3 || (rows === columns && columns > 4)
        ? []
        : [{ layout: columns === 3 ? "triples" : "long" }];
    if (asRows.length === 0) throw notThreeAxes(grid.shape);
    throw new FormatError("notThreeAxes.rows", { size: grid.shape.join(", "), count: 2 }, asRows);
  }
  const shape = toShape(grid.shape);
  const { costs, understood } = readGrids([grid], { decimal: ".", ...options });
  return layersOrPairwise(
    { shape, costs, source: { format: "nested", warnings: understood.warnings } },
    options,
  );
}

/** `hasMore`: the file holds more than these arrays, so the user is told which was taken. */
function pick(found: Grid[], options: ReadOptions, hasMore = false): ReadProblem {
  const seen = new Set<string>();
  const grids = joinPages(found).map((grid, at) => {
    const name = seen.has(grid.name) && grid.name ? `${grid.name} (${at + 1})` : grid.name;
    seen.add(name);
    return { ...grid, name };
  });
  const take = (grid: Grid): ReadProblem => {
    const problem = readOne(grid, options);
    const field = grid.name || undefined;
    const noted = { ...problem, source: { ...problem.source, field } };
    const unasked = field && options.field === undefined && (hasMore || grids.length > 1);
    return unasked ? warned(noted, warning("field", { field })) : noted;
  };
  const chosen = grids.find(({ name }) => name === options.field);
  if (chosen || grids.length === 1) return take(chosen ?? grids[0]);

  const wholes = grids.filter(
    (grid) => !grid.fault && (grid.read || grid.shape.length > 2 || recordEvidence(grid) === 2),
  );
  const called = wholes.filter(({ name }) => COST.test(name.replace(/([a-z])([A-Z])/g, "$1 $2")));
  const likely = called.length === 1 ? called : wholes;
  const matrices = grids.filter(
    (grid) => grid.shape.length === 2 && !grid.read && recordEvidence(grid) === 0,
  );
  const askWhich = (among: Grid[], ...more: ReadOptions[]): FormatError =>
    new FormatError("ambiguousField", {}, [
      ...among.slice(0, MOST_CHOICES).map(({ name }) => ({ field: name })),
      ...more,
    ]);
  if (likely.length > 0 && !options.pairs) {
    if (likely.length > 1) throw askWhich(likely);
    return take(likely[0]);
  }
  return orPairwise(
    matrices,
    options,
    () => {
      const fault = grids.find((grid) => grid.fault)?.fault;
      if (fault) throw fault;
      if (matrices.length < 2) throw askWhich(grids);
      if (options.layout !== "stacked") throw askWhich([], { layout: "stacked" });
      return stack(
        matrices,
        options,
        matrices.map(({ name }, at) => name || `${at + 1}`),
      );
    },
    ",",
  );
}

function readJson(text: string, options: ReadOptions): ReadProblem {
  const data = parseJson(text);
  if (isRecord(data) && data.format === "axial3")
    return withConditions(readProblem(data, options), data);
  const grids = search(data);
  if (grids.length === 0) {
    if (Array.isArray(data)) throw notThreeAxes(nesting(data));
    return withConditionsAround(readProblem(Object(data), options), [Object(data)]);
  }
  // An object with its costs at the top has had all its fields read.
  const isPlain = grids[0].read && !/[.[]/.test(grids[0].name);
  const outcome = attempt(() => pick(grids, options, !isPlain));
  // Of arrays that nothing tells apart, that one is the likeliest.
  const { name: field } = grids[0];
  const problem =
    isPlain && outcome instanceof FormatError && outcome.code === "ambiguousField"
      ? warned(
          pick(grids, { ...options, field }),
          warning("field", { field }, outcome.choices?.slice(1)),
        )
      : orThrow(outcome);
  // Tables of pairwise costs are no one field.
  const taken = grids.filter(({ name }) => name === (problem.source.field ?? name));
  const around = [...new Set(taken.flatMap((grid) => grid.around ?? []))];
  const maximize = around.some((each) => each.maximize === true) || problem.maximize;
  return withConditionsAround({ ...problem, maximize }, around);
}

/** The problem in JSON, code or a print-out, or nothing if the text is none of these. */
export function readArrayText(text: string, options: ReadOptions): ReadProblem | undefined {
  if (JSON_START.test(text.slice(0, 2 ** 14))) return readJson(text, options);
  const code = findLiterals(text);
  if (code.grids.length > 0)
    return warned(pick(code.grids, options, code.hasMore), ...code.warnings);
  refuseUnreadCode(text);
  // Matrices typed under such captions may have names, totals and notes, as any table may.
  const pages = plainPages(text);
  const { delimiter, header, nameColumns, rowsPerLayer } = options;
  const asTable = (): ReadProblem => readTable(textTable(pages?.table ?? text, delimiter), options);
  if (pages?.isTyped) return asTable();
  const printed = attempt(() => {
    const { grids, isScaled } = findPrinted(text);
    const problem = grids.length > 0 ? pick(grids, options) : undefined;
    return problem && isScaled ? warned(problem, warning("rounded")) : problem;
  });
  const mayBeTable =
    (delimiter ?? header ?? nameColumns ?? rowsPerLayer) !== undefined ||
    (printed instanceof FormatError &&
      /^(?:ragged|layer|notANumber|unknownName)/.test(printed.code));
  const table = pages && mayBeTable && attempt(asTable);
  return table && !(table instanceof FormatError) ? table : orThrow(printed);
}
