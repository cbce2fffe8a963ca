import { limits } from "../../problem/problem";
import { FormatError } from "../common/errors";
import type { ReadOptions } from "../common/types";
import {
  type Cell,
  type Decimal,
  isForbiddenMark,
  isMinusInfinity,
  type Line,
  parseNumber,
  wholeNumber,
} from "./cell";

const PLAIN = { ".": /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/, ",": /^-?\d+(?:,\d+)?$/ };

/**
 * Reads the costs of one problem under one decimal mark. Show it every cell with `observe`, then
 * `read` them: "1,234" means what a "2,5" or a "2.5" anywhere else in the file says it does.
 */
export class CostReader {
  decimal?: Decimal;
  private doubt?: { line: Line; text: string };
  private unit = "";

  constructor(
    private readonly options: ReadOptions,
    private readonly delimiter?: string,
  ) {
    this.decimal = options.decimal;
  }

  observe(cell: Cell, line: Line): void {
    if (this.decimal || typeof cell === "number" || wholeNumber(cell) >= 0) return;
    if (!cell.includes(".") && !cell.includes(",")) return;
    const point = parseNumber(cell, ".")?.value;
    const comma = parseNumber(cell, ",")?.value;
    if (point === comma) return;
    if (point === undefined) this.decimal = ",";
    else if (comma === undefined) this.decimal = ".";
    else this.doubt ??= { line, text: cell };
  }

  /** The cost, or Infinity for a forbidden cell. */
  read(cell: Cell, line: Line): number {
    if (typeof cell === "number") return checked(cell, cell, line);
    const whole = wholeNumber(cell);
    if (whole >= 0) return whole;
    if (this.doubt) this.decimal ??= this.settle(this.doubt);
    const decimal = this.decimal ?? ".";
    if (PLAIN[decimal].test(cell)) {
      return checked(Number(decimal === "." ? cell : cell.replace(",", ".")), cell, line);
    }
    if (isForbiddenMark(cell)) return Infinity;
    if (isMinusInfinity(cell)) {
      if (this.options.maximize) return Infinity;
      throw new FormatError("minusInfinity", { line }, [{ maximize: true }]);
    }
    const number = parseNumber(cell, decimal);
    if (!number) {
      const fitsOther = parseNumber(cell, decimal === "." ? "," : ".");
      if (fitsOther) throw new FormatError("mixedDecimal", { line, text: cell, decimal });
      throw new FormatError("notANumber", { line, text: cell });
    }
    this.unit ||= number.unit;
    if (number.unit && number.unit !== this.unit) {
      throw new FormatError("mixedUnits", { line, text: cell, unit: this.unit });
    }
    return checked(number.value, cell, line);
  }

  /** With no cell to go by, a delimiter may: semicolons are used because the comma is taken. */
  private settle(doubt: { line: Line; text: string }): Decimal {
    const hasComma = doubt.text.includes(",");
    if (hasComma && this.delimiter === ";") return ",";
    if (!hasComma && (this.delimiter === "," || this.delimiter === " ")) return ".";
    throw new FormatError("ambiguousDecimal", doubt, [{ decimal: "." }, { decimal: "," }]);
  }
}

function checked(cost: number, text: Cell, line: Line): number {
  if (Math.abs(cost) <= limits.cost) return cost;
  throw new FormatError("costTooLarge", { line, text, limit: limits.cost });
}
