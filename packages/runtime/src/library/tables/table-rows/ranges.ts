import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, optional, table } from "../../declare/parameters.js";
import { deleteRowsLazily, insertRowsLazily } from "../../../tables/edit/row-gap.js";
import { deleteRows } from "../../../tables/edit/rows.js";
import { existingRow } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";

type Change = (target: Table, at: number, count: number) => void;

const summaryOf = (name: string, action: string): string =>
  `${action}${name.endsWith(" if needed") ? ", if that row exists" : ""}.`;

/** A count of -1 is the number of rows from `number` to the end, -2 one fewer, and so on. */
function changeRange(name: string, change: Change, target: Table, number: number, count: number): void {
  if (number >= target.length && name.endsWith(" if needed")) return;
  const row = existingRow(target, number);
  change(target, row, count < 0 ? target.length - row + count + 1 : count);
}

function counted(name: string, action: string, change: Change): Builtin {
  return builtin(
    {
      name,
      summary: summaryOf(name, action),
      parameters: [table("table"), integer("row"), optional(integer("count"), 1)],
      returns: "nothing",
      tableSteps: [{ does: "writes", row: "row" }],
    },
    (_rt, target, row, count) => changeRange(name, change, target, row, count),
  );
}

function remaining(name: string): Builtin {
  return builtin(
    {
      name,
      summary: summaryOf(name, "Deletes a row and all below it"),
      parameters: [table("table"), integer("row")],
      returns: "nothing",
      tableSteps: [{ does: "writes", row: "row" }],
    },
    (_rt, target, row) => changeRange(name, deleteRows, target, row, -1),
  );
}

const INSERTS = "Inserts blank rows above a row";
const DELETES = "Deletes rows from a row on";

export const tableInsertRows = counted("table insert rows", INSERTS, insertRowsLazily);
export const tableInsertRowsIfNeeded = counted("table insert rows if needed", INSERTS, insertRowsLazily);
export const tableDeleteRows = counted("table delete rows", DELETES, deleteRowsLazily);
export const tableDeleteRowsIfNeeded = counted("table delete rows if needed", DELETES, deleteRowsLazily);
export const tableDeleteRemainingRows = remaining("table delete remaining rows");
export const tableDeleteRemainingRowsIfNeeded = remaining("table delete remaining rows if needed");
