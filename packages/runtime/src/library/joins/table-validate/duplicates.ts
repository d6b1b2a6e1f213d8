import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import type { Builtin } from "../../declare/builtin.js";
import { columns, optional } from "../../declare/parameters.js";
import { adds, needs } from "../../declare/table-steps.js";
import { badCall } from "../../../errors/argument.js";
import { optionalColumn } from "../../../tables/access/column-arguments.js";
import { columnsAt, writableColumn } from "../../../tables/edit/columns.js";
import { overRows } from "../../tables/shared/families.js";
import { firstRows, groupSizes } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { foldFor } from "../../../tables/access/patterns.js";
import { rowsWhere } from "../../../tables/kernels/row-lists.js";
import { alphabeticKey, sortedPositions } from "../../../tables/kernels/sort-keys.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";

/** The words of its name choose the variant. */
function checker(name: string): Builtin {
  const [ignoresCase, ignoresBlanks] = [/case|both/.test(name), /blanks|both/.test(name)];
  const fold = foldFor(ignoresCase, ignoresBlanks);
  const ignored = [ignoresCase && "case", ignoresBlanks && "blanks"].filter(Boolean).join(" and ");
  return overRows(
    name.endsWith("selected rows") ? "selected rows" : "all rows",
    {
      name,
      summary: `Counts and marks the sets of rows with equal identifiers${ignored && `, ignoring ${ignored}`}.`,
      parameters: [
        columns("identifier columns"),
        optional(columns("set number column"), []),
        optional(columns("index column"), []),
        optional(columns("count column"), []),
      ],
      returns: "numeral",
      tableSteps: [...needs("identifier columns"), ...adds("set number column", "index column", "count column")],
    },
    (rt, target, rows, specifier, ...marked) => {
      const identifiers = resolveColumns(target, specifier);
      const keys = columnsAt(target, identifiers);
      if (keys.length === 0) throw badCall("At least one identifier column is needed.");
      warnOfLookalikes(rt, [[target, identifiers, rows]], fold);
      const groups = new KeyIndex(keys, rows, fold);
      const [sizes, firsts] = [groupSizes(groups), firstRows(groups)];
      const repeated = rowsWhere(0, groups.count, (group) => sizes[group] > 1);
      const examples = repeated.map((group) => firsts[group]);
      const ranks = new Int32Array(groups.count);
      const key = keys.flatMap((column) => alphabeticKey(column, examples, fold));
      sortedPositions(key, repeated.length).forEach((position, rank) => (ranks[repeated[position]] = rank));

      const seen = new Int32Array(groups.count);
      const marks = [
        (group: number) => ranks[group],
        (group: number) => seen[group]++,
        (group: number) => sizes[group],
      ];
      marked.forEach((columnSpecifier, index) => {
        const column = optionalColumn(target, columnSpecifier, addMissingHeader);
        if (column === undefined) return;
        const cells = writableColumn(target, column, rows);
        for (let at = 0; at < rows.length; at++) {
          const group = groups.groupOf[at];
          cells.set(rows[at], sizes[group] > 1 ? marks[index](group) : "");
        }
      });
      return repeated.length;
    },
  );
}

export const tableCheckDuplicates = checker("table check duplicates");
export const tableCheckDuplicatesSelectedRows = checker("table check duplicates selected rows");
export const tableCheckDuplicatesIgnoreCase = checker("table check duplicates ignore case");
export const tableCheckDuplicatesIgnoreCaseSelectedRows = checker("table check duplicates ignore case selected rows");
export const tableCheckDuplicatesIgnoreBlanks = checker("table check duplicates ignore blanks");
export const tableCheckDuplicatesIgnoreBlanksSelectedRows = checker(
  "table check duplicates ignore blanks selected rows",
);
export const tableCheckDuplicatesIgnoreBoth = checker("table check duplicates ignore both");
export const tableCheckDuplicatesIgnoreBothSelectedRows = checker("table check duplicates ignore both selected rows");
// As the manual spells them.
export const tableCheckDuplicatesIngoreBoth = checker("table check duplicates ingore both");
export const tableCheckDuplicatesIngoreBothSelectedRows = checker("table check duplicates ingore both selected rows");
