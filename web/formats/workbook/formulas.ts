// A program that writes formulas without calculating them saves no result, or 0. Such a formula is
// harmless in a total and ruinous in a cost. Which it is shows when other results are put in.
import { sameProblems } from "../common/checks";
import { attempt, FormatError, orThrow, warned, warning } from "../common/errors";
import type { Reader } from "../common/types";
import { readSheets, wantedSheets } from "./sheets";
import { addressOf, type Place } from "./worksheet";
import { openWorkbook, type Sheet } from "./xlsx";

type Select = (sheet: Sheet) => Place[];

/** A result that no formula is likely to have. */
const STAND_IN = 0.123;

function withResults(sheets: Sheet[], select: Select, result: number): Sheet[] {
  return sheets.map((sheet) => {
    const places = select(sheet);
    const rows = places.length > 0 ? sheet.rows.map((cells) => cells.slice()) : sheet.rows;
    for (const { row, column } of places) rows[row - 1][column - 1] = result;
    return { ...sheet, rows };
  });
}

export function workbookReader(bytes: Uint8Array): Reader {
  const { sheets, awaitsCalculation } = openWorkbook(bytes);
  // Where any formula has a real result, a 0 or an empty text may be one too.
  const isUnworked = ({ formulas }: Sheet): boolean => awaitsCalculation && !formulas.calculated;
  const missing: Select = (sheet) => {
    const { none, empty, zero } = sheet.formulas;
    return isUnworked(sheet) ? [...none, ...empty, ...zero] : none;
  };
  const doubtful: Select = (sheet) => {
    const { empty, zero, calculated } = sheet.formulas;
    if (awaitsCalculation) return calculated ? [...zero, ...empty] : [];
    // LibreOffice keeps the zeros of such a file when it saves it, and drops the request.
    return calculated || zero.length < 2 ? [] : zero;
  };

  return (options) => {
    const wanted = wantedSheets(sheets, options);
    const firstOf = (select: Select) => {
      const sheet = wanted.find((each) => select(each).length > 0);
      return (
        sheet && { cell: (sheets.length > 1 ? `${sheet.name}!` : "") + addressOf(select(sheet)[0]) }
      );
    };
    const base = withResults(sheets, missing, 0);
    const outcome = attempt(() => readSheets(base, options));
    const matters = (select: Select, given = options): boolean => {
      const one = given === options ? outcome : attempt(() => readSheets(base, given));
      const other = attempt(() => readSheets(withResults(base, select, STAND_IN), given));
      if (!(one instanceof FormatError))
        return other instanceof FormatError || !sameProblems(one, other);
      const fault = ({ key, params }: FormatError) => JSON.stringify([key, params]);
      if (!(other instanceof FormatError) || fault(other) !== fault(one)) return true;
      // A doubt about the columns would go on to offer all but the one of formulas.
      const choices = given === options && one.code.startsWith("ambiguous") ? one.choices : [];
      return !!choices?.some((choice) => matters(select, { ...options, ...choice }));
    };
    const [lost, unsure] = [firstOf(missing), firstOf(doubtful)];
    if (lost && matters(missing)) throw new FormatError("uncalculated", lost);
    const problems = orThrow(outcome);
    if (!unsure || !matters(doubtful)) return problems;
    return problems.map((problem) => warned(problem, warning("zeroFormulas", unsure)));
  };
}
