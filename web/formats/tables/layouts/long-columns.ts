// Which columns of a long table name the triple, and which is the cost.

import { type Line, parseNumber } from "../../cells/cell";
import { type Column, type Combination, combine, profile, triplesOf } from "../../cells/profile";
import { filled, keep, type Row, rowText, type Table } from "../../cells/table";
import { COST, EXTRA, INDEX, isOwnHeader, MEASURE, TOTAL, YES_OR_NO } from "../../cells/words";
import { FormatError, warning } from "../../common/errors";
import type { ReadOptions, Warning } from "../../common/types";
import { type Heading, WIDEST } from "./long-header";

export interface Roles {
  indexColumns: number[];
  costColumn: number;
  costCandidates: number[];
  /** A shorter row has lost a cell; it is not just one without notes at its end. */
  shortestRow: number;
  warnings: Warning[];
}

const SAMPLE_ROWS = 5000;
const MOST_INDEX_CANDIDATES = 10;
const MOST_CHOICES = 6;
const ONE_WORD = /^\p{L}+$/u;

/** Records from all over the table: at its head, a sorted column looks constant. */
export function sample(table: Table, { start, header, names }: Heading, headWillDo = false): Row[] {
  let rows = table.head.slice(start);
  if (!table.whole && !headWillDo) {
    const reservoir: Row[] = [];
    let seen = -start;
    let random = 1;
    table.scan((row) => {
      if (seen++ < 0) return;
      random = (random * 48271) % 2147483647;
      const slot = seen <= SAMPLE_ROWS ? seen - 1 : random % seen;
      if (slot < SAMPLE_ROWS) reservoir[slot] = keep(row);
    });
    rows = reservoir;
  }
  const headerText = header && rowText(header);
  const records = rows.filter((row) => filled(row).length >= 3 && rowText(row) !== headerText);
  const fitting = narrow(records, (row) => row.cells.length === names.length);
  return narrow(fitting, (row) => !TOTAL.test(String(filled(row)[0])));
}

/** The items that pass, or all of them if none does. */
function narrow<T>(items: T[], test: (item: T) => boolean): T[] {
  const passing = items.filter(test);
  return passing.length > 0 ? passing : items;
}

function isTwin(a: Column, b: Column): boolean {
  return a.distinct === b.distinct && combine([a, b]).occurring === a.distinct;
}

/** Sets aside the columns that are plainly extras, as long as enough are left. */
function withoutExtras(columns: Column[], names: string[], enough: (left: Column[]) => boolean) {
  let left = columns;
  const tests: ((column: Column) => boolean)[] = [
    ({ at }) => EXTRA.test(names[at]),
    (column) => column.filled * 2 < column.ranks.length && !column.textual,
    (column) => column.numeric && !column.whole,
    (column) => column.distinct === column.ranks.length,
    (column) => column.filled * 2 < column.ranks.length,
    (column) => column.distinct === 1,
    // A code beside its name: the name is the better label.
    (column) =>
      left.some((other) => {
        const better = other.textual === column.textual ? other.at < column.at : other.textual;
        return better && isTwin(column, other);
      }),
  ];
  for (const isExtra of tests) {
    const rest = left.filter((column) => !isExtra(column));
    if (enough(rest)) left = rest;
  }
  return left.slice(0, MOST_INDEX_CANDIDATES);
}

/** Narrows the possible triples of columns to those that behave most like three indices. */
function likeliestTriples(all: Combination[], names: string[], noExtras: boolean): Combination[] {
  const each = (test: (column: Column) => boolean) => (triple: Combination) =>
    triple.columns.every(test);
  let best = narrow(
    all,
    each(({ at }) => INDEX.test(names[at])),
  );
  best = narrow(
    best,
    each((column) => column.whole || !column.numeric),
  );
  const most = Math.max(...best.map((triple) => triple.occurring));
  const unique = (triple: Combination): boolean => triple.occurring === most;
  const complete = (triple: Combination): boolean => triple.occurring === triple.possible;
  const natural = each((column) => column.counting || !column.numeric);
  const costLast = (triple: Combination): boolean => noExtras && triple === all[0];
  const tests: ((triple: Combination) => boolean)[] = [
    // Some repeats must be let through, to be reported and not explained away by other columns.
    (triple) => triple.occurring >= Math.min(most - 1, most * 0.75),
    (triple) => complete(triple) && triple.columns.every((column) => column.distinct > 1),
    each((column) => !column.numeric),
    (triple) => natural(triple) && (noExtras || unique(triple)),
    each(({ at, numeric }) => !(numeric && MEASURE.test(names[at]))),
    (triple) => costLast(triple) && natural(triple),
    (triple) => complete(triple) && unique(triple),
    (triple) =>
      noExtras && best.every((other) => other === triple || other.possible >= 2 * triple.possible),
    costLast,
  ];
  for (const test of tests) best = narrow(best, test);
  return best;
}

function describe(columns: Column[], names: string[]): string {
  return columns.map(({ at }) => names[at] || at + 1).join(", ");
}

function chooseIndices(used: Column[], costs: Column[], names: string[], line: Line): Column[] {
  const leavesCost = (triple: Column[]): boolean => costs.some((cost) => !triple.includes(cost));
  const noExtras = new Set([...used, ...costs]).size <= 4;
  const eligible = used.filter((column) => leavesCost([column]));
  const enough = (left: Column[]): boolean =>
    left.length > 3 || (left.length === 3 && leavesCost(left));
  const pool = noExtras ? eligible : withoutExtras(eligible, names, enough);
  const triples = triplesOf(pool).filter(leavesCost).map(combine);
  if (triples.length === 0) throw new FormatError("tooFewColumns", { line });
  const best = likeliestTriples(triples, names, noExtras);
  if (best.length === 1) return best[0].columns;
  const choices = best
    .slice(0, MOST_CHOICES)
    .map(({ columns }) => ({ indexColumns: columns.map(({ at }) => at) }));
  // Two columns of names and several of numbers may be a pivot table with gaps.
  const asPivot =
    used.filter(({ textual }) => textual).length === 2 ? [{ nameColumns: 2 as const }] : [];
  throw new FormatError("ambiguousIndices", { line, columns: describe(pool, names) }, [
    ...asPivot,
    ...choices,
  ]);
}

function chooseCost(candidates: Column[], names: string[], line: Line): Column {
  let best = narrow(candidates, ({ at }) => MEASURE.test(names[at]));
  // An unnamed running number in front is a row number.
  best = narrow(best, ({ at, whole, distinct, ranks }) => {
    return !(at === 0 && !names[at] && whole && distinct === ranks.length);
  });
  if (best.length === 1) return best[0];
  const choices = best.slice(0, MOST_CHOICES).map(({ at }) => ({ costColumn: at }));
  throw new FormatError("ambiguousCost", { line, columns: describe(best, names) }, choices);
}

/** The columns that their header calls a cost. "Cost centre" over a column of words is not one. */
function namedCosts(columns: Column[], names: string[]): Column[] {
  if (isOwnHeader(names)) return [columns[3]];
  const named = columns.filter(({ at }) => COST.test(names[at]));
  const plausible = named.filter(({ at, textual }) => !textual || ONE_WORD.test(names[at]));
  return narrow(plausible, (column) => column.numeric);
}

/** Where two names already tell the rows apart, arbitrary numbers beside them may well be costs. */
function mayBeMatrix(indices: Column[]): boolean {
  const words = indices.filter((column) => column.textual);
  const arbitrary = indices.some((column) => column.numeric && !column.counting);
  const rows = indices[0].ranks.length;
  return arbitrary && words.length === 2 && rows > 2 && combine(words).occurring >= rows * 0.75;
}

/**
 * The index whose place the supposed cost would fill better: beside the other two it lists every
 * triple once, where the supposed indices leave most triples out.
 */
function displacedIndex(indices: Column[], cost: Column): Column | undefined {
  const rows = cost.ranks.length;
  if (!cost.whole || cost.distinct < 2 || combine(indices).possible < 2 * rows) return undefined;
  return indices.find((index) => {
    const { occurring, possible } = combine([...indices.filter((other) => other !== index), cost]);
    return index.distinct > cost.distinct && occurring === rows && possible === rows;
  });
}

/** The column that the cost is only a rate for: its product with a third, or one that varies more. */
function fullCost(rows: Row[], indices: Column[], cost: Column, figures: Column[]) {
  if (rows.length < 4) return undefined;
  const value = ({ cells }: Row, { at }: Column): number =>
    (parseNumber(`${cells[at]}`, ".") ?? parseNumber(`${cells[at]}`, ","))?.value ?? Number.NaN;
  const isProduct = (total: Column, factor: Column): boolean =>
    total !== factor &&
    factor.distinct > 1 &&
    rows.every(
      (row) => !(Math.abs((value(row, cost) * value(row, factor)) / value(row, total) - 1) > 0.01),
    );
  const isRate = (column: Column): boolean =>
    indices.some(
      (index) =>
        index.distinct * 3 <= rows.length && combine([index, column]).occurring === index.distinct,
    );
  const product = figures.find((total) => figures.some((factor) => isProduct(total, factor)));
  return product ?? (isRate(cost) ? figures.findLast((column) => !isRate(column)) : undefined);
}

function checkColumnOptions({ costColumn, indexColumns }: ReadOptions, width: number): void {
  const exists = (at: number): boolean => Number.isInteger(at) && at >= 0 && at < width;
  if (costColumn !== undefined && (!exists(costColumn) || indexColumns?.includes(costColumn))) {
    throw new FormatError("badOption", { option: "costColumn", text: String(costColumn) });
  }
  if (
    indexColumns &&
    (indexColumns.length !== 3 || new Set(indexColumns.filter(exists)).size < 3)
  ) {
    throw new FormatError("badOption", { option: "indexColumns", text: String(indexColumns) });
  }
}

export function chooseRoles(table: Table, heading: Heading, options: ReadOptions): Roles {
  const { names } = heading;
  const line = (heading.header ?? table.head[heading.start]).line;
  checkColumnOptions(options, Math.min(names.length, WIDEST));
  const rows = sample(table, heading, names.length === 4 && COST.test(names[3]));
  if (rows.length === 0) throw new FormatError("noCosts");
  const columns = names.slice(0, WIDEST).map((_, at) => profile(rows, at));
  const used = columns.filter((column) => column.filled > 0);
  const numeric = used.filter((column) => column.numeric);
  const given = options.indexColumns?.map((at) => columns[at]);
  const free = (column: Column): boolean => !given?.includes(column);
  const named = namedCosts(columns, names).filter(free);
  const isRowNumber = ({ at }: Column): boolean =>
    EXTRA.test(names[at]) || (at === 0 && names[0] === "" && heading.header !== undefined);
  const presumed = named.length > 0 ? named : numeric.filter((c) => free(c) && !isRowNumber(c));
  const chosen = options.costColumn === undefined ? undefined : columns[options.costColumn];
  if (!chosen && presumed.length === 0) throw new FormatError("noCosts");

  // The other columns called a cost are no indices, whichever of them is chosen.
  const unnamed = used.filter((column) => !named.includes(column) && column !== chosen);
  const pool = unnamed.length >= 3 ? unnamed : used;
  const indices = given ?? chooseIndices(pool, chosen ? [chosen] : presumed, names, line);
  if (!options.layout && !given && !chosen && named.length === 0 && mayBeMatrix(indices)) {
    throw new FormatError("ambiguousLayout", { line }, [{ layout: "long" }, { nameColumns: 2 }]);
  }
  const spare = (column: Column): boolean => !indices.includes(column);
  const cost = chosen ?? chooseCost(presumed.filter(spare), names, line);
  // Unless its header is just "Cost" or the like, the user may overrule what was a judgement.
  const plain = isOwnHeader(names) || (named.includes(cost) && ONE_WORD.test(names[cost.at]));
  const judged = !given && !plain;
  const rival = judged && !chosen ? displacedIndex(indices, cost) : undefined;
  if (rival) {
    const choices = [rival, cost].map(({ at }) => ({ costColumn: at }));
    throw new FormatError(
      "ambiguousCost",
      { line, columns: describe([rival, cost], names) },
      choices,
    );
  }
  const candidates = columns.filter((c) => c === cost || (c.numeric && (judged || spare(c))));
  const needed = [...indices, cost, ...numeric.filter((column) => column.filled === rows.length)];
  const extras = used.filter((column) => spare(column) && column !== cost && !isRowNumber(column));
  const figures = extras.filter((column) => column.numeric && column.filled === rows.length);
  const full = chosen ? undefined : fullCost(rows, indices, cost, figures.slice(0, MOST_CHOICES));
  const warnings = extras
    .filter(
      ({ at, distinct }) =>
        distinct > 1 && rows.every(({ cells }) => YES_OR_NO.test(`${cells[at] ?? ""}`)),
    )
    .map((column) => warning("yesOrNo", { text: describe([column], names) }));
  if (full) {
    const [text, other] = [cost, full].map((column) => describe([column], names));
    warnings.push(warning("rate", { text, other }, [{ costColumn: full.at }]));
  }
  return {
    warnings,
    indexColumns: indices.map(({ at }) => at),
    costColumn: cost.at,
    costCandidates: candidates.map(({ at }) => at),
    shortestRow: 1 + Math.max(...needed.map(({ at }) => at)),
  };
}
