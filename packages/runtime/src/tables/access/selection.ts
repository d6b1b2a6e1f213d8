import { attempt } from "../../errors/attempt.js";
import { wrongType } from "../../errors/catalogue/language.js";
import { progress, type Progress } from "../../host/console/progress.js";
import type { Runtime } from "../../run/runtime.js";
import { numberIn, toSet, type Value } from "../../values/value.js";
import { dataRows } from "../kernels/row-lists.js";
import type { Selector } from "../search/keyed-selector.js";
import type { Table } from "../storage/table.js";
import { TableContext } from "./context.js";
import { keepHeaders } from "./former-headers.js";
import { rowNumber } from "./specifiers.js";

const ROWS_PER_REPORT = 1024;

/** Runs `action` with a new current table. Move through the table by assigning `context.row` and `context.column`. */
export function withContext<Result>(
  rt: Runtime,
  table: Table,
  row: number,
  column: number | undefined,
  action: (context: TableContext) => Result,
): Result {
  const outer = rt.context;
  try {
    return action((rt.context = new TableContext(table, row, column, outer)));
  } finally {
    rt.context = outer;
  }
}

/** `withContext` for statements that go through the rows, and may change the header row if they start there. */
export function withRowLoop<Result>(
  rt: Runtime,
  table: Table,
  firstRow: number,
  action: (context: TableContext) => Result,
): Result {
  const forgetHeaders = firstRow === 0 ? keepHeaders(table) : undefined;
  try {
    return withContext(rt, table, firstRow, undefined, action);
  } finally {
    forgetHeaders?.();
  }
}

/** Moves the context down the table, showing progress if that takes long. Rows that `visit` appends are not visited. */
export function forEachRow(rt: Runtime, context: TableContext, firstRow: number, visit: (row: number) => void): void {
  const { table } = context;
  const meter = rowProgress(rt, context);
  try {
    for (let row = firstRow, end = table.length; row < end && row < table.length; row++) {
      if (row % ROWS_PER_REPORT === 0) meter.update(row);
      visit((context.row = row));
    }
  } finally {
    meter.done();
  }
}

/** A loop inside another one stays silent, so that the line does not jump. */
export const rowProgress = (rt: Runtime, { table, outer }: TableContext): Progress =>
  progress(rt, table.name, outer ? 0 : table.length);

export function namedRows(table: Table, result: Value): Set<number> {
  const rows = toSet(result).map((element) => {
    const number = numberIn(element);
    if (number === undefined) throw wrongType("A row selector", "a boolean, a row number or a set of them", result);
    return rowNumber(table, number);
  });
  return new Set(rows);
}

export function requireBoolean(result: Value): boolean {
  if (typeof result !== "boolean") throw wrongType("A row selector", "a boolean for every row", result);
  return result;
}

/**
 * Turns an "expression to select rows" into a test of the context's row. A boolean is worked out for each row;
 * row numbers are worked out once.
 */
export function rowTest(context: TableContext, selector: () => Value): () => boolean {
  let named: Set<number> | undefined;
  let isCondition = false;
  return () => {
    if (named) return named.has(context.row);
    const result = selector();
    if (isCondition || typeof result === "boolean") {
      isCondition = true;
      return requireBoolean(result);
    }
    named = namedRows(context.table, result);
    return named.has(context.row);
  };
}

/** A small function that returns often is optimised soonest. */
function addSelected(
  context: TableContext,
  selector: Selector,
  first: number,
  end: number,
  rows: Int32Array,
  before: number,
): number {
  let count = before;
  for (let row = first; row < end && row < context.table.length; row++) {
    rows[count] = context.row = row;
    count += +requireBoolean(selector());
  }
  return count;
}

/**
 * The rows that an "expression to select rows" picks, ascending and each once. A condition sees the rows from
 * `firstRow` on; row numbers may name any row, the header row and rows past the end included.
 */
function selectedRows(rt: Runtime, table: Table, selector: Selector, firstRow: number): Int32Array {
  return withContext(rt, table, firstRow, undefined, (context) => {
    const first = firstRow < table.length ? selector() : probe(selector);
    if (selector.seek) return new Int32Array(selector.seek(context, Infinity));
    if (typeof first !== "boolean") return Int32Array.from(namedRows(table, first)).sort();
    const rows = new Int32Array(table.length);
    let count = 0;
    if (first && firstRow < table.length) rows[count++] = firstRow;
    const meter = rowProgress(rt, context);
    try {
      for (let row = firstRow + 1; row < rows.length && row < table.length; row += ROWS_PER_REPORT) {
        meter.update(row);
        count = addSelected(context, selector, row, Math.min(rows.length, row + ROWS_PER_REPORT), rows, count);
      }
    } finally {
      meter.done();
    }
    return rows.subarray(0, count);
  });
}

export function selectRows(rt: Runtime, table: Table, selector: () => Value, firstRow = 1): number[] {
  const rows = selectedRows(rt, table, selector, firstRow);
  const list = new Array<number>(rows.length);
  for (let at = 0; at < rows.length; at++) list[at] = rows[at];
  return list;
}

/** `selectRows` cut down to existing rows from `lowest` on. Without a selector, all data rows. */
export function pickRows(rt: Runtime, table: Table, selector?: () => Value, lowest: 0 | 1 = 1): Int32Array {
  if (!selector) return dataRows(table);
  const rows = selectedRows(rt, table, selector, 1);
  // The selector may have shortened the table, so this comes after it.
  let end = rows.length;
  while (end > 0 && rows[end - 1] >= table.length) end--;
  return rows.subarray(rows[0] < lowest ? 1 : 0, end);
}

/** Without data rows only row numbers can select anything, and a condition that fails on blanks is no fault. */
function probe(selector: () => Value): Value {
  const result = attempt(selector);
  return result === undefined ? false : result;
}
