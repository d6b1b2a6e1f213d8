import type { TypedColumn } from "../typed/column-types.js";
import { decimalCell, doubleCell } from "../typed/cells.js";
import { typedValue } from "../typed/values.js";
import { PLAIN_JSON_NUMBER } from "./values.js";

function cellJson(column: TypedColumn, row: number, isQuoted: boolean): string {
  const text = column.cells.text(row);
  if (text === "") return "null";
  if (isQuoted) return JSON.stringify(text);
  if (column.kind === "number" && PLAIN_JSON_NUMBER.test(text)) return text;
  const value = typedValue(column, row);
  if (typeof value === "number") return Number.isFinite(value) ? String(doubleCell(value)) : "null";
  return String(typeof value === "bigint" ? decimalCell(value, column.scale) : value);
}

/** JavaScript would round such an id as it reads the file. */
function hasLongWholeNumber({ cells }: TypedColumn, length: number): boolean {
  for (let row = 1; row < length; row++) if (Math.abs(cells.number(row)) > Number.MAX_SAFE_INTEGER) return true;
  return false;
}

/** An array of objects, each on its own line; or, as JSON Lines, just those lines. */
export function* recordLines(columns: readonly TypedColumn[], length: number, isArray: boolean): Iterable<string> {
  const names = columns.map(({ name }) => `${JSON.stringify(name)}:`);
  const quoted = columns.map((column) => {
    if (column.kind === "integer" || column.kind === "decimal")
      return !column.isNamed && hasLongWholeNumber(column, length);
    return column.kind !== "number" && column.kind !== "boolean";
  });
  if (isArray) yield "[";
  for (let row = 1; row < length; row++) {
    const members = columns.map((column, at) => names[at] + cellJson(column, row, quoted[at]));
    yield `{${members.join(",")}}${isArray && row < length - 1 ? "," : ""}`;
  }
  if (isArray) yield "]";
}
