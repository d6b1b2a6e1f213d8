// The checking mode: what all table code takes for granted, verified after every verb.

import type { Runtime } from "../../run/runtime.js";
import { Numeral } from "../../values/numeral.js";
import { rowRun } from "../kernels/row-lists.js";
import { type Column, storableNumber } from "./column.js";
import type { Table } from "./table.js";

const checkedVersions = new WeakMap<Column, number>();

function faultInCell(column: Column, row: number): string | undefined {
  const { numbers, numberEnd, decimals, codes, dictionary } = column;
  const isNumber = row < numberEnd && !Number.isNaN(numbers[row]);
  const code = codes[row] ?? 0;
  if (row < column.firstRow) return isNumber || code !== 0 ? "the header has a stored cell" : undefined;
  if (code < 0 || code > dictionary.size) return "a code is not in the dictionary";
  if (isNumber && code !== 0) return "a cell is both a number and a text";
  if (!isNumber && decimals[row]) return "a cell that is no number has decimals";
  const text = column.text(row);
  if (code !== 0 && text === "") return "a blank has a code";
  const stored = isNumber ? (decimals[row] ? new Numeral(numbers[row], text) : numbers[row]) : undefined;
  const wanted = storableNumber(text);
  const isSame =
    wanted instanceof Numeral ? stored instanceof Numeral && wanted.value === stored.value : Object.is(wanted, stored);
  return isSame ? undefined : `'${text}' is not in its one stored form`;
}

function faultInColumn(column: Column): string | undefined {
  const { numbers, numberEnd, decimals, codes, dictionary, sparse } = column;
  if (sparse) {
    const ascends = sparse.rows.every((row, at) => (at === 0 ? row === 0 : row > sparse.rows[at - 1]));
    return ascends && numberEnd + codes.length === 0 ? faultInColumn(sparse.cells) : "its entries are out of order";
  }
  if (numberEnd > numbers.length) return "its numbers end past their buffer";
  if (dictionary.isDistinct) {
    const texts = new Set(Array.from({ length: dictionary.size }, (_, at) => dictionary.text(at + 1)));
    if (texts.size < dictionary.size) return "a distinct dictionary has a text twice";
  }
  for (let row = 0; row < Math.max(numberEnd, decimals.length, codes.length); row++) {
    const fault = faultInCell(column, row);
    if (fault) return `${fault}, in row ${row}`;
  }
  return undefined;
}

function faultInShape(table: Table): string | undefined {
  const { storedColumns: columns, raggedWidths, length } = table;
  if (raggedWidths ? table.evenWidth !== 0 || raggedWidths.length < length : table.gap) return "its widths are amiss";
  // Reading a table with a gap may close it, and the gap holds leftovers.
  if (table.gap) return undefined;
  if (raggedWidths?.subarray(length).some((width) => width !== 0)) return "a row past the end has a width";
  for (let row = 0; row < length; row++) if (table.width(row) > columns.length) return `row ${row} is too wide`;
  for (const [index, column] of columns.entries()) {
    const end = Math.max(1, column.numberEnd, column.codes.length, (column.sparse?.rows.at(-1) ?? 0) + 1);
    for (let row = 0; row < end; row++)
      if (index >= table.width(row) && !column.isBlank(row)) return `column ${index} has a stray cell in row ${row}`;
  }
  return undefined;
}

/** Throws unless these tables are well formed, and only buffers that are marked as shared belong to two columns. */
export function checkTables(tables: Iterable<Table>): void {
  const owners = new Map<object, Column>();
  if (rowRun(0, 64).some((row, at) => row !== at)) throw new Error("The shared row numbers have been changed.");
  for (const table of tables) {
    const fail = (fault: string | undefined): void => {
      if (fault) throw new Error(`The table '${table.name}' is broken: ${fault}.`);
    };
    fail(faultInShape(table));
    for (const column of table.storedColumns) {
      if (column.firstRow === 0) fail("a column has no header");
      if (owners.has(column)) fail("a column is used twice");
      owners.set(column, column);
      for (const { buffer } of [column.numbers, column.codes, column.decimals].filter(({ length }) => length > 0)) {
        const other = owners.get(buffer);
        if (other && !(other.isShared && column.isShared)) fail("a buffer is shared in secret");
        owners.set(buffer, column);
      }
      if (checkedVersions.get(column) !== column.version) fail(faultInColumn(column));
      checkedVersions.set(column, column.version);
    }
  }
}

/** The compiler's checking mode wraps this around each call of a built-in that may change tables. */
export function checkedTables<Result>(rt: Runtime, result: Result): Result {
  checkTables(rt.tables.values());
  return result;
}
