import { callFunction, findFunction } from "../../../run/functions/user-function.js";
import type { Runtime } from "../../../run/runtime.js";
import { columnsInBoth } from "../../../tables/access/column-arguments.js";
import { foldFor } from "../../../tables/access/patterns.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { warnOfNumberKeys } from "../../../tables/doubts/number-keys.js";
import { resultTable } from "../../../tables/edit/lifecycle.js";
import { keepingRows } from "../../../tables/kernels/matches.js";
import { dataRows } from "../../../tables/kernels/row-lists.js";
import { Table } from "../../../tables/storage/table.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { boolean, columns, oneOf, optional, string, table } from "../../declare/parameters.js";
import { keysOf } from "../../tables/shared/options.js";
import { tolerance } from "../shared/tolerance.js";
import { Comparison, differs, newText, oldText } from "./comparison.js";
import { addStatistics, LAYOUTS, writeJournal, writeTabular, type Indicator } from "./reports.js";

function indicator(rt: Runtime, name: string, onlyIfDifferent: boolean): Indicator {
  findFunction(rt, name);
  return (column, pair) => {
    if (onlyIfDifferent && !differs(column, pair)) return undefined;
    const args = [oldText(column, pair), newText(column, pair), column.header, pair[0] || pair[1]];
    return callFunction(rt, name, args, "function");
  };
}

/** The plain twin serves calls that name no function, so that their programs need not carry the compiler. */
function comparer(ignored: "" | "case" | "blanks" | "both", isPlain = false): Builtin {
  const fold = foldFor(/case|both/.test(ignored), /blanks|both/.test(ignored));
  const note = ignored && `, ignoring ${ignored === "both" ? "case and blanks" : ignored}`;
  return builtin(
    {
      name: `table compare${ignored && ` ignore ${ignored}`}`,
      summary: `Reports how a table differs from an older one${note}.`,
      parameters: [
        table("newer table"),
        table("older table"),
        string("report table"),
        optional(columns("orientation columns"), []),
        optional(oneOf("report", [...keysOf(LAYOUTS), "journal"]), "differences"),
        optional(string("change function"), ""),
        optional(boolean("call only if different"), false),
        optional(tolerance),
      ],
      addedFrom: 7,
      returns: "string",
      tableSteps: [{ does: "makes", table: "report table" }],
      reaches: isPlain ? undefined : "code",
      standsIn: isPlain ? { argument: 5, unless: "." } : undefined,
    },
    (rt, newer, older, name, orientation, layout, callback, onlyIfDifferent, within) => {
      const indicate = callback === "" ? undefined : indicator(rt, callback, onlyIfDifferent);
      const keys = columnsInBoth(newer, older, orientation);
      warnOfLookalikes(
        rt,
        [
          [newer, keys[0], dataRows(newer)],
          [older, keys[1], dataRows(older)],
        ],
        fold,
      );
      warnOfNumberKeys(rt, [newer, keys[0]], [older, keys[1]]);
      const comparison = new Comparison(newer, older, keys, fold, within);
      const report = new Table(name);
      if (layout === "journal") writeJournal(report, comparison);
      else keepingRows([newer, older], () => writeTabular(report, comparison, LAYOUTS[layout], indicate));
      addStatistics(report, comparison);
      resultTable(rt, name).replace(report.columns, report.shape, report.length);
      return comparison.outcome;
    },
  );
}

export const tableCompare = comparer("");
export const tableCompareIgnoreCase = comparer("case");
export const tableCompareIgnoreBlanks = comparer("blanks");
export const tableCompareIgnoreBoth = comparer("both");
export const plainTableCompare = comparer("", true);
export const plainTableCompareIgnoreCase = comparer("case", true);
export const plainTableCompareIgnoreBlanks = comparer("blanks", true);
export const plainTableCompareIgnoreBoth = comparer("both", true);
