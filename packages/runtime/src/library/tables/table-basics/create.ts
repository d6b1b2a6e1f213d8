import { builtin, type Builtin } from "../../declare/builtin.js";
import { repeated, set, string, table, seeing, SEES_NUMERAL_TEXT } from "../../declare/parameters.js";
import { deleteTable } from "../../../tables/edit/lifecycle.js";
import { appendRows } from "./rows-from-sets.js";

function creator(name: string, summary: string, empties: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [repeated(string("table"), 1)],
      returns: "numeral",
      tableSteps: [{ does: "makes" }],
      indirect: true,
    },
    (rt, names) => {
      const created = names.filter((tableName) => {
        const creates = empties || !rt.tables.has(tableName);
        if (creates) rt.ensureTable(tableName).replace();
        return creates;
      });
      return created.length;
    },
  );
}

export const tableCreate = creator("table create", "Creates empty tables, emptying any that exist.", true);
export const tableCreateIfNotExisting = creator(
  "table create if not existing",
  "Creates those of the tables that do not exist yet, and counts them.",
  false,
);

export const tableInitialize = builtin(
  {
    name: "table initialize",
    summary: "Creates or empties a table and fills it from a set of rows.",
    parameters: [string("table"), seeing(SEES_NUMERAL_TEXT, set("rows"))],
    returns: "boolean",
    tableSteps: [{ does: "fills", rows: "rows" }],
  },
  (rt, name, rows) => {
    const target = rt.ensureTable(name);
    target.replace();
    appendRows(target, rows);
    return true;
  },
);

export const tableClear = builtin(
  {
    name: "table clear",
    summary: "Empties tables and keeps their settings.",
    parameters: [repeated(string("table"), 1)],
    returns: "nothing",
    tableSteps: [{ does: "makes" }],
    indirect: true,
  },
  (rt, names) => names.forEach((name) => rt.ensureTable(name).replace()),
);

export const tableDelete = builtin(
  {
    name: "table delete",
    summary: "Deletes tables, which must exist.",
    parameters: [repeated(table("table"), 1)],
    returns: "nothing",
    tableSteps: [{ does: "deletes" }],
    indirect: true,
  },
  (rt, tables) => tables.forEach((target) => deleteTable(rt, target)),
);

export const tableDeleteSilently = builtin(
  {
    name: "table delete silently",
    summary: "Deletes those of the tables that exist.",
    parameters: [repeated(string("table"), 1)],
    returns: "nothing",
    tableSteps: [{ does: "deletes" }],
    indirect: true,
  },
  (rt, names) => {
    for (const name of names) if (rt.tables.has(name)) deleteTable(rt, rt.table(name));
  },
);

export const tableRename = builtin(
  {
    name: "table rename",
    summary: "Gives a table another name, replacing any table of that name.",
    parameters: [table("table"), string("new name")],
    returns: "nothing",
    tableSteps: [{ does: "moves", into: "new name" }],
  },
  (rt, renamed, name) => {
    if (name === renamed.name) return;
    if (rt.tables.has(name)) deleteTable(rt, rt.table(name));
    rt.tables.delete(renamed.name);
    rt.tables.set((renamed.name = name), renamed);
    renamed.layoutChanged();
  },
);
