import { badCall } from "../../../errors/argument.js";
import { isNoColumns, oneColumn } from "../../../tables/access/column-arguments.js";
import { pickRows } from "../../../tables/access/selection.js";
import { addMissingHeader, resolveColumns, rowNumber } from "../../../tables/access/specifiers.js";
import { rowWithText } from "../../../tables/search/row-index.js";
import type { Table } from "../../../tables/storage/table.js";
import { isVoid, type Value, type ValueSet } from "../../../values/value.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  columns,
  expression,
  integer,
  optional,
  repeated,
  set,
  setOrValue,
  table,
  validValue,
} from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { findRow, valuesFor } from "../shared/find-row.js";

const NO_COLUMNS: ValueSet = [];

function checkFit(targets: readonly number[], values: ValueSet): void {
  if (values.length > targets.length) {
    throw badCall(`There are ${values.length} values to write, but only ${targets.length} columns.`);
  }
}

/** Void leaves a cell as it is. */
function writeRow(target: Table, targets: readonly number[], row: number, values: ValueSet): void {
  target.extendRow(row, 0);
  for (let at = 0; at < values.length; at++) if (!isVoid(values[at])) target.set(row, targets[at], values[at]);
}

function writeRows(target: Table, targets: readonly number[], firstRow: number, rows: readonly ValueSet[]): number {
  for (let at = 0; at < rows.length; at++) checkFit(targets, rows[at]);
  for (let at = 0; at < rows.length; at++) writeRow(target, targets, firstRow + at, rows[at]);
  return rows.length;
}

export const tableAddRow = builtin(
  {
    name: "table add row",
    summary: "Adds a row for each set of values, writing them to the given columns.",
    parameters: [table("table"), columns("columns"), repeated(set("values"), 1)],
    returns: "numeral",
    tableSteps: adds("columns"),
  },
  (_rt, target, specifier, rows) =>
    writeRows(target, resolveColumns(target, specifier, addMissingHeader), target.length, rows),
);

export const tableWriteRow = builtin(
  {
    name: "table write row",
    summary: "Writes sets of values to the given columns of a row and the rows below it.",
    parameters: [table("table"), columns("columns"), integer("row"), repeated(set("values"), 1)],
    returns: "numeral",
    tableSteps: [...adds("columns"), { does: "writes", row: "row" }],
  },
  (_rt, target, specifier, row, rows) =>
    writeRows(target, resolveColumns(target, specifier, addMissingHeader), rowNumber(target, row), rows),
);

function missingRowWriter(name: string, summary: string, updates: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [
        table("table"),
        columns("key columns"),
        validValue("key values"),
        optional(columns("further columns"), NO_COLUMNS),
        optional(setOrValue("further values")),
      ],
      returns: "numeral",
      tableSteps: adds("key columns", "further columns"),
    },
    (_rt, target, keySpecifier, given, furtherSpecifier, further) => {
      if (!further && furtherSpecifier !== NO_COLUMNS && !isNoColumns(furtherSpecifier))
        throw badCall("The further columns need further values.");
      // What most row loops ask for needs no lists.
      const column = typeof keySpecifier === "string" && !further ? target.findColumn(keySpecifier) : -1;
      if (column >= 0 && typeof given === "string") {
        const known = rowWithText(target, column, given);
        if (known < 0) target.set(target.length, column, given);
        return known < 0 ? target.length - 1 : known;
      }
      const keys = resolveColumns(target, keySpecifier);
      const values = valuesFor(keys, given);
      // Types are not matched, or a key such as "007" would never find the row that it added.
      const found = findRow(target, keys, values, 1, false);
      if (found >= 0 && !updates) return found;
      const furtherColumns = resolveColumns(target, furtherSpecifier, addMissingHeader);
      checkFit(furtherColumns, further ?? []);
      const row = found < 0 ? Math.max(1, target.length) : found;
      if (found < 0) writeRow(target, keys, row, values);
      if (further) writeRow(target, furtherColumns, row, further);
      return row;
    },
  );
}

export const tableAddMissingRow = missingRowWriter(
  "table add missing row",
  "Adds a row unless one with these key values exists, and returns its number.",
  false,
);
export const tableWriteOrAddMissingRow = missingRowWriter(
  "table write or add missing row",
  "Writes to the row with these key values, adding it if need be, and returns its number.",
  true,
);

export const tableReadRow = builtin(
  {
    name: "table read row",
    summary: "The cells of one row in the given columns.",
    parameters: [table("table"), columns("columns"), integer("row")],
    returns: "set",
    tableSteps: needs("columns"),
    functionOnly: true,
  },
  (_rt, source, specifier, number) => {
    const row = rowNumber(source, number);
    const listed = resolveColumns(source, specifier);
    const values = new Array<Value>(listed.length);
    for (let at = 0; at < listed.length; at++) values[at] = source.value(row, listed[at]);
    return values;
  },
);

export const tableReadColumnSelectedRows = builtin(
  {
    name: "table read column selected rows",
    summary: "The cells of one column in the selected rows.",
    parameters: [table("table"), columns("column"), expression("rows")],
    returns: "set",
    tableSteps: needs("column"),
    takesKeys: true,
    functionOnly: true,
  },
  (rt, source, specifier, selector) => {
    const column = oneColumn(source, specifier);
    const rows = pickRows(rt, source, selector, 0);
    const values = new Array<Value>(rows.length);
    for (let at = 0; at < rows.length; at++) values[at] = source.value(rows[at], column);
    return values;
  },
);

export const tableWriteColumnSelectedRows = builtin(
  {
    name: "table write column selected rows",
    summary: "Writes a set's elements down one column of the selected rows, until either runs out.",
    parameters: [table("table"), columns("column"), expression("rows"), set("values")],
    returns: "boolean",
    tableSteps: [{ does: "writes" }],
    takesKeys: true,
  },
  (rt, target, specifier, selector, values) => {
    const column = oneColumn(target, specifier);
    const rows = pickRows(rt, target, selector, 0).subarray(0, values.length);
    for (let at = 0; at < rows.length; at++) target.set(rows[at], column, values[at]);
    return true;
  },
);
