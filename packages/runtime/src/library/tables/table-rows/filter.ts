import { builtin, type Builtin } from "../../declare/builtin.js";
import { expression, integer, optional, table } from "../../declare/parameters.js";
import { gatherRows } from "../../../tables/edit/rows.js";
import { otherRows, withHeaderRow } from "../../../tables/kernels/row-lists.js";
import { pickRows } from "../../../tables/access/selection.js";

/** The data rows in the run of `count` rows that starts `offset` from each of `rows`. */
function widen(rows: Int32Array, count: number, offset: number, length: number): Int32Array {
  if (count === 1 && offset === 0) return rows;
  // Like the original, offsets below -1 count the way negative indexes do: -2 is still the row above.
  const shift = offset < -1 ? offset + 1 : offset;
  const runsUpward = count < 0 && offset < 0;
  const covered = new Int32Array(length);
  let size = 0;
  let next = 1;
  for (const row of rows) {
    const start = row + shift;
    const end = Math.min(length, runsUpward ? start + 1 : count < 0 ? length + count + 1 : start + count);
    for (next = Math.max(next, runsUpward ? start + count + 1 : start); next < end; next++) covered[size++] = next;
  }
  return covered.subarray(0, size);
}

function rowFilter(name: string, summary: string, keeps: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [table("table"), expression("rows"), optional(integer("count"), 1), optional(integer("offset"), 0)],
      returns: "numeral",
      tableSteps: [{ does: "writes", row: "offset" }],
    },
    (rt, target, selector, count, offset) => {
      const rows = widen(pickRows(rt, target, selector), count, offset, target.length);
      if (target.length === 0) return -1;
      const kept = keeps ? withHeaderRow(target, rows) : otherRows(target, rows);
      if (kept.length < target.length) gatherRows(target, kept);
      return rows.length;
    },
  );
}

export const tableDeleteSelectedRows = rowFilter(
  "table delete selected rows",
  "Deletes the selected rows, or a run of rows at each, and counts them.",
  false,
);
export const tableKeepSelectedRows = rowFilter(
  "table keep selected rows",
  "Keeps only the selected rows, or a run of rows at each, and counts them.",
  true,
);
