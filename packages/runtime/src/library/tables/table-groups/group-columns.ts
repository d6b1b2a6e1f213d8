import { badCall } from "../../../errors/argument.js";
import { entryFor, optionalColumns } from "../../../tables/access/column-arguments.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { columnAt, columnsAt, insertColumns, writableColumn } from "../../../tables/edit/columns.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { copyCells } from "../../../tables/kernels/scatter.js";
import { Column } from "../../../tables/storage/column.js";
import { parseIsoDate } from "../../../values/date.js";
import { builtin } from "../../declare/builtin.js";
import { columns, optional, strings, table } from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { keywords } from "../shared/options.js";
import { GROUP_ACTIONS } from "./actions.js";

const NEED_NO_COLUMN = ["row number", "count"];

function requireOneOrEach(what: string, count: number, wanted: number): void {
  if (count !== 1 && count !== wanted)
    throw badCall(`Give one of the ${what} for all new columns, or one for each of the ${wanted}, but not ${count}.`);
}

export const tableAddGroupColumns = builtin(
  {
    name: "table add group columns",
    summary: "Gives each row figures from its group, such as the total, its share or its rank. The rows stay in place.",
    parameters: [
      table("table"),
      columns("group columns"),
      strings("new columns"),
      keywords("actions", "group action", [...GROUP_ACTIONS.keys()]),
      optional(columns("columns"), []),
      optional(strings("separators"), []),
    ],
    returns: "nothing",
    addition: true,
    tableSteps: [...needs("group columns", "columns"), ...adds("new columns")],
  },
  (rt, target, groupSpecifier, headers, actions, specifier, separators) => {
    const keys = optionalColumns(target, groupSpecifier);
    const sources = optionalColumns(target, specifier);
    requireOneOrEach("actions", actions.length, headers.length);
    if (sources.length > 0 || !actions.every((name) => NEED_NO_COLUMN.includes(name)))
      requireOneOrEach("columns", sources.length, headers.length);
    if (new Set(headers).size < headers.length) throw badCall("Each new column may be named only once.");
    const rows = dataRows(target);
    warnOfLookalikes(rt, [[target, keys, rows]]);
    const groups = new KeyIndex(columnsAt(target, keys), rows);
    // All are worked out first, since a new column may take the place of one that is read.
    const results = headers.map((_, index) => {
      const { calculate, readsNumbers, takesDates } = GROUP_ACTIONS.get(entryFor(actions, index, ""))!;
      const column = columnAt(target, entryFor(sources, index, -1));
      const matters = (_row: number, text: string): boolean => !(takesDates && parseIsoDate(text));
      if (readsNumbers) warnOfTextAsNumber(rt, target.name, column, rows, readsNumbers, matters);
      return calculate(column, groups, entryFor(separators, index, ""));
    });
    headers.forEach((header, index) => {
      // Inserting keeps the cells that a row has past the last header.
      if (target.findColumn(header) < 0) {
        const column = target.width(0);
        insertColumns(target, column, [new Column()]);
        target.set(0, column, header);
      }
      copyCells(writableColumn(target, target.findColumn(header), rows), rows, ...results[index]);
    });
  },
);
