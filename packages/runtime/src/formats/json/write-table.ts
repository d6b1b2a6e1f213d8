import type { Table } from "../../tables/storage/table.js";
import { numberIn } from "../../values/value.js";
import { PLAIN_JSON_NUMBER } from "./values.js";

export type JsonShape = "arrays" | "objects" | "lean";

/** Ids with leading zeros, or more digits than a reader's numbers hold, stay strings. */
function cellJson(table: Table, row: number, column: number): string {
  const text = table.text(row, column);
  const value = table.value(row, column);
  if (typeof value === "boolean") return String(value);
  const isNumber = numberIn(value) !== undefined && PLAIN_JSON_NUMBER.test(text) && !/\d{16}$/.test(text.split(".")[0]);
  return isNumber ? text : JSON.stringify(text);
}

function rowJson(table: Table, row: number, shape: JsonShape): string {
  const width = shape === "arrays" ? table.width(row) : Math.max(table.width(0), table.width(row));
  const cells: string[] = [];
  for (let column = 0; column < width; column++) {
    if (shape === "lean" && table.text(row, column) === "") continue;
    const name = shape === "arrays" ? "" : `${JSON.stringify(table.text(0, column))} : `;
    cells.push(name + cellJson(table, row, column));
  }
  return shape === "arrays" ? `[ ${cells.join(", ")} ]` : `{ ${cells.join(", ")} }`;
}

function* tableMembers(table: Table, name: string, shape: JsonShape): Iterable<string> {
  yield* [`    "name" : ${JSON.stringify(name)},`, '    "table" :', "    ["];
  for (let row = shape === "arrays" ? 0 : 1; row < table.length; row++) {
    yield `      ${rowJson(table, row, shape)}${row < table.length - 1 ? "," : ""}`;
  }
  yield "    ]";
}

/**
 * One table is an object, and named tables are such objects under table_0, table_1 and so on. Several tables without names keep the
 * original's layout, which is not strict JSON: it has comments and repeats the two names in one object.
 */
export function* jsonLines(tables: readonly Table[], shape: JsonShape, names?: readonly string[]): Iterable<string> {
  if (names) {
    yield "{";
    for (const [index, table] of tables.entries()) {
      yield `  "table_${index}" : {`;
      yield* tableMembers(table, names[index], shape);
      yield index < tables.length - 1 ? "  }," : "  }";
    }
    yield "}";
    return;
  }
  if (tables.length > 1) {
    yield* ["// JSON File format.  Contains table(s). Reference: https://www.json.org", "// Created with B4P", ""];
  }
  yield "{";
  for (const table of tables) yield* tableMembers(table, table.name, shape);
  yield "}";
}
