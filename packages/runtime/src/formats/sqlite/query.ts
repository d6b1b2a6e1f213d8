import { badCall } from "../../errors/argument.js";
import { Column } from "../../tables/storage/column.js";
import type { Table } from "../../tables/storage/table.js";
import { bytesCell, doubleCell, integerCell, setCell, type Cell } from "../typed/cells.js";
import { checkShape, takeColumns } from "../typed/loading.js";
import { withDatabase, withStatement, type DatabaseFiles, type SqlValue } from "./database.js";

const TOKEN = /--[^\n]*|\/\*.*?(?:\*\/|$)|'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|\?\d*|[:@$]?[\p{L}\d_][\p{L}\d_$]*|\S/gsu;

/** SQLite would pass over a second statement in silence, and take a missing parameter for NULL. */
function checkQuery(query: string, given: number | undefined): void {
  const tokens = (query.match(TOKEN) ?? []).filter((token) => !/^(--|\/\*)/.test(token));
  while (tokens.at(-1) === ";") tokens.pop();
  if (tokens.length === 0 || tokens.includes(";") || query.includes("\0"))
    throw badCall("The query must be exactly one statement.");
  const named = new Set<string>();
  let needed = 0;
  for (const token of tokens) {
    if (token[0] === "?") needed = token === "?" ? needed + 1 : Math.max(needed, Number(token.slice(1)));
    else if (/^[:@$]./.test(token) && named.size < named.add(token).size) needed++;
  }
  if (given !== undefined && needed !== given)
    throw badCall(
      `The query has ${needed} parameter${needed === 1 ? "" : "s"}, but ${given} ${given === 1 ? "is" : "are"} given.`,
    );
}

function cellOf(value: SqlValue): Cell {
  if (typeof value === "number") return doubleCell(value);
  if (typeof value === "bigint") return integerCell(value);
  return value instanceof Uint8Array ? bytesCell(value) : String(value ?? "");
}

/** Without `parameters` it gives only the headers, and the query does not run. */
export function queryDatabase(
  table: Table,
  files: DatabaseFiles,
  query: string,
  parameters: readonly SqlValue[] | undefined,
): void {
  checkQuery(query, parameters?.length);
  withDatabase(files, (database) => {
    database.exec("PRAGMA query_only = ON");
    withStatement(database, query, (statement) => {
      const headers = statement._getColumnNames();
      if (headers.length === 0)
        throw badCall(
          "The query gives no table.",
          "It can only read, as SELECT does. To write, use 'table save database'.",
        );
      const keys = headers.map((_, index) => index);
      const columns = headers.map(() => new Column());
      headers.forEach((header, index) => columns[index].setText(0, header));
      let rows = 0;
      if (parameters) statement._bind(parameters);
      while (parameters && statement._step()) {
        checkShape(++rows, columns.length);
        const values = statement._getRow(keys, false);
        for (const index of keys) setCell(columns[index], rows, cellOf(values[index]));
      }
      takeColumns(table, columns, rows);
    });
  });
}
