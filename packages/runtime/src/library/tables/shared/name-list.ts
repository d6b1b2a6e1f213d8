import { convertAll, inputType } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { toText } from "../../../values/text.js";
import { numberIn, stringIn, type Value } from "../../../values/value.js";
import { commaList } from "./options.js";
import type { Table } from "../../../tables/storage/table.js";

/** A year is a common name for a sheet or directory. */
const nameIn = (value: Value): string | undefined => (numberIn(value) === undefined ? stringIn(value) : toText(value));

/** A set lists names, and so do the commas of a softquoted string. A quoted string is one name. */
const namesIn = (value: Value): string[] | undefined => convertAll(commaList(value), nameIn);

export const nameList = inputType("a string or a set of strings", namesIn);

export const tableList = inputType("a table name or a set of them", (value, rt) => {
  const whole = rt.tables.get(stringIn(value)!);
  return whole ? [whole] : namesIn(value)?.map((name) => rt.table(name));
});

export function checkSheetCount(tables: readonly Table[], sheetNames: readonly string[]): void {
  if (tables.length === sheetNames.length) return;
  throw badCall(
    `Each table needs one sheet name, but there are ${tables.length} tables and ${sheetNames.length} names.`,
  );
}
