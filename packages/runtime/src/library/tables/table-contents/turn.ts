import { sequence } from "../../../tables/access/specifiers.js";
import { checkShape, gatherColumns } from "../../../tables/edit/columns.js";
import { copyTable, resultTable } from "../../../tables/edit/lifecycle.js";
import { gatherRows, maxWidth } from "../../../tables/edit/rows.js";
import { rowRange } from "../../../tables/kernels/row-lists.js";
import { copyBetween } from "../../../tables/kernels/scatter.js";
import { Column } from "../../../tables/storage/column.js";
import type { Table } from "../../../tables/storage/table.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string, table } from "../../declare/parameters.js";

function mirror(target: Table): void {
  const width = maxWidth(target);
  target.widths.fill(width, 0, target.length);
  gatherColumns(target, sequence(0, width - 1).reverse());
}

const upend = (target: Table): void => gatherRows(target, rowRange(0, target.length).reverse());

function transpose(source: Table, target: Table): void {
  const width = maxWidth(source);
  checkShape(width, source.length);
  const columns = sequence(0, width === 0 ? -1 : source.length - 1).map(() => new Column());
  for (const column of columns) column.reserve(width);
  source.columns.slice(0, width).forEach((from, index) => {
    for (let row = 0; row < columns.length; row++) if (!from.isBlank(row)) copyBetween(columns[row], index, from, row);
  });
  target.replace(columns, columns.length, width);
}

function turning(name: string, summary: string, transposes: boolean, then?: (target: Table) => void): Builtin {
  return builtin(
    {
      name,
      summary: `${summary}, in place or into another table.`,
      parameters: [table("table"), optional(string("new table"))],
      returns: "nothing",
      tableSteps: [{ does: "makes" }, { does: "makes", table: "new table" }],
    },
    (rt, source, newName = source.name) => {
      const keepsSettings = newName === source.name && name !== "table transpose";
      const target = keepsSettings ? source : resultTable(rt, newName);
      if (transposes) transpose(source, target);
      else if (target !== source) copyTable(source, target);
      then?.(target);
    },
  );
}

export const tableFlipHorizontally = turning("table flip horizontally", "Swaps left and right", false, mirror);
export const tableFlipVertically = turning("table flip vertically", "Swaps top and bottom", false, upend);
export const tableRotateLeft = turning("table rotate left", "Turns a table anticlockwise", true, upend);
export const tableRotateRight = turning("table rotate right", "Turns a table clockwise", true, mirror);
export const tableTranspose = turning("table transpose", "Swaps rows and columns", true);
