import type { Table } from "../../tables/storage/table.js";
import { numberIn } from "../../values/value.js";
import { parseRange, type CellRange } from "../xlsx/cell-address.js";

/** How many of a sheet's formulas were never worked out. */
export interface Uncalculated {
  /** They have no stored result. */
  readonly blank: number;
  /** Their writer stored 0 for every formula. */
  readonly zero: number;
}

const MOST_TRIED = 50;
const MOST_CELLS_TRIED = 10_000;
/** What is left of a difference that a spreadsheet program shows as 0. */
const NEARLY_ZERO = 1e-6;
/** A formula that cannot give an empty text. */
const CALCULATION = /^(?:(?:SUM|AVERAGE|COUNT|ROUND|MIN|MAX|PRODUCT)\w*\([^()]*\)|[\w$.\s]+(?:[-+*/][\w$.\s]+)+)$/i;

type Origin = Pick<CellRange, "firstRow" | "firstColumn">;

/** A number, a cell, or the sum of a range. NaN for anything else, and for cells that were not loaded. */
function operandValue(operand: string, values: Table, origin: Origin): number {
  const sum = /^SUM\((.*)\)$/i.exec(operand)?.[1];
  const range = parseRange(sum ?? operand);
  if (!range) return operand === "" ? NaN : Number(operand);
  const [top, left] = [range.firstRow - origin.firstRow, range.firstColumn - origin.firstColumn];
  const bottom = Math.min(range.lastRow - origin.firstRow, values.length - 1);
  const right = range.lastColumn - origin.firstColumn;
  if (top < 0 || left < 0 || right >= values.columns.length) return NaN;
  if ((bottom - top + 1) * (right - left + 1) > MOST_CELLS_TRIED) return NaN;
  let total = 0;
  for (let row = top; row <= bottom; row++) {
    for (let column = left; column <= right; column++) {
      const isSkipped = sum !== undefined || values.text(row, column) === "";
      total += numberIn(values.value(row, column)) ?? (isSkipped ? 0 : NaN);
    }
  }
  return total;
}

/** The result of plain arithmetic without parentheses, or NaN. */
function resultOf(formula: string, values: Table, origin: Origin): number {
  let total = 0;
  for (const term of formula.replace(/^=|\s/g, "").split(/(?=[-+])/)) {
    let product = term[0] === "-" ? -1 : 1;
    for (const factor of term.replace(/^[-+]/, "").split(/(?=[*/])/)) {
      const value = operandValue(factor.replace(/^[*/]/, ""), values, origin);
      product = factor[0] === "/" ? product / value : product * value;
    }
    total += product;
  }
  return total;
}

/** Libraries that write workbooks do not calculate. They store no result, an empty text, or 0 for every formula. */
export class FormulaResults {
  private blank = 0;
  private zero = 0;
  private hasRealResult = false;
  private readonly samples: string[] = [];

  /** `result` is undefined where none is stored. The text of a shared formula is empty. */
  note(formula: string, result: string | number | boolean | undefined): void {
    if (result === undefined || (result === "" && CALCULATION.test(formula))) this.blank++;
    else if (result !== 0) this.hasRealResult = true;
    else if (this.zero++ < MOST_TRIED) this.samples.push(formula);
  }

  /** Zeros may be true. So the simple formulas are worked out, and the file's flag decides only for the others. */
  judge(values: Table, asksForCalculation = false, origin: Origin = { firstRow: 0, firstColumn: 0 }): Uncalculated {
    const { blank, zero } = this;
    if (this.hasRealResult) return { blank, zero: 0 };
    const results = this.samples.map((formula) => resultOf(formula, values, origin));
    const isWrong = results.some((result) => Number.isFinite(result) && Math.abs(result) > NEARLY_ZERO);
    return { blank, zero: isWrong || (asksForCalculation && !results.every(Number.isFinite)) ? zero : 0 };
  }
}
