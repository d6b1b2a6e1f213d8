// Gives a new cell the id of an old one whose number is within the tolerance, so that the two count as equal.

import { wholeNumber } from "../../../tables/kernels/numbers.js";
import { rowsWhere } from "../../../tables/kernels/row-lists.js";
import type { Column } from "../../../tables/storage/column.js";
import { isWithin } from "../../../values/closeness.js";
import { firstAtLeast } from "../../../values/order.js";
import type { ComparedColumn } from "./comparison.js";

function numbersOf(cells: Column, length: number): Float64Array {
  const numbers = new Float64Array(length).fill(NaN);
  for (let row = 1; row < length; row++) {
    const number = cells.exactNumber(row);
    // 007 and long ids stay texts.
    numbers[row] = number === number || !/[.e]/i.test(cells.text(row)) ? number : wholeNumber(cells.text(row));
  }
  return numbers;
}

/**
 * Before the rows are paired, each new number takes after the nearest old one. That need not be the one in its own row,
 * so the function that this gives has to be called with each new row's old row.
 */
export function equateNearNumbers(column: ComparedColumn, tolerance: number): (olderOf: Int32Array) => void {
  const { newer, older } = column;
  const [own, old] = [numbersOf(column.newCells, newer.length), numbersOf(column.oldCells, older.length)];
  const rows = rowsWhere(1, old.length, (row) => !Number.isNaN(old[row])).sort((left, right) => old[left] - old[right]);
  const sorted = Float64Array.from(rows, (row) => old[row]);
  const equate = (row: number, oldRow: number): void => {
    if (isWithin(own[row], old[oldRow], tolerance)) newer[row] = older[oldRow];
  };
  for (let row = 1; row < own.length && rows.length > 0; row++) {
    const above = Math.min(firstAtLeast(sorted, own[row]), rows.length - 1);
    equate(row, rows[above > 0 && own[row] - sorted[above - 1] < sorted[above] - own[row] ? above - 1 : above]);
  }
  return (olderOf) => olderOf.forEach((oldRow, row) => equate(row, oldRow));
}
