import { columnsInBoth, optionalColumn, optionalColumns } from "../../../tables/access/column-arguments.js";
import { pickRows, rowProgress, withContext } from "../../../tables/access/selection.js";
import { addMissingHeader, resolveColumns } from "../../../tables/access/specifiers.js";
import { warnOfLookalikes } from "../../../tables/doubts/lookalike-keys.js";
import { warnOfNumberKeys } from "../../../tables/doubts/number-keys.js";
import { columnsAt } from "../../../tables/edit/columns.js";
import { firstRows, groupMembers } from "../../../tables/kernels/groups.js";
import { KeyIndex } from "../../../tables/kernels/keys.js";
import { keepingRows } from "../../../tables/kernels/matches.js";
import { dataRows, rowRange } from "../../../tables/kernels/row-lists.js";
import type { Table } from "../../../tables/storage/table.js";
import { builtin } from "../../declare/builtin.js";
import { columns, expression, optional, table } from "../../declare/parameters.js";
import { Reference, type Verdict } from "./reference.js";

const RESULT_HEADERS = ["Row Result", "Group Result", "Explanations", "Ref Row"];

/** For the nth of the target's `rows`, those of the reference's that have the same cells in the key columns. */
function rowsAlike(
  target: Table,
  rows: Int32Array,
  reference: Table,
  referenceRows: Int32Array,
  [keys, referenceKeys]: number[][],
): (position: number) => Int32Array {
  if (keys.length === 0) return () => referenceRows;
  const index = new KeyIndex(columnsAt(reference, referenceKeys), referenceRows);
  const groupOf = index.find(columnsAt(target, keys), rows);
  const { starts, members } = groupMembers(index);
  const lists = Array.from({ length: index.count }, (_, group) => members.subarray(starts[group], starts[group + 1]));
  const none = members.subarray(0, 0);
  return (position) => (groupOf[position] < 0 ? none : lists[groupOf[position]]);
}

function groupResult(hasRules: boolean, hasFaults: boolean, isIncomplete: boolean): string {
  if (!hasRules) return "No group found";
  if (hasFaults) return isIncomplete ? "Not OK and incomplete" : "Not OK";
  return isIncomplete ? "Incomplete" : "OK";
}

function writeVerdict(target: Table, row: number, resultColumns: number[], verdict: Verdict, group: string): void {
  const { result, explanations, referenceRow = "" } = verdict;
  target.extendRow(row, Math.max(resultColumns[0], resultColumns[1], resultColumns[2], resultColumns[3]) + 1);
  const { columns } = target;
  columns[resultColumns[0]].setText(row, result);
  columns[resultColumns[1]].setText(row, group);
  columns[resultColumns[3]].set(row, referenceRow);
  if (explanations.length === 0) return;
  const notes = columns[resultColumns[2]];
  notes.setText(row, (notes.isBlank(row) ? "" : `${notes.text(row)}\n`) + explanations.join("\n"));
}

function withMissingRows(verdict: Verdict, missing: Int32Array): Verdict {
  const notes = Array.from(missing, (row) => `No row fits reference row ${row}.`);
  return { ...verdict, explanations: [...verdict.explanations, ...notes] };
}

export const tableValidate = builtin(
  {
    name: "table validate",
    summary: "Checks rows against the rules in another table, and adds four columns with the findings.",
    parameters: [
      table("target table"),
      table("reference table"),
      columns("columns to check"),
      optional(columns("row match columns"), []),
      optional(columns("group columns"), []),
      optional(columns("group match columns"), []),
      optional(columns("expression column"), []),
      optional(columns("quantity column"), []),
      optional(expression("rows")),
    ],
    returns: "boolean",
    tableSteps: [{ does: "writes" }],
    reaches: "code",
  },
  (rt, target, source, checked, rowMatch, grouping, groupMatch, check, quantity, selector) => {
    const rows = pickRows(rt, target, selector);
    const [tested, rules] = columnsInBoth(target, source, checked);
    const reference = new Reference(rt, source, {
      rules,
      tested,
      check: optionalColumn(source, check),
      quantity: optionalColumn(source, quantity),
    });
    const groupKeys = columnsInBoth(target, source, groupMatch);
    const rowKeys = columnsInBoth(target, source, rowMatch).map((keys, side) => keys.concat(groupKeys[side]));
    const ruleRows = dataRows(source);
    const requiredRows = ruleRows.filter((row) => reference.quantities[row].least > 0);
    const candidatesOf = rowsAlike(target, rows, source, ruleRows, rowKeys);
    const groupColumns = optionalColumns(target, grouping);
    warnOfLookalikes(rt, [
      [target, rowKeys[0], rows],
      [source, rowKeys[1], ruleRows],
    ]);
    warnOfNumberKeys(rt, [target, rowKeys[0], rows], [source, rowKeys[1]]);
    warnOfLookalikes(rt, [[target, groupColumns, rows]]);
    const { groupOf, count } = new KeyIndex(columnsAt(target, groupColumns), rows);
    const { starts, members } = groupMembers({ rows: rowRange(0, rows.length), groupOf, count });
    const leaders = firstRows({ rows, groupOf, count });
    const rulesOf = rowsAlike(target, leaders, source, ruleRows, groupKeys);
    const requiredOf = rowsAlike(target, leaders, source, requiredRows, groupKeys);
    const resultColumns = resolveColumns(target, RESULT_HEADERS, addMissingHeader);

    // Without group columns the table is one group, even if it has no rows.
    let isValid = rows.length > 0 || groupColumns.length > 0 || requiredRows.length === 0;
    withContext(rt, target, 1, undefined, (context) => {
      const meter = rowProgress(rt, context);
      let finished = 0;
      for (let group = 0; group < count; group++) {
        const positions = members.subarray(starts[group], starts[group + 1]);
        const uses = new Map<number, number>();
        const verdicts = new Array<Verdict>(positions.length);
        keepingRows([target, source], () => {
          for (let at = 0; at < positions.length; at++) {
            meter.update(finished++);
            context.row = rows[positions[at]];
            verdicts[at] = reference.judge(context, candidatesOf(positions[at]), uses);
          }
        });
        const missing = requiredOf(group).filter((row) => !uses.has(row));
        if (missing.length > 0) verdicts[0] = withMissingRows(verdicts[0], missing);
        const hasFaults = verdicts.some(({ result }) => result !== "OK");
        const result = groupResult(rulesOf(group).length > 0, hasFaults, missing.length > 0);
        verdicts.forEach((verdict, at) => writeVerdict(target, rows[positions[at]], resultColumns, verdict, result));
        isValid &&= result === "OK";
      }
      meter.done();
    });
    return isValid;
  },
);
