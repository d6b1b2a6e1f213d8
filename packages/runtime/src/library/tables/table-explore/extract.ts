import { badArgument } from "../../../errors/argument.js";
import { indexOutOfRange } from "../../../errors/catalogue/language.js";
import { sequence } from "../../../tables/access/specifiers.js";
import { columnAt, writableColumn } from "../../../tables/edit/columns.js";
import { pickResults } from "../../../tables/kernels/gather.js";
import { rowRange } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { builtin } from "../../declare/builtin.js";
import { integer, optional, string, table } from "../../declare/parameters.js";
import { areas } from "./areas.js";

export const tableExtract = builtin(
  {
    name: "table extract",
    summary: "Copies one sub-table into another table, at an offset.",
    parameters: [
      table("table"),
      string("destination"),
      areas("sub-tables"),
      integer("index"),
      optional(integer("row offset"), 0),
      optional(integer("column offset"), 0),
    ],
    returns: "nothing",
    tableSteps: [{ does: "makes", table: "destination" }],
  },
  (rt, source, name, subTables, index, rowOffset, columnOffset) => {
    const area = subTables.at(index);
    if (!area) throw indexOutOfRange(index, "the set of sub-tables", subTables.length);
    if (rowOffset < 0) throw badArgument("row offset", "0 or more", rowOffset);
    if (columnOffset < 0) throw badArgument("column offset", "0 or more", columnOffset);
    const [left, top, right, bottom] = area;
    const target = rt.ensureTable(name);
    if (right < left || bottom < top) return;
    target.extendRow(rowOffset + bottom - top, columnOffset + right - left + 1);
    // Gathered first, as the destination may be the same table.
    const sourceRows = rowRange(top, bottom + 1);
    const cells = sequence(left, right).map((column) => pickResults(columnAt(source, column), sourceRows));
    const positions = rowRange(0, sourceRows.length);
    const rows = positions.map((position) => position + rowOffset);
    cells.forEach((column, offset) =>
      copyCells(writableColumn(target, columnOffset + offset, rows), rows, column, positions),
    );
    target.layoutChanged();
  },
);
