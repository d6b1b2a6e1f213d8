import type { Builtin } from "../../declare/builtin.js";
import { columns, optional, setOrValue } from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { parseList } from "../../../locale/formatting/parse-value.js";
import { checkSize, MAX_ROWS } from "../../../errors/limits.js";
import { wholeNumber } from "../../../tables/kernels/numbers.js";
import { entryFor, isNoColumns, optionalColumn, requireDistinct } from "../../../tables/access/column-arguments.js";
import { columnAt } from "../../../tables/edit/columns.js";
import { overRows, type RowScope } from "../shared/families.js";
import { perDistinctText } from "../../../tables/kernels/distinct.js";
import { numberBlocks, repeatRows } from "../../../tables/edit/repeat-rows.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { isSet, Soft, stringIn, type Value } from "../../../values/value.js";

/** The parts of a cell. Without any, the cell stays as it is. */
interface Parts {
  readonly length: number;
  at(index: number): Value | undefined;
}

function counting(text: string, first: number): Parts {
  const length = checkSize("table rows", Math.max(0, Math.round(wholeNumber(text)) || 0), MAX_ROWS);
  return { length, at: (index) => first + index };
}

function elementsOf(text: string): Parts {
  const list = parseList(text) ?? [];
  return list.length === 1 && isSet(list[0]) ? list[0] : list;
}

const SPECIAL_SPLITTERS = new Map<string, (text: string) => Parts>([
  ["#qty", (text) => counting(text, 1)],
  ["#zero", (text) => counting(text, 0)],
  ["#chars", (text) => [...text]],
  ["#set", elementsOf],
]);

function splitter(separator: Value): (text: string) => Parts {
  const symbol = stringIn(separator);
  if (!symbol) throw badArgument("separators", "strings of at least one character", separator);
  return (separator instanceof Soft && SPECIAL_SPLITTERS.get(symbol)) || ((text) => text.split(symbol));
}

function extender(name: string, scope: RowScope): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: "Breaks cells into parts and gives each part a row of its own.",
      parameters: [
        columns("columns"),
        optional(setOrValue("separators"), []),
        optional(columns("columns to copy"), []),
        optional(columns("index column"), []),
      ],
      returns: "numeral",
      tableSteps: [...needs("columns"), ...adds("index column")],
    },
    (_rt, target, rows, specifier, separators, copiedSpecifier, indexSpecifier) => {
      if (target.length === 0) return -1;
      const broken = resolveColumns(target, specifier).map((column, index) => ({
        column,
        ...perDistinctText(columnAt(target, column), rows, splitter(entryFor(separators, index, ","))),
      }));
      if (broken.length === 0) throw badCall("At least one column to break apart is needed.");
      const copied = isNoColumns(copiedSpecifier)
        ? []
        : requireDistinct(target, resolveColumns(target, copiedSpecifier));
      const indexColumn = optionalColumn(target, indexSpecifier, addMissingHeader);
      const extra = new Float64Array(target.length);
      for (const { ids, results } of broken) {
        rows.forEach((row, index) => (extra[row] = Math.max(extra[row], results[ids[index]].length - 1)));
      }
      const starts = repeatRows(target, extra, copied, "below");
      for (const { column, ids, results } of broken) {
        rows.forEach((row, index) => {
          const parts = results[ids[index]];
          for (let part = 0; part < parts.length; part++) target.set(starts[row] + part, column, parts.at(part)!);
        });
      }
      if (indexColumn !== undefined) numberBlocks(target, indexColumn, rows, starts, extra);
      return rows.length;
    },
  );
}

export const tableExtend = extender("table extend", "all rows");
export const tableExtendSelectedRows = extender("table extend selected rows", "selected rows");
