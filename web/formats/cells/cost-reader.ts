import { limits } from "../../problem/problem";
import { FormatError, warning } from "../common/errors";
import { Misfits } from "../common/misfits";
import type { ReadOptions, Source } from "../common/types";
import {
  type Cell,
  type Decimal,
  isForbiddenMark,
  isMinusInfinity,
  type Line,
  minutesOf,
  parseNumber,
  wholeNumber,
} from "./cell";

const PLAIN = { ".": /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/, ",": /^-?\d+(?:,\d+)?$/ };

/**
 * Reads the costs of one problem under one decimal mark. Show it every cell with `observe`, then
 * `read` them: "1,234" means what a "2,5" or a "2.5" anywhere else in the file says it does. The
 * costs hold only once `finish` has returned.
 */
export class CostReader {
  decimal?: Decimal;
  private doubt?: { line: Line; text: string };
  private unit = "";
  private duration?: { line: Line; text: string; minutes: number };
  private firstNumber?: { line: Line; text: Cell };
  private readonly misfits: Misfits;

  constructor(
    private readonly options: ReadOptions,
    private readonly delimiter?: string,
  ) {
    this.decimal = options.decimal;
    this.misfits = new Misfits(options);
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
    if (this.misfits.forbidden?.has(String(cell))) return Infinity;
    if (typeof cell === "number") return this.checked(cell, cell, line);
    const whole = wholeNumber(cell);
    if (whole >= 0) return this.checked(whole, cell, line);
    if (this.doubt) this.decimal ??= this.settle(this.doubt);
    const decimal = this.decimal ?? ".";
    if (PLAIN[decimal].test(cell)) {
      return this.checked(Number(decimal === "." ? cell : cell.replace(",", ".")), cell, line);
    }
    if (isForbiddenMark(cell)) return Infinity;
    if (isMinusInfinity(cell)) {
      if (this.options.maximize) return Infinity;
      throw new FormatError("minusInfinity", { line }, [{ maximize: true }]);
    }
    const minutes = minutesOf(cell);
    if (minutes >= 0) {
      this.duration ??= { line, text: cell.slice(1), minutes };
      return minutes;
    }
    const number = parseNumber(cell, decimal);
    if (!number) {
      const fitsOther = parseNumber(cell, decimal === "." ? "," : ".");
      if (fitsOther) throw new FormatError("mixedDecimal", { line, text: cell, decimal });
      return this.misfits.add(cell, "notANumber", { line });
    }
    this.unit ||= number.unit;
    if (number.unit && number.unit !== this.unit) {
      throw new FormatError("mixedUnits", { line, text: cell, unit: this.unit });
    }
    return this.checked(number.value, cell, line);
  }

  /** Raises the doubts that need every cost to have been seen, and says what was understood. */
  finish(): Pick<Source, "decimal" | "warnings"> {
    const { decimal, duration, firstNumber } = this;
    if (duration && firstNumber)
      throw new FormatError("mixedUnits", { ...firstNumber, unit: "h:mm" });
    this.misfits.check();
    return { decimal, warnings: duration ? [warning("durations", duration)] : [] };
  }

  private checked(cost: number, text: Cell, line: Line): number {
    if (Math.abs(cost) > limits.cost) {
      return this.misfits.add(String(text), "costTooLarge", { line, limit: limits.cost });
    }
    if (cost !== 0) this.firstNumber ??= { line, text };
    return cost;
  }

  /** With no cell to go by, a delimiter may: semicolons are used because the comma is taken. */
  private settle(doubt: { line: Line; text: string }): Decimal {
    const hasComma = doubt.text.includes(",");
    if (hasComma && this.delimiter === ";") return ",";
    if (!hasComma && (this.delimiter === "," || this.delimiter === " ")) return ".";
    throw new FormatError("ambiguousDecimal", doubt, [{ decimal: "." }, { decimal: "," }]);
  }
}
