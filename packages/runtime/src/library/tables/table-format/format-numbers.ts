import { builtin } from "../../declare/builtin.js";
import { anyValue, columns, optional, table, validValue } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { formatValue } from "../../../locale/formatting/format-value.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { rewriteCells } from "../../../tables/kernels/distinct.js";
import { rowsWhere } from "../../../tables/kernels/row-lists.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import { parseScientific } from "../../../values/numeral.js";

export const tableFormatNumbers = builtin(
  {
    name: "table format numbers",
    summary: "Formats the numbers in some columns as 'str' does, and leaves other cells alone.",
    parameters: [
      table("table"),
      columns("columns"),
      validValue("template"),
      optional(anyValue("locale")),
      optional(anyValue("placeholder")),
    ],
    returns: "nothing",
    tableSteps: needs("columns"),
  },
  (rt, target, specifier, template, locale, placeholder) => {
    const format = (text: string): string => formatValue(rt, Number(text), template, locale, placeholder);
    for (const column of new Set(resolveColumns(target, specifier))) {
      const cells = columnAt(target, column);
      const isNumber = (row: number): boolean =>
        !Number.isNaN(cells.number(row)) || (target.settings.scientificNotation && !!parseScientific(cells.text(row)));
      rewriteCells(target, column, rowsWhere(1, target.length, isNumber), format);
    }
  },
);
