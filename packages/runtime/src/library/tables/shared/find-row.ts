import { badCall } from "../../../errors/argument.js";
import { equal } from "../../../operators/compare.js";
import type { Runtime } from "../../../run/runtime.js";
import { toText } from "../../../values/text.js";
import { numberIn, Soft, stringIn, type Value, type ValueSet } from "../../../values/value.js";
import { hasWildcards } from "../../../values/wildcard.js";
import { candidateRows, searchKey } from "../../../tables/cell-search.js";
import { columnAt } from "../../../tables/columns.js";
import { commaList } from "./options.js";
import { DEFAULT_SETTINGS, type Table } from "../../../tables/table.js";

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

/** Below this many rows, trying each costs less than preparing a search. */
const MANY_ROWS = 64;

/** Skips rows by the column with the most texts, which is likely to rule out the most. */
function rowSkipper(
  rt: Runtime,
  table: Table,
  columns: readonly number[],
  values: ValueSet,
): ((from: number) => number) | undefined {
  if (table.length < MANY_ROWS || table.settings !== DEFAULT_SETTINGS || columns.length === 0) return undefined;
  const sizes = columns.map((column) => columnAt(table, column).dictionary.size);
  const best = sizes.reduce((most, size, index) => (size > sizes[most] ? index : most), 0);
  const text = stringIn(values[best]);
  const isExact = text !== undefined && !(values[best] instanceof Soft && hasWildcards(text));
  const key = isExact ? searchKey(text) : numberIn(values[best]);
  return key === undefined ? undefined : candidateRows(rt, columnAt(table, columns[best]), key);
}

/** The first row from `start` on whose cells equal the values, or -1. With `matchesTypes`, '1' is not 1. */
export function findRow(
  rt: Runtime,
  table: Table,
  columns: readonly number[],
  values: ValueSet,
  start: number,
  matchesTypes: boolean,
): number {
  const tests = columns.map((column, index) => cellTest(table, column, values[index], matchesTypes));
  const skip = rowSkipper(rt, table, columns, values);
  for (let row = skip ? skip(start) : start; row < table.length; row = skip ? skip(row + 1) : row + 1) {
    let passed = 0;
    while (passed < tests.length && tests[passed](row)) passed++;
    if (passed === tests.length) return row;
  }
  return -1;
}
