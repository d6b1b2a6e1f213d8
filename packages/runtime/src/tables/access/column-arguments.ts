import { badCall } from "../../errors/argument.js";
import { outsideTable } from "../../errors/catalogue/language.js";
import { repeatedColumn } from "../../errors/catalogue/tables.js";
import { numberIn, toSet, type Value } from "../../values/value.js";
import type { Table } from "../storage/table.js";
import { isSymbol, resolveColumn, resolveColumns, type MissingHeader } from "./specifiers.js";

// The rules that single functions add to the "table columns" parameter type.

export const skipMissingHeader: MissingHeader = () => -1;

export const isAllColumns = (specifier: Value): boolean =>
  toSet(specifier).length === 1 && isSymbol(toSet(specifier)[0], "*");

/** Where columns are optional, `{}` and `''` stand for none. */
export const isNoColumns = (specifier: Value): boolean => toSet(specifier).length === 0 || isSymbol(specifier, "");

function onlyPart(specifier: Value): Value {
  const parts = toSet(specifier);
  if (parts.length !== 1) throw badCall(`Exactly one column is needed, but ${parts.length} are given.`);
  return parts[0];
}

export function oneColumn(table: Table, specifier: Value, onMissing?: MissingHeader): number {
  return resolveColumn(table, onlyPart(specifier), onMissing);
}

export function optionalColumn(table: Table, specifier: Value, onMissing?: MissingHeader): number | undefined {
  return isNoColumns(specifier) ? undefined : oneColumn(table, specifier, onMissing);
}

/** The column before which new ones go. -1 is after the last header, not before it. */
export function insertionColumn(table: Table, specifier: Value): number {
  const number = numberIn(onlyPart(specifier));
  if (number === undefined || Math.round(number) >= 0) return oneColumn(table, specifier);
  const column = table.width(0) + 1 + Math.round(number);
  if (column < 0) throw outsideTable(table.name, "column", Math.round(number));
  return column;
}

export function requireDistinct(table: Table, columns: number[]): number[] {
  const seen = new Set<number>();
  for (const column of columns) {
    if (seen.has(column)) throw repeatedColumn(table.name, table.text(0, column), column);
    seen.add(column);
  }
  return columns;
}

/** Fails on a column past the table's last. */
export function requireInside(table: Table, columns: number[], width: number): number[] {
  const outside = columns.find((column) => column >= width);
  if (outside !== undefined) throw outsideTable(table.name, "column", outside);
  return columns;
}

/** The named columns, leaving out missing headers and numbers outside the first `width` columns. */
export function presentColumns(table: Table, specifier: Value, width: number): number[] {
  const isInRange = (part: Value): boolean => {
    const number = Math.round(numberIn(part) ?? 0);
    return number >= -table.width(0) && number < Math.max(width, 1);
  };
  const parts = toSet(specifier);
  const hasRange = parts.some((part) => isSymbol(part, ".."));
  const columns = resolveColumns(table, hasRange ? parts : parts.filter(isInRange), skipMissingHeader);
  return columns.filter((column) => column >= 0 && column < width);
}

/** The entry of a per-column list for this column: the last one serves all further columns. */
export const entryFor = <Entry>(entries: readonly Entry[], index: number, fallback: Entry): Entry =>
  entries[Math.min(index, entries.length - 1)] ?? fallback;

/** Columns that may be left out with `{}` or `''`. */
export function optionalColumns(table: Table, specifier: Value, onMissing?: MissingHeader): number[] {
  return isNoColumns(specifier) ? [] : resolveColumns(table, specifier, onMissing);
}

/** Fails unless two lists of columns pair up. */
export function requireAsMany(name: string, count: number, otherName: string, otherCount: number): void {
  if (count === otherCount) return;
  throw badCall(`The ${name} and the ${otherName} must be equally many, but are ${count} and ${otherCount}.`);
}

/** The columns that one argument names in two tables. `'*'` stands for the headers of the first. */
export function columnsInBoth(first: Table, second: Table, specifier: Value): [number[], number[]] {
  const named = isAllColumns(specifier) ? first.headers() : specifier;
  const [inFirst, inSecond] = [optionalColumns(first, named), optionalColumns(second, named)];
  requireAsMany(`columns of '${first.name}'`, inFirst.length, `columns of '${second.name}'`, inSecond.length);
  return [inFirst, inSecond];
}
