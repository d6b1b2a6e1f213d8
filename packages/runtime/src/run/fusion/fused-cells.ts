import { numbersAcross, numbersDown } from "../../tables/cell-access.js";
import type { CellPattern } from "../../tables/cell-pattern.js";
import { FIRST_TEXT, fixedPointCode, NUMBER, type Column } from "../../tables/column.js";
import { joinTexts } from "../../tables/joined-texts.js";
import { listAcross, listDown, type NumberList } from "../../tables/number-list.js";
import { shareTexts } from "../../tables/share-texts.js";
import { Table } from "../../tables/table.js";
import { Numeral, parseNumeral, roundAsPrinted } from "../../values/numeral.js";
import type { Value } from "../../values/value.js";

// V8 folds a module's own constant, but not an imported one.
const LAST_NUMBER = FIRST_TEXT - 1;
const PLAIN_NUMBER = NUMBER;
/** A numeral starts with a character from this one to `NINE`. */
const MINUS = 45;
const NINE = 57;
const SPACE = 32;
const TEXTS_PER_TIDYING = 512;
const NO_TABLE = new Table("");

/** Made once: nobody sees it, and a stack trace is slow. */
const OUT_OF_REACH = new RangeError("The cell is left to the general loop.");

/**
 * The cells of a table whose layout and settings cannot change, by column and row number. A method throws, before it has
 * changed anything, where a cell takes more than that to reach.
 *
 * Each method deals with its common case by itself. V8 compiles every busy function apart before it inlines any, and on
 * a table of everyday size that takes as long as the loop does.
 */
export class FusedCells {
  table = NO_TABLE;
  protected columns: readonly Column[] = NO_TABLE.storedColumns;

  /** NaN unless the cell is stored as a number. */
  number(column: number, row: number): number {
    const cells = this.columns[column];
    const code = cells !== undefined && row < cells.codes.length ? cells.codes[row] : 0;
    return code > 0 && code <= LAST_NUMBER ? cells.numbers[row] : NaN;
  }

  /** NaN also for 12.50, which the number alone would print as 12.5. */
  plainNumber(column: number, row: number): number {
    const cells = this.columns[column];
    const isPlain = cells !== undefined && row < cells.codes.length && cells.codes[row] === PLAIN_NUMBER;
    return isPlain ? cells.numbers[row] : NaN;
  }

  /** With `dropsText`, 12.50 is read as the plain number. */
  value(column: number, row: number, dropsText = false): Value {
    const cells = this.columns[column];
    const code = cells !== undefined && row < cells.codes.length ? cells.codes[row] : 0;
    if (code > LAST_NUMBER) {
      const text = cells.dictionary.text(code);
      const first = text.charCodeAt(0);
      return first > NINE || first < MINUS ? text : (parseNumeral(text) ?? text);
    }
    return code === PLAIN_NUMBER || (code > 0 && dropsText) ? cells.numbers[row] : this.reach(column, row).value(row);
  }

  text(column: number, row: number): string {
    return this.reach(column, row).text(row);
  }

  isBlank(column: number, row: number): boolean {
    const cells = this.columns[column];
    if (cells === undefined || row >>> 0 !== row || row >= this.table.length) throw OUT_OF_REACH;
    return row >= cells.codes.length || cells.codes[row] === 0;
  }

  isNumber(column: number, row: number): boolean {
    const cells = this.columns[column];
    const code = cells !== undefined && row < cells.codes.length ? cells.codes[row] : 0;
    return code > 0 && code <= LAST_NUMBER;
  }

  /** Whether it has no white space at either end. False past the end of a row, which writing would make longer. */
  isTrimmed(column: number, row: number): boolean {
    const cells = this.columns[column];
    const code = cells !== undefined && row < cells.codes.length ? cells.codes[row] : 0;
    if (!(code > LAST_NUMBER))
      return code > 0 || (cells !== undefined && row < this.table.length && column < this.table.storedWidths[row]);
    const { packed } = cells.dictionary;
    const index = code - LAST_NUMBER - 1;
    if (packed !== undefined && index + 1 < packed.starts.length)
      return packed.bytes[packed.starts[index]] > SPACE && packed.bytes[packed.starts[index + 1] - 1] > SPACE;
    const text = cells.dictionary.text(code);
    return text.charCodeAt(0) > SPACE && text.charCodeAt(text.length - 1) > SPACE;
  }

  // The ranges for a built-in's `series` form.

  across(first: number, last: number, row: number, dropsText: boolean): NumberList | Value {
    return (
      listAcross(this.columns, row, first, last, !dropsText) ?? numbersAcross(this.table, dropsText, first, last, row)
    );
  }

  down(column: number, first: number, last: number, dropsText: boolean): NumberList | Value {
    return (
      listDown(this.columns[column], first, last, !dropsText) ?? numbersDown(this.table, dropsText, column, first, last)
    );
  }

  among(listed: readonly number[], row: number, dropsText: boolean): NumberList | Value {
    const list = listAcross(this.columns, row, 0, listed.length - 1, !dropsText, listed);
    return list ?? listed.map((column) => this.value(column, row, dropsText));
  }

  fits(column: number, row: number, pattern: CellPattern): boolean {
    return pattern.fits(this.reach(column, row), row);
  }

  setNumber(column: number, row: number, value: number): void {
    const cells = this.columns[column];
    const { length, storedWidths } = this.table;
    const isInside = cells !== undefined && row > 0 && row < length && column < storedWidths[row];
    if (isInside && row < cells.numbers.length && cells.watcher === undefined && value - value === 0) {
      const whole = value | 0;
      cells.numbers[row] = whole === value ? whole : Math.sign(value) * roundAsPrinted(Math.abs(value)) + 0;
      cells.codes[row] = PLAIN_NUMBER;
    } else this.setOther(column, row, value);
  }

  set(column: number, row: number, value: Value): void {
    if (typeof value !== "string")
      return typeof value === "number" ? this.setNumber(column, row, value) : this.setOther(column, row, value);
    const cells = this.columns[column];
    const { length, storedWidths } = this.table;
    const isInside = cells !== undefined && row > 0 && row < length && column < storedWidths[row];
    if (!isInside || value === "" || row >= cells.codes.length || cells.watcher !== undefined)
      return this.setOther(column, row, value);
    const { dictionary } = cells;
    // A new text may be a numeral, and now and then a growing dictionary has to be tidied.
    const needsCare = value.charCodeAt(0) <= NINE || dictionary.size % TEXTS_PER_TIDYING === 0;
    const code = needsCare ? dictionary.knownCode(value) : dictionary.codeOf(value);
    if (code === undefined) this.setOther(column, row, value);
    else cells.codes[row] = code;
  }

  /** `set` for a cell that may well hold that text already, as most do in a clean-up. */
  update(column: number, row: number, value: Value): void {
    const cells = this.columns[column];
    const code = cells !== undefined && row > 0 && row < cells.codes.length ? cells.codes[row] : 0;
    if (!(code > LAST_NUMBER) || cells.dictionary.text(code) !== value) this.set(column, row, value);
  }

  copy(column: number, row: number, fromColumn: number, fromRow: number): void {
    const cells = this.columns[column];
    const source = this.columns[fromColumn];
    const { length, storedWidths } = this.table;
    const code = source !== undefined && fromRow < source.codes.length ? source.codes[fromRow] : 0;
    const isInside = cells !== undefined && row > 0 && row < length && column < storedWidths[row];
    if (isInside && code > 0 && cells.watcher === undefined) {
      if (code <= LAST_NUMBER ? row < cells.numbers.length : row < cells.codes.length && shareTexts(cells, source)) {
        if (code <= LAST_NUMBER) cells.numbers[row] = source.numbers[fromRow];
        cells.codes[row] = code;
        return;
      }
    }
    this.setOther(column, row, this.text(fromColumn, fromRow));
  }

  /** Without a table it lets go of the last one, which the program may be about to drop. */
  protected turnTo(table = NO_TABLE): void {
    this.table = table;
    this.columns = table.storedColumns;
  }

  protected reach(column: number, row: number): Column {
    const cells = this.columns[column];
    if (cells === undefined || row >>> 0 !== row || row >= this.table.length) throw OUT_OF_REACH;
    return cells;
  }

  protected reachToWrite(column: number, row: number): Column {
    if (row === 0) throw OUT_OF_REACH;
    return this.reach(column, row);
  }

  private setOther(column: number, row: number, value: Value): void {
    const cells = this.reachToWrite(column, row);
    const { length, storedWidths } = this.table;
    // A loop that writes will go on writing, and one allocation costs less than doubling.
    if (row >= cells.codes.length && value !== "") cells.reserve(length);
    if (typeof value === "string") joinTexts(cells.dictionary);
    const code = value instanceof Numeral ? fixedPointCode(value) : undefined;
    if (code) cells.storeNumber(row, (value as Numeral).value, code);
    else cells.set(row, value);
    if (column >= storedWidths[row]) storedWidths[row] = column + 1;
  }
}
