import { checkShape } from "../../../tables/edit/columns.js";
import { maxWidth } from "../../../tables/edit/rows.js";
import { Column } from "../../../tables/storage/column.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { repeated, table } from "../../declare/parameters.js";

function arranger(name: string, summary: string, isSpaced: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [table("destination table"), repeated(table("table"), 1)],
      returns: "nothing",
      tableSteps: [{ does: "writes" }],
      indirect: true,
    },
    (_rt, destination, others) => {
      const parts = [destination, ...others];
      const widths = new Int32Array(parts.reduce((longest, { length }) => Math.max(longest, length), 0));
      const columns: Column[] = [];
      parts.forEach((part, index) => {
        const width = maxWidth(part);
        if (isSpaced && width > 0 && columns.length > 0) columns.push(new Column());
        checkShape(widths.length, columns.length + width);
        for (let row = 0; row < part.length; row++)
          if (part.width(row) > 0) widths[row] = columns.length + part.width(row);
        for (const column of part.columns.slice(0, width)) columns.push(index === 0 ? column : column.clone());
      });
      destination.replace(columns, widths);
    },
  );
}

export const tableArrange = arranger("table arrange", "Places other tables to the right of a table.", false);
export const tableArrangeWithSpacing = arranger(
  "table arrange with spacing",
  "Places other tables to the right of a table, with a blank column before each.",
  true,
);
