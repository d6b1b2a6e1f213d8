import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import type { Builtin } from "../../declare/builtin.js";
import { columns, optional, strings } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { optionalColumns, requireDistinct } from "../../../tables/access/column-arguments.js";
import { columnsAt } from "../../../tables/edit/columns.js";
import { consolidateGroups, planConsolidation } from "../shared/consolidation.js";
import { ADDED_ACTIONS, consolidationActions } from "../shared/consolidation-actions.js";
import { overRows, type RowScope } from "../shared/families.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";

function consolidator(name: string, scope: RowScope): Builtin {
  return overRows(
    scope,
    {
      name,
      summary: "Merges rows with equal identifiers into the first of them, and counts the rows removed.",
      parameters: [
        optional(columns("identifier columns"), []),
        optional(columns("columns to consolidate"), []),
        optional(consolidationActions, []),
        optional(strings("separators"), []),
      ],
      returns: "numeral",
      tableSteps: needs("identifier columns", "columns to consolidate"),
      addedWords: { argument: scope === "all rows" ? 3 : 4, words: ADDED_ACTIONS },
    },
    (rt, target, rows, identifierSpecifier, specifier, actions, separators) => {
      const identifiers = optionalColumns(target, identifierSpecifier);
      const plans = planConsolidation(target, requireDistinct(target, identifiers), specifier, actions, separators);
      warnOfLookalikes(rt, [[target, identifiers, rows]]);
      const keys = columnsAt(target, identifiers);
      return consolidateGroups(rt, target, new KeyIndex(keys, rows), plans);
    },
  );
}

export const tableConsolidate = consolidator("table consolidate", "all rows");
export const tableConsolidateSelectedRows = consolidator("table consolidate selected rows", "selected rows");
