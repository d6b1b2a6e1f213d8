import { convertAll, inputType } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import type { Report } from "../../../formats/reports/report.js";
import { sheetStyleOf } from "../../../formats/style/style.js";
import type { Runtime } from "../../../run/runtime.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { isSet, numberIn, type Value } from "../../../values/value.js";
import { toColor, toHex } from "../colors/palette.js";

export const reportOf = (rt: Runtime, table: Table): Report =>
  (sheetStyleOf(rt, table).report ??= { charts: [], conditions: [], merged: [] });

export function someColumns(table: Table, specifier: Value): number[] {
  const columns = [...new Set(resolveColumns(table, specifier))];
  if (columns.length === 0) throw badCall("It needs at least one column.");
  const beyond = columns.find((column) => column >= table.columns.length);
  if (beyond !== undefined) throw badCall(`'${table.name}' has no column ${beyond}.`);
  return columns;
}

/** Three numerals are one colour, not three. */
export const colorList = inputType("a color or a set of colors", (value, rt) => {
  const isList = isSet(value) && !value.every((part) => numberIn(part) !== undefined);
  return convertAll(isList ? value : [value], (color) => toHex(toColor(color, rt)));
});
