import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, string, table } from "../../declare/parameters.js";
import { copyBetween, Column } from "../../../tables/column.js";
import { checkShape, gatherColumns } from "../../../tables/columns.js";
import { copyTable, resultTable } from "../../../tables/lifecycle.js";
import { gatherRows, maxWidth, rowRange } from "../../../tables/rows.js";
import { sequence } from "../../../tables/specifiers.js";
import type { Table } from "../../../tables/table.js";

function mirror(target: Table): void {
  const width = maxWidth(target);
  target.widths.fill(width, 0, target.length);
  gatherColumns(target, sequence(0, width - 1).reverse());
}

const upend = (target: Table): void => gatherRows(target, rowRange(0, target.length).reverse());

function transpose(target: Table): void {
  const width = maxWidth(target);
  checkShape(width, target.length);
  const columns = sequence(0, width === 0 ? -1 : target.length - 1).map((row) => {
    const column = new Column(new Uint32Array(width));
    for (let index = 0; index < target.width(row); index++) copyBetween(column, index, target.columns[index], row);
    return column;
  });
  target.replace(columns, new Int32Array(width).fill(columns.length));
}

function turning(name: string, summary: string, ...steps: ((target: Table) => void)[]): Builtin {
  return builtin(
    {
      name,
      summary: `${summary}, in place or into another table.`,
      parameters: [table("table"), optional(string("new table"))],
      returns: "nothing",
    },
    (rt, source, newName = source.name) => {
      const keepsSettings = newName === source.name && name !== "table transpose";
      const target = keepsSettings ? source : resultTable(rt, newName);
      if (target !== source) copyTable(source, target);
      for (const step of steps) step(target);
    },
  );
}

export const tableFlipHorizontally = turning("table flip horizontally", "Swaps left and right", mirror);
export const tableFlipVertically = turning("table flip vertically", "Swaps top and bottom", upend);
export const tableRotateLeft = turning("table rotate left", "Turns a table anticlockwise", transpose, upend);
export const tableRotateRight = turning("table rotate right", "Turns a table clockwise", transpose, mirror);
export const tableTranspose = turning("table transpose", "Swaps rows and columns", transpose);
