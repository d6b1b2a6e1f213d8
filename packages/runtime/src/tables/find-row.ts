import { badCall } from "../errors/argument.js";
import { equal } from "../operators/compare.js";
import { toText } from "../values/text.js";
import { numberIn, Soft, stringIn, type Value, type ValueSet } from "../values/value.js";
import { hasWildcards } from "../values/wildcard.js";
import { columnAt } from "./columns.js";
import { commaList } from "./options.js";
import { DEFAULT_SETTINGS, type Table } from "./table.js";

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

/** The first row from `start` on whose cells equal the values, or -1. With `matchesTypes`, '1' is not 1. */
export function findRow(
  table: Table,
  columns: readonly number[],
  values: ValueSet,
  start: number,
  matchesTypes: boolean,
): number {
  const tests = columns.map((column, index) => cellTest(table, column, values[index], matchesTypes));
  for (let row = start; row < table.length; row++) {
    let passed = 0;
    while (passed < tests.length && tests[passed](row)) passed++;
    if (passed === tests.length) return row;
  }
  return -1;
}
