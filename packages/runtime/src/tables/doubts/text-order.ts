import { orderedAsText } from "../../errors/catalogue/warnings.js";
import { order } from "../../operators/compare.js";
import type { Runtime } from "../../run/runtime.js";
import type { Value } from "../../values/value.js";
import { rangeOf } from "../kernels/numbers.js";
import { storableNumber, type Column } from "../storage/column.js";
import { isIsoDate, writtenDate } from "./written-dates.js";

const SAMPLED_CELLS = 20;

/** How a column's cells would have to be sorted, unless their text is sure to give that order. Clean data ends here. */
function optionFor(rt: Runtime, column: Column, rows: Int32Array): "numeric" | "date" | undefined {
  const texts = Array.from(rows.subarray(0, SAMPLED_CELLS), (row) => column.text(row)).filter((text) => text !== "");
  // A few texts such as n/a leave it a column of numbers.
  const numerals = texts.filter((text) => storableNumber(text) !== undefined);
  if (column.kind !== "numbers" && 4 * numerals.length < 3 * Math.max(1, texts.length)) {
    return texts.some((text) => !isIsoDate(text) && writtenDate(rt, text)) ? "date" : undefined;
  }
  const { numbers, numberEnd } = column.sparse?.cells ?? column;
  const [lowest, highest] = rangeOf(numbers, numberEnd);
  return lowest >= 0 && `${Math.floor(lowest)}`.length === `${Math.floor(highest)}`.length ? undefined : "numeric";
}

/**
 * Warns of the first two neighbours that an alphabetic order has put the wrong way round, in a column of numbers or
 * dates. `positions` lists the places in `rows` as sorted by `columns`, which must not have moved yet.
 */
export function warnOfTextOrder(
  rt: Runtime,
  table: string,
  columns: readonly Column[],
  rows: Int32Array,
  positions: Int32Array,
  isPivot = false,
): void {
  for (const [at, column] of columns.entries()) {
    const option = optionFor(rt, column, rows);
    const valueAt = (row: number): Value =>
      option === "date" ? (writtenDate(rt, column.text(row)) ?? null) : column.number(row);
    for (let place = 1; option && place < positions.length; place++) {
      const [row, next] = [rows[positions[place - 1]], rows[positions[place]]];
      if (!(order(valueAt(row), valueAt(next)) > 0)) continue;
      if (columns.slice(0, at).some((earlier) => earlier.text(row) !== earlier.text(next))) continue;
      const first = { table, header: column.header, row, text: column.text(row) };
      return rt.warn(orderedAsText(first, column.text(next), option, isPivot));
    }
  }
}
