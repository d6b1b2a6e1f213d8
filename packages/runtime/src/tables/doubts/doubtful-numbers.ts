import { textAsNumber } from "../../errors/catalogue/warnings.js";
import { exactNumber } from "../../locale/formatting/parse-number.js";
import type { Runtime } from "../../run/runtime.js";
import type { TextReader } from "../kernels/numbers.js";
import type { Column } from "../storage/column.js";

/**
 * Warns of the first of these rows' cells whose text a calculation cuts or drops, as 1,355.90 is cut to 1.
 * `matters` is asked only about such cells. A column of numbers costs nothing.
 */
export function warnOfTextAsNumber(
  rt: Runtime,
  tableName: string,
  column: Column,
  rows: Int32Array,
  read: TextReader,
  matters: (row: number, text: string) => boolean = () => true,
): void {
  if (column.kind === "numbers" || column.kind === "blank") return;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row === 0 || !Number.isNaN(column.exactNumber(row))) continue;
    const text = column.text(row);
    const bare = text.trim();
    if (bare === "" || exactNumber(bare) === read(text) || !matters(row, text)) continue;
    return rt.warn(textAsNumber(tableName, column.header, row, text, read(text)));
  }
}
