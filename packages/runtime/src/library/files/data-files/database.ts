import { builtin } from "../../declare/builtin.js";
import { convertAll, inputType, oneOf, optional, string, table } from "../../declare/parameters.js";
import { readDatabase, type SqlValue } from "../../../formats/sqlite/database.js";
import { queryDatabase } from "../../../formats/sqlite/query.js";
import { saveInDatabase } from "../../../formats/sqlite/save.js";
import { fitsInt64 } from "../../../formats/typed/values.js";
import { filesOf } from "../../../host/capabilities.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { Table } from "../../../tables/storage/table.js";
import { Numeral } from "../../../values/numeral.js";
import { toText } from "../../../values/text.js";
import { isSet, isVoid, toSet, type Value } from "../../../values/value.js";

function bound(value: Value): SqlValue | undefined {
  if (isSet(value)) return undefined;
  if (isVoid(value)) return null;
  if (typeof value === "number" || typeof value === "boolean") return value;
  const text = toText(value);
  if (text.includes("\0")) return undefined;
  // As in saving, 007 is a text and a long id keeps its digits.
  if (!(value instanceof Numeral) || /^-?0\d/.test(text)) return text;
  return /^-?\d+$/.test(text) ? (fitsInt64(text) ? BigInt(text) : text) : value.value;
}

const parameterList = inputType("a value or a set of single values", (value) =>
  convertAll(isVoid(value) ? [value] : toSet(value), bound),
);

export const tableLoadDatabase = builtin(
  {
    name: "table load database",
    summary: "Loads the result of a query on an SQLite file. Each ? in the query takes one of the parameters.",
    parameters: [string("table"), string("file"), string("query"), optional(parameterList("parameters"), [])],
    returns: "nothing",
    tableSteps: [{ does: "loads query", file: "file", query: "query" }],
    addition: true,
  },
  (rt, name, path, query, parameters) => {
    const loaded = new Table(name);
    queryDatabase(loaded, readDatabase(filesOf(rt), path), query, parameters);
    resultTable(rt, name).replace(loaded.columns, loaded.widths, loaded.length);
    rt.status(`Loaded a query on '${path}' into table '${name}': ${loaded.length} rows.`);
  },
);

export const tableSaveDatabase = builtin(
  {
    name: "table save database",
    summary: "Saves a table under a name in an SQLite file, which is created if need be.",
    parameters: [
      table("table"),
      string("file"),
      string("name"),
      optional(oneOf("mode", ["replace", "append"]), "replace"),
    ],
    returns: "nothing",
    tableSteps: [{ does: "saves", file: "file" }],
    addition: true,
  },
  (rt, table, path, name, mode) => {
    saveInDatabase(rt, table, path, name, mode === "append");
    rt.status(`Saved '${name}' in '${path}'.`);
  },
);
