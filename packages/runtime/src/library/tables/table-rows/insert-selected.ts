import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, expression, optional, table } from "../../declare/parameters.js";
import { adds } from "../../declare/table-steps.js";
import { badArgument } from "../../../errors/argument.js";
import { isNoColumns, optionalColumn, requireDistinct } from "../../../tables/access/column-arguments.js";
import { numberBlocks, repeatRows } from "../../../tables/edit/repeat-rows.js";
import { pickRows, withContext } from "../../../tables/access/selection.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { numberIn, stringIn, type Value } from "../../../values/value.js";

function rowCount(value: Value): number {
  const count = stringIn(value) === "" ? 0 : numberIn(value);
  if (count === undefined) throw badArgument("count", "a numeral for every selected row", value);
  return Math.max(0, Math.round(count));
}

function inserter(name: string, side: "above" | "below"): Builtin {
  return builtin(
    {
      name,
      summary: `Inserts rows ${side} each selected row, with copies of some of its cells and a running number.`,
      parameters: [
        table("table"),
        expression("rows"),
        optional(expression("count"), () => 1),
        optional(columns("columns to copy"), []),
        optional(columns("index column"), []),
      ],
      returns: "numeral",
      tableSteps: adds("index column"),
    },
    (rt, target, selector, count, copiedSpecifier, indexSpecifier) => {
      const selected = pickRows(rt, target, selector);
      const counts = withContext(rt, target, 1, undefined, (context) =>
        Array.from(selected, (row) => {
          context.row = row;
          return rowCount(count());
        }),
      );
      if (target.length === 0) return -1;
      const rows = selected.subarray(0, selected.findLastIndex((row) => row < target.length) + 1);
      const extra = new Float64Array(target.length);
      rows.forEach((row, index) => (extra[row] = counts[index]));
      const copied = isNoColumns(copiedSpecifier)
        ? []
        : requireDistinct(target, resolveColumns(target, copiedSpecifier));
      const indexColumn = optionalColumn(target, indexSpecifier, addMissingHeader);
      const starts = repeatRows(target, extra, copied, side);
      if (indexColumn !== undefined) numberBlocks(target, indexColumn, rows, starts, extra);
      return rows.length;
    },
  );
}

export const tableInsertSelectedRows = inserter("table insert selected rows", "below");
export const tableInsertAboveSelectedRows = inserter("table insert above selected rows", "above");
