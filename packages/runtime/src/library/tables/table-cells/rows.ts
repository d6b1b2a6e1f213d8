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
import { badCall } from "../../../errors/argument.js";
import { isNoColumns, oneColumn } from "../../../tables/column-arguments.js";
import { findRow, valuesFor } from "../shared/find-row.js";
import { rowWithText } from "../../../tables/row-index.js";
import { pickRows } from "../../../tables/selection.js";
import { addMissingHeader, resolveColumns, rowNumber } from "../../../tables/specifiers.js";
import type { Table } from "../../../tables/table.js";
import { isVoid, type ValueSet } from "../../../values/value.js";

const NO_COLUMNS: ValueSet = [];

function checkFit(targets: readonly number[], values: ValueSet): void {
  if (values.length > targets.length) {
    throw badCall(`There are ${values.length} values to write, but only ${targets.length} columns.`);
  }
}

/** Void leaves a cell as it is. */
function writeRows(target: Table, targets: readonly number[], firstRow: number, rows: readonly ValueSet[]): number {
  for (const values of rows) checkFit(targets, values);
  rows.forEach((values, offset) => {
    target.extendRow(firstRow + offset, 0);
    values.forEach((value, index) => !isVoid(value) && target.set(firstRow + offset, targets[index], value));
  });
  return rows.length;
}

export const tableAddRow = builtin(
  {
    name: "table add row",
    summary: "Adds a row for each set of values, writing them to the given columns.",
    parameters: [table("table"), columns("columns"), repeated(set("values"), 1)],
    returns: "numeral",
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
    },
    (_rt, target, keySpecifier, given, furtherSpecifier, further) => {
      if (!further && furtherSpecifier !== NO_COLUMNS && !isNoColumns(furtherSpecifier))
        throw badCall("The further columns need further values.");
      // In a row loop, most calls find their row.
      const column = typeof keySpecifier === "string" && !updates ? target.findColumn(keySpecifier) : -1;
      const known = column >= 0 && typeof given === "string" ? rowWithText(target, column, given) : -1;
      if (known >= 0) return known;
      const keys = resolveColumns(target, keySpecifier);
      const values = valuesFor(keys, given);
      // Types are not matched, or a key such as "007" would never find the row that it added.
      const found = findRow(target, keys, values, 1, false);
      if (found >= 0 && !updates) return found;
      const furtherColumns = resolveColumns(target, furtherSpecifier, addMissingHeader);
      checkFit(furtherColumns, further ?? []);
      const row = found < 0 ? Math.max(1, target.length) : found;
      if (found < 0) writeRows(target, keys, row, [values]);
      writeRows(target, furtherColumns, row, [further ?? []]);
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
    functionOnly: true,
  },
  (_rt, source, specifier, number) => {
    const row = rowNumber(source, number);
    return resolveColumns(source, specifier).map((column) => source.value(row, column));
  },
);

export const tableReadColumnSelectedRows = builtin(
  {
    name: "table read column selected rows",
    summary: "The cells of one column in the selected rows.",
    parameters: [table("table"), columns("column"), expression("rows")],
    returns: "set",
    takesKeys: true,
    functionOnly: true,
  },
  (rt, source, specifier, selector) => {
    const column = oneColumn(source, specifier);
    return Array.from(pickRows(rt, source, selector, 0), (row) => source.value(row, column));
  },
);

export const tableWriteColumnSelectedRows = builtin(
  {
    name: "table write column selected rows",
    summary: "Writes a set's elements down one column of the selected rows, until either runs out.",
    parameters: [table("table"), columns("column"), expression("rows"), set("values")],
    returns: "boolean",
    takesKeys: true,
  },
  (rt, target, specifier, selector, values) => {
    const column = oneColumn(target, specifier);
    const rows = pickRows(rt, target, selector, 0).subarray(0, values.length);
    rows.forEach((row, index) => target.set(row, column, values[index]));
    return true;
  },
);
