import type { Database } from "node-sqlite3-wasm";
import { columnMismatch } from "../../errors/catalogue/exchange.js";
import { unsavable } from "../../errors/catalogue/files.js";
import { filesOf } from "../../host/capabilities.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { typedColumns, type TypedColumn } from "../typed/column-types.js";
import { doubleOf, typedValue } from "../typed/values.js";
import { readDatabase, withDatabase, withStatement, type DatabaseFiles, type SqlValue } from "./database.js";

/** A floating-point number holds this many digits exactly. */
const EXACT_DIGITS = 15;
const DECLARED = {
  boolean: "BOOLEAN",
  integer: "INTEGER",
  number: "REAL",
  decimal: "REAL",
  date: "DATE",
  time: "TIME",
  timestamp: "TIMESTAMP",
  text: "TEXT",
};

const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** SQLite has no decimals, so those that a floating-point number would round stay text. */
function declaredType({ kind, cells }: TypedColumn, length: number): string {
  for (let row = 1; kind === "decimal" && row < length; row++) {
    if (cells.text(row).replace(/^[-+0.]+|\./g, "").length > EXACT_DIGITS) return "TEXT";
  }
  return DECLARED[kind];
}

function valueAt(column: TypedColumn, row: number, isText: boolean): SqlValue {
  const text = column.cells.text(row);
  if (text === "") return null;
  if (isText) return text;
  if (column.kind === "number" || column.kind === "decimal") return text === "nan" ? text : doubleOf(text);
  return column.kind === "integer" || column.kind === "boolean" ? typedValue(column, row) : text;
}

/** The declared type of each column, once the table exists. */
function prepareTable(
  database: Database,
  path: string,
  name: string,
  columns: TypedColumn[],
  length: number,
  appends: boolean,
): string[] {
  const existing = appends
    ? (database.all("SELECT name, type FROM pragma_table_info(?)", [name]) as { name: string; type: string }[])
    : [];
  if (existing.length > 0) {
    return columns.map((column) => {
      const found = existing.find((one) => one.name.toLowerCase() === column.name.toLowerCase());
      if (found) return found.type || declaredType(column, length);
      throw columnMismatch(
        path,
        name,
        `it has no column '${column.name}'`,
        column.name,
        existing.map((one) => one.name),
      );
    });
  }
  const types = columns.map((column) => declaredType(column, length));
  database.run(`DROP TABLE IF EXISTS ${quoted(name)}`);
  database.run(
    `CREATE TABLE ${quoted(name)} (${columns.map((column, at) => `${quoted(column.name)} ${types[at]}`).join(", ")})`,
  );
  return types;
}

/** The file is replaced as a whole, which must not happen under a program that has it open. */
function filesToChange(rt: Runtime, path: string): DatabaseFiles {
  const files = filesOf(rt);
  const found = files.info(path) ? readDatabase(files, path) : { path, contents: new Map<string, Uint8Array>() };
  if (!files.info(`${path}-wal`) && !found.contents.get("-journal")?.[0]) return found;
  throw unsavable(
    path,
    "another program has the database open, or did not close it",
    "Close that program, or open and close the database once with it.",
  );
}

export function saveInDatabase(rt: Runtime, table: Table, path: string, name: string, appends: boolean): void {
  const files = filesToChange(rt, path);
  const columns = typedColumns(rt, path, table);
  const withoutNul = <Value>(value: Value): Value => {
    if (typeof value !== "string" || !value.includes("\0")) return value;
    throw unsavable(path, "SQLite would cut off a text at its NUL character");
  };
  if (columns.length === 0) throw unsavable(path, `'${table.name}' has no columns`);
  const headers = columns.map((column) => quoted(withoutNul(column.name))).join(", ");
  const bytes = withDatabase(files, (database) => {
    database.exec("BEGIN");
    const types = prepareTable(database, path, withoutNul(name), columns, table.length, appends);
    const areTexts = types.map((type) => /char|clob|text/i.test(type));
    withStatement(
      database,
      `INSERT INTO ${quoted(name)} (${headers}) VALUES (${columns.map(() => "?").join(", ")})`,
      (insert) => {
        for (let row = 1; row < table.length; row++) {
          insert._bind(columns.map((column, at) => withoutNul(valueAt(column, row, areTexts[at]))));
          insert._step();
        }
      },
    );
    database.exec("COMMIT");
  });
  filesOf(rt).write(path, [bytes]);
}
