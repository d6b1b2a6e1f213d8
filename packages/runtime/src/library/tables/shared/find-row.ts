import { badCall } from "../../../errors/argument.js";
import { equal } from "../../../operators/compare.js";
import { B4PDate } from "../../../values/date.js";
import { hashValue, isHardToHash, mix } from "../../../values/hash.js";
import { parseNumeral } from "../../../values/numeral.js";
import { toText } from "../../../values/text.js";
import { numberIn, Soft, stringIn, type Value, type ValueSet } from "../../../values/value.js";
import { hasWildcards } from "../../../values/wildcard.js";
import type { Column } from "../../../tables/storage/column.js";
import { indexOn, isLongId, longIdsAsText, rowWithNumber, rowWithText } from "../../../tables/search/row-index.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { commaList } from "./options.js";
import { DEFAULT_SETTINGS, type Table } from "../../../tables/storage/table.js";

/** One value for each column. A softquoted list is cut at its commas if there are several columns. */
export function valuesFor(columns: readonly number[], given: Value): ValueSet {
  const values = columns.length === 1 && given instanceof Soft ? [given] : commaList(given);
  if (values.length !== columns.length) {
    throw badCall(`There are ${columns.length} columns to compare, but ${values.length} values.`);
  }
  return values;
}

function cellTest(table: Table, column: number, wanted: Value, matchesTypes: boolean): (row: number) => boolean {
  const cells = columnAt(table, column);
  const number = numberIn(wanted);
  if (number !== undefined && table.settings === DEFAULT_SETTINGS) return (row) => cells.number(row) === number;
  const isString = stringIn(wanted) !== undefined;
  const typeFits = (row: number): boolean =>
    !matchesTypes || isString === (typeof table.value(row, column) === "string");
  const text = toText(wanted);
  const isPattern = wanted instanceof Soft && hasWildcards(text);
  if (isString && !isPattern) return (row) => cells.text(row) === text && typeFits(row);
  return (row) => equal(table.value(row, column), wanted) && typeFits(row);
}

/** Whether only cells with the value's hash can equal it, as this table reads them. */
function isHashable({ settings }: Table, wanted: Value): boolean {
  if (typeof wanted === "string") return true;
  if (wanted instanceof Soft) return !hasWildcards(wanted.text);
  if (wanted instanceof B4PDate) return !settings.readDates;
  if (typeof wanted === "boolean") return !settings.readBooleans;
  return !settings.scientificNotation && !isHardToHash(wanted) && !(settings.blankToZero && numberIn(wanted) === 0);
}

function findByTests(
  table: Table,
  columns: readonly number[],
  values: ValueSet,
  start: number,
  matchesTypes: boolean,
): number {
  const { length } = table;
  const tests = columns.map((column, index) => cellTest(table, column, values[index], matchesTypes));
  const hashed: Column[] = [];
  const hasLongId = values.some((value) => typeof value === "string" && isLongId(value));
  let hash = 0;
  for (let at = 0; at < columns.length; at++) {
    const wanted = values[at];
    if (columns[at] >= table.columns.length || !isHashable(table, wanted)) continue;
    // Only a string is sure to be compared as text.
    if (hasLongId && typeof wanted !== "string") continue;
    const own = hashValue(hasLongId ? longIdsAsText(toText(wanted)) : wanted);
    hash = hashed.length === 0 ? own : mix(hash, own);
    hashed.push(table.columns[columns[at]]);
  }
  const index = hashed.length > 0 ? indexOn(hashed, hasLongId ? longIdsAsText : undefined) : undefined;
  for (
    let row = index ? index.first(hash, start, length) : start;
    row < length;
    row = index ? index.next(row) : row + 1
  ) {
    let passed = 0;
    while (passed < tests.length && tests[passed](row)) passed++;
    if (passed === tests.length) return row;
  }
  return -1;
}

/** The first row from `start` on whose cells equal the values, or -1. With `matchesTypes`, '1' is not 1. */
export function findRow(
  table: Table,
  columns: readonly number[],
  values: ValueSet,
  start: number,
  matchesTypes: boolean,
): number {
  if (columns.length === 1 && table.settings === DEFAULT_SETTINGS) {
    const wanted = values[0];
    if (typeof wanted === "number") return rowWithNumber(table, columns[0], wanted, start);
    if (typeof wanted === "string") {
      return matchesTypes && parseNumeral(wanted) !== undefined ? -1 : rowWithText(table, columns[0], wanted, start);
    }
  }
  return findByTests(table, columns, values, start, matchesTypes);
}
