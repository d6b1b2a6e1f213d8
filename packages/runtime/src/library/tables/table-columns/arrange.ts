import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, optional, table } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { oneColumn, presentColumns, requireDistinct, requireInside } from "../../../tables/access/column-arguments.js";
import { gatherColumns, otherColumns } from "../../../tables/edit/columns.js";
import { maxWidth } from "../../../tables/edit/rows.js";
import { resolveColumns, sequence } from "../../../tables/access/specifiers.js";

function arranger(name: string, keepsOthers: boolean, skipsMissing: boolean): Builtin {
  const which = skipsMissing ? "those of the columns that exist" : "the columns";
  return builtin(
    {
      name,
      summary: keepsOthers ? `Moves ${which} to the left, in this order.` : `Keeps only ${which}, in this order.`,
      parameters: [table("table"), columns("columns")],
      returns: "nothing",
      tableSteps: [
        ...(skipsMissing ? [] : needs("columns")),
        { does: keepsOthers ? "leads" : "keeps", columns: "columns" },
      ],
    },
    (_rt, target, specifier) => {
      const width = maxWidth(target);
      const listed = skipsMissing
        ? presentColumns(target, specifier, width)
        : requireInside(target, resolveColumns(target, specifier), width);
      requireDistinct(target, listed);
      gatherColumns(target, keepsOthers ? listed.concat(otherColumns(width, listed)) : listed);
    },
  );
}

export const tableRearrangeColumns = arranger("table rearrange columns", true, false);
export const tableRearrangeExistingColumns = arranger("table rearrange existing columns", true, true);
export const tableKeepColumns = arranger("table keep columns", false, false);
export const tableKeepExistingColumns = arranger("table keep existing columns", false, true);

export const tableFlipColumns = builtin(
  {
    name: "table flip columns",
    summary: "Reverses the order of a range of columns; by default of all that have a header.",
    parameters: [table("table"), optional(columns("first column"), 0), optional(columns("last column"))],
    returns: "nothing",
    tableSteps: [...needs("first column", "last column"), { does: "thins" }],
  },
  (_rt, target, from, to) => {
    const first = oneColumn(target, from);
    const last = to === undefined ? target.width(0) - 1 : oneColumn(target, to);
    const order = sequence(0, Math.max(maxWidth(target) - 1, last));
    gatherColumns(
      target,
      order.map((column) => (column >= first && column <= last ? first + last - column : column)),
    );
  },
);
