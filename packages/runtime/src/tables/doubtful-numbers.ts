import { textAsNumber } from "../errors/catalogue/warnings.js";
import { exactNumber } from "../locale/formatting/parse-number.js";
import type { Runtime } from "../run/runtime.js";
import { FIRST_TEXT, type Column } from "./column.js";
import { SparseColumn } from "./sparse-column.js";

/** How a calculation reads a cell that is not stored as a number. NaN leaves it out. */
export type TextReader = (text: string) => number;

const FEW_ROWS = 256;

/** Nearly always the one text of a column of numbers is its header, which a native search proves at no cost. */
function hasOnlyNumbers(column: Column): boolean {
  const { codes, dictionary } = (column instanceof SparseColumn && column.entries?.cells) || column;
  return dictionary.size <= 1 && !codes.includes(FIRST_TEXT, 1);
}

/**
 * Warns of the first of these rows' cells whose text a calculation cuts or drops, as 1,355.90 is cut to 1.
 * `matters` is asked only about such cells.
 */
export function warnOfTextAsNumber(
  rt: Runtime,
  tableName: string,
  column: Column,
  rows: Int32Array,
  read: TextReader,
  matters: (row: number, text: string) => boolean = () => true,
): void {
  if (rows.length > FEW_ROWS && hasOnlyNumbers(column)) return;
  for (let index = 0; index < rows.length; index++) {
    const row = rows[index];
    if (row === 0 || column.code(row) < FIRST_TEXT) continue;
    const text = column.text(row);
    const bare = text.trim();
    if (bare === "" || exactNumber(bare) === read(text) || !matters(row, text)) continue;
    return rt.warn(textAsNumber(tableName, column.text(0), row, text, read(text)));
  }
}
