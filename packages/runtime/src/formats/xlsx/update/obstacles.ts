import { placeBlocked } from "../../../errors/catalogue/exchange.js";
import { unsavable } from "../../../errors/catalogue/files.js";
import { EXCEL_COLUMNS, EXCEL_ROWS, type CellRange } from "../cell-address.js";
import { encloses, isOneCell, meets, rangeText } from "../ranges.js";
import type { Book } from "./book.js";
import type { EditedSheet } from "./sheet.js";

/** One table on its way to one place. It refuses what would hide data or leave a workbook that Excel must repair. */
export class Obstacles {
  constructor(
    private readonly book: Book,
    private readonly sheet: EditedSheet,
    private readonly place: string,
  ) {}

  blocked(obstacle: string, hint?: string): Error {
    return placeBlocked(this.book.office.path, this.place, obstacle, hint);
  }

  /** `fits` says whether a merged range may stay although the written cells meet it. */
  checkWritten(range: CellRange, fits?: (merged: CellRange) => boolean): void {
    if (range.lastRow >= EXCEL_ROWS || range.lastColumn >= EXCEL_COLUMNS) {
      throw unsavable(this.book.office.path, `the table for '${this.place}' would reach beyond the end of the sheet`);
    }
    const merged = this.sheet.merged.find((one) => meets(one, range) && !isOneCell(one) && !fits?.(one));
    if (merged)
      throw this.blocked(`the merged cells ${rangeText(merged)} are in the way`, "Unmerge them, or write elsewhere.");
  }

  /** For cells that are written or emptied. */
  checkChanged(range: CellRange): void {
    const { book, sheet } = this;
    const array = book
      .formulasOf(sheet)
      .find(({ array }) => array && meets(array, range) && !encloses(range, array))?.array;
    if (array) throw this.blocked(`it would change a part of the array formula in ${rangeText(array)}`);
    if (book.partsOf(book.sheetParts.get(sheet.name), "pivotTable").length === 0) return;
    const pivot = book.contents
      .areas("pivotTable")
      .find((one) => one.sheet.name === sheet.name && meets(one.range!, range));
    if (pivot) throw this.blocked(`the pivot table '${pivot.name}' is in the way`);
  }

  /** For the cells that a range grows into. */
  checkFree(range: CellRange, isOwn?: (row: number, column: number) => boolean): void {
    const { book, sheet } = this;
    const hint = "Move it in the workbook, to leave room for the table to grow.";
    const address = sheet.firstContent(range, isOwn);
    if (address) throw this.blocked(`it would overwrite what is in ${address}`, hint);
    if (isOwn) return;
    const table = book.tables.find((one) => one.sheetName === sheet.name && meets(one.range, range));
    if (table) throw this.blocked(`it would grow into the table '${table.name}'`, hint);
  }
}
