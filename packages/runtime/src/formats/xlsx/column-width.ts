import type { Column } from "../../tables/storage/column.js";
import type { CellStyle } from "../style/style.js";
import type { CellContent } from "./cell-content.js";
import { shownLength } from "./number-formats.js";

/** The rows with the largest number, and with the first text of each length that could be a date or a numeral. */
export function widestRows(column: Column, length: number): number[] {
  const byLength = new Map<number, number>();
  let [largest, largestRow] = [-1, 0];
  for (let row = 0; row < length; row++) {
    const size = Math.abs(column.exactNumber(row));
    if (size > largest) [largest, largestRow] = [size, row];
    const text = size === size ? "" : column.text(row);
    if (text !== "" && text[0] <= "9" && !byLength.has(text.length)) byLength.set(text.length, row);
  }
  return [largestRow, ...byLength.values()];
}

/** Text may overflow its cell, but a number or date that does not fit shows as ### or with an exponent. */
export function neededWidth(content: CellContent, { numberFormat, fontSize = 11 }: CellStyle): number {
  if (content.kind !== "number" && content.kind !== "date") return 0;
  const digits = Math.min(30, Math.floor(Math.log10(Math.abs(content.value) || 1)) + 1);
  const length = shownLength(
    numberFormat ?? content.format ?? "0",
    /E\+/i.test(content.format ?? "") ? 1 : Math.max(1, digits),
  );
  // One more for a minus sign or bold digits.
  return Math.ceil(((length + 1) * fontSize) / 11);
}
