// Comparisons whose result is not what their author plainly meant. The compiler calls these beside a comparison, or once
// before a loop over rows, so that the comparison itself stays as fast as it is.

import { attempt } from "../../errors/attempt.js";
import { comparedAsText, printsAlike, tooManyDigits } from "../../errors/catalogue/warnings.js";
import type { B4PError } from "../../errors/error.js";
import { isMuted } from "../../errors/muting.js";
import { dayOfSerial } from "../../locale/days.js";
import { isLocaleChosen } from "../../locale/locales.js";
import { equal, numeric, order, same } from "../../operators/compare.js";
import type { Runtime } from "../../run/runtime.js";
import { B4PDate } from "../../values/date.js";
import { formatNumber, Numeral } from "../../values/numeral.js";
import { toText } from "../../values/text.js";
import { numberIn, stringIn, type Value } from "../../values/value.js";
import { rowsWithText } from "../kernels/distinct.js";
import { rowRun } from "../kernels/row-lists.js";
import type { Table } from "../storage/table.js";
import { isWorthALook } from "./patience.js";
import { isIsoDate, writtenDate } from "./written-dates.js";
import { writtenNumber } from "./written-numbers.js";

/** `<>` and `!=` are the first two, negated. */
type Operator = "=" | "==" | "<" | "<=" | ">" | ">=";
type Place = Parameters<typeof comparedAsText>[3];

const LONG_ID = 1e15;
/** A column's first cells show whether it holds dates, and in which layout. */
const SAMPLED_CELLS = 20;

const isEquality = (operator: Operator): boolean => operator[0] === "=";

const holds = (operator: Operator, sign: number): boolean =>
  sign === 0 ? operator.includes("=") : sign < 0 ? operator[0] === "<" : sign > 0 && operator[0] === ">";

const resultOf = (operator: Operator, left: Value, right: Value): boolean =>
  operator === "=" ? equal(left, right) : operator === "==" ? same(left, right) : holds(operator, order(left, right));

function numberMeant(value: Value): number | undefined {
  const text = stringIn(value);
  return text === undefined ? numberIn(value) : writtenNumber(text);
}

/** A number counts as Excel's serial date if that lies between 1954 and 2119. */
function dateMeant(rt: Runtime, value: Value, order?: string): B4PDate | undefined {
  const serial = numberIn(value) ?? 0;
  if (serial > 20_000 && serial < 80_000) return new B4PDate(dayOfSerial(Math.floor(serial)), undefined);
  return value instanceof B4PDate ? value : writtenDate(rt, stringIn(value) ?? "", order);
}

const digitsOf = (value: Value): string => toText(value).replace(/^0+|\.0*$/g, "");

/** Whoever tests for "007" or a date's very text means that text. */
const isMeantAsText = (operator: Operator, left: Value, right: Value): boolean =>
  isEquality(operator) &&
  ((stringIn(left) !== undefined && stringIn(right) !== undefined) ||
    [left, right].some((side) => /^0\d/.test(toText(side))));

function problemOf(rt: Runtime, operator: Operator, left: Value, right: Value, place?: Place): B4PError | undefined {
  if (numberIn(left) !== undefined && numberIn(right) !== undefined) {
    const areWritten = left instanceof Numeral || right instanceof Numeral;
    const areMixedUp = isEquality(operator) && areWritten && Math.abs(numberIn(left)!) >= LONG_ID && same(left, right);
    return areMixedUp && digitsOf(left) !== digitsOf(right)
      ? tooManyDigits(toText(left), toText(right), place)
      : undefined;
  }
  if (isMeantAsText(operator, left, right)) return undefined;
  const result = resultOf(operator, left, right);
  const differs = (read: (side: Value) => Value | undefined): boolean => {
    const [first, second] = [read(left), read(right)];
    return first !== undefined && second !== undefined && holds(operator, order(first, second)) !== result;
  };
  const hasNumber = numberIn(left) !== undefined || numberIn(right) !== undefined;
  if (hasNumber && differs(numberMeant)) return comparedAsText(toText(left), toText(right), "number", place);
  // Under a locale that nobody chose, 02/03/2025 may be either day.
  const orders = isLocaleChosen(rt) ? [undefined] : ["DMY", "MDY"];
  const isWrong = orders.some((parts) => differs((side) => dateMeant(rt, side, parts)));
  return isWrong ? comparedAsText(toText(left), toText(right), "date", place) : undefined;
}

/** Stands beside one comparison, and is always false. */
export function checkComparison(rt: Runtime, left: Value, operator: Operator, right: Value): false {
  const problem = isMuted(rt, comparedAsText.code) ? undefined : problemOf(rt, operator, left, right);
  if (problem) rt.warn(problem);
  return false;
}

/** Stands after a calculation that has been found unequal to something, and is always false. */
export function checkUnequal(rt: Runtime, left: Value, right: Value): false {
  const first = numeric(left);
  const second = numeric(right);
  if (Math.abs(first - second) < 1e-10 + 1e-14 * Math.abs(first)) warnOfPrintingAlike(rt, first, second);
  return false;
}

function warnOfPrintingAlike(rt: Runtime, first: number, second: number): void {
  if (first !== second && formatNumber(first) === formatNumber(second) && !isMuted(rt, printsAlike.code))
    rt.warn(printsAlike(formatNumber(first), Math.abs(first - second)));
}

/** The rows in which a comparison with this value can go wrong. For clean data there are none. */
function suspectRows(
  rt: Runtime,
  table: Table,
  column: number,
  operator: Operator,
  value: Value,
): Int32Array | undefined {
  const cells = table.columns[column];
  const { kind } = cells;
  const textRows = (): Int32Array | undefined =>
    isWorthALook(cells, table.length) ? rowsWithText(cells, table.length) : undefined;
  const number = numberIn(value);
  if (number !== undefined) {
    // Below 1000 a number has no separator, and a column of ids may well have some text in it.
    const isSafe = kind === "numbers" || (isEquality(operator) && Math.abs(number) < 1000);
    return isSafe ? undefined : textRows();
  }
  if (kind !== "texts" && numberMeant(value) !== undefined) {
    const isSafe = operator === "=" && !toText(value).includes(".") && cells.decimals.length === 0;
    return !isSafe && isWorthALook(cells, table.length) ? rowRun(1, table.length) : undefined;
  }
  const isDate = value instanceof B4PDate;
  if ((!isDate && isEquality(operator)) || !dateMeant(rt, value)) return undefined;
  if (kind === "numbers") return isWorthALook(cells, table.length) ? rowRun(1, table.length) : undefined;
  for (let row = 1; row < table.length && row <= SAMPLED_CELLS; row++) {
    const text = stringIn(table.value(row, column)) ?? "";
    const isSound = isIsoDate(text) && (isDate ? operator === "=" : isIsoDate(toText(value)));
    if (!isSound && writtenDate(rt, text)) return textRows();
  }
  return undefined;
}

/** Stands before a statement that compares each cell of a column with one value, which may have to be worked out. */
export function checkColumn(
  rt: Runtime,
  tableName: Value,
  header: string,
  operator: Operator,
  given: Value | (() => Value),
): null {
  const table = rt.tables.get(stringIn(tableName) ?? "");
  const column = table?.findColumn(header) ?? -1;
  // Going through a table's cells would close the gap that a loop of insertions keeps open.
  if (!table || column < 0 || table.gap) return null;
  const value = (typeof given === "function" ? attempt(given) : given) ?? null;
  for (const row of suspectRows(rt, table, column, operator, value) ?? []) {
    const problem = problemOf(rt, operator, table.value(row, column), value, { table: table.name, header, row });
    if (!problem) continue;
    rt.warn(problem);
    break;
  }
  return null;
}

/** Whether a column of texts starts with dates that are not in ISO form, or with long ids. */
function startsWithFigures(rt: Runtime, table: Table, column: number, operator: Operator): boolean {
  for (let row = 1; row < table.length && row <= SAMPLED_CELLS; row++) {
    const text = table.text(row, column);
    if (isEquality(operator) ? /^\d{16}/.test(text) : !isIsoDate(text) && writtenDate(rt, text)) return true;
  }
  return false;
}

/** Stands before a statement that compares two cells of each row. */
export function checkColumns(rt: Runtime, tableName: Value, header: string, operator: Operator, other: string): null {
  const table = rt.tables.get(stringIn(tableName) ?? "");
  const sides = [header, other].map((one) => table?.findColumn(one) ?? -1);
  if (!table || sides.includes(-1) || table.gap) return null;
  const hasNumbers = sides.some((column) => /numbers|mixed/.test(table.columns[column].kind));
  for (const column of sides) {
    const cells = table.columns[column];
    if (cells.kind === "numbers" || !(hasNumbers || startsWithFigures(rt, table, column, operator))) continue;
    for (const row of isWorthALook(cells, table.length) ? rowsWithText(cells, table.length) : []) {
      const [left, right] = sides.map((side) => table.value(row, side));
      const problem = problemOf(rt, operator, left, right, { table: table.name, header, row });
      if (!problem) continue;
      rt.warn(problem);
      return null;
    }
  }
  return null;
}
