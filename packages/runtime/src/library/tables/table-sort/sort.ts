import { progress } from "../../../host/console/progress.js";
import { leadingNumber } from "../../../locale/formatting/parse-number.js";
import { oneColumn } from "../../../tables/access/column-arguments.js";
import { existingRow, resolveColumns, sequence } from "../../../tables/access/specifiers.js";
import { warnOfTextOrder } from "../../../tables/doubts/text-order.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { columnAt, gatherColumns } from "../../../tables/edit/columns.js";
import { maxWidth, permuteRows } from "../../../tables/edit/rows.js";
import { rowRange } from "../../../tables/kernels/row-lists.js";
import { sortedPositions } from "../../../tables/kernels/sort-keys.js";
import { Column } from "../../../tables/storage/column.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, integer, optional, table } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { overRows, type RowScope } from "../shared/families.js";
import { sortingOptions, sortKey } from "../shared/sorting-options.js";

function rowSorter(name: string, scope: RowScope): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: "Sorts rows by some columns; equal rows keep their order.",
      parameters: [columns("columns"), optional(sortingOptions, [])],
      returns: "nothing",
      tableSteps: needs("columns"),
    },
    (rt, target, rows, specifier, options) => {
      const compared = resolveColumns(target, specifier).map((column) => columnAt(target, column));
      // Its three steps take about equally long.
      const meter = progress(rt, `Sorting ${target.name}`, 3 * rows.length);
      const key = sortKey(rt, target.name, compared, rows, options);
      meter.update(rows.length);
      const order = sortedPositions(key, rows.length);
      if (options.length === 0) warnOfTextOrder(rt, target.name, compared, rows, order);
      meter.update(2 * rows.length);
      permuteRows(target, rows, order);
      meter.done();
    },
  );
}

export const tableSortRows = rowSorter("table sort rows", "all rows");
export const tableSortSelectedRows = rowSorter("table sort selected rows", "selected rows");

export const tableSortColumns = builtin(
  {
    name: "table sort columns",
    summary: "Sorts a range of columns by their headers, or by their cells in another row.",
    parameters: [
      table("table"),
      optional(columns("first column"), 0),
      optional(columns("last column")),
      optional(sortingOptions, []),
      optional(integer("row")),
    ],
    returns: "nothing",
    tableSteps: [{ does: "thins" }],
  },
  (rt, target, from, to, options, number) => {
    const row = number === undefined ? 0 : existingRow(target, number);
    const first = oneColumn(target, from);
    const last = to === undefined ? Math.max(target.width(0), target.width(row)) - 1 : oneColumn(target, to);
    if (last <= first) return;
    const order = sequence(0, Math.max(last, maxWidth(target) - 1));
    const cells = new Column(0);
    for (const column of order) cells.setText(column, target.text(row, column));
    const range = rowRange(first, last + 1);
    if (row > 0 && options[0]?.startsWith("numeric")) {
      for (const column of range)
        warnOfTextAsNumber(rt, target.name, columnAt(target, column), Int32Array.of(row), leadingNumber);
    }
    sortedPositions(sortKey(rt, undefined, [cells], range, options), range.length).forEach(
      (position, index) => (order[first + index] = first + position),
    );
    gatherColumns(target, order);
  },
);
