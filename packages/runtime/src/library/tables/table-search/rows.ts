import type { Selector } from "../../../tables/search/keyed-selector.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, expression, integer, optional, table, validValue } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { findRow, valuesFor } from "../shared/find-row.js";
import { rowTest, selectRows, withContext } from "../../../tables/access/selection.js";
import { resolveColumns, rowNumber } from "../../../tables/access/specifiers.js";

export const tableSearchRow = builtin(
  {
    name: "table search row",
    summary: "The number of the first selected row, from a starting row on, or -1.",
    parameters: [table("table"), expression("rows"), optional(integer("starting row"), 1)],
    returns: "numeral",
    functionOnly: true,
    takesKeys: true,
  },
  (rt, source, selector: Selector, start) =>
    withContext(rt, source, rowNumber(source, start), undefined, (context) => {
      if (selector.seek) return selector.seek(context, 1)[0] ?? -1;
      const test = rowTest(context, selector);
      for (const end = source.length; context.row < Math.min(end, source.length); context.row++) {
        if (test()) return context.row;
      }
      return -1;
    }),
);

export const tableFindRow = builtin(
  {
    name: "table find row",
    summary: "The number of the first row with these values in these columns, or -1.",
    parameters: [table("table"), columns("columns"), validValue("values"), optional(integer("starting row"), 1)],
    returns: "numeral",
    tableSteps: needs("columns"),
    functionOnly: true,
  },
  (_rt, source, specifier, values, start) => {
    const compared = resolveColumns(source, specifier);
    return findRow(source, compared, valuesFor(compared, values), rowNumber(source, start), true);
  },
);

function rowLister(name: string, summary: string, firstRow: number): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [table("table"), expression("rows")],
      returns: "set",
      functionOnly: true,
      takesKeys: true,
    },
    (rt, source, selector) =>
      selectRows(rt, source, selector, firstRow).filter((row) => row >= firstRow && row < source.length),
  );
}

export const tableSelectedRows = rowLister("table selected rows", "The numbers of the selected rows.", 1);
export const tableAllSelectedRows = rowLister(
  "table all selected rows",
  "The numbers of the selected rows, among which the header row may be.",
  0,
);
