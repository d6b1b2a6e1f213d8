import type { Table } from "../../../tables/storage/table.js";
import type { CellRange } from "../cell-address.js";
import { holds, meets, rangeAt, spanning } from "../ranges.js";
import type { Book } from "./book.js";
import type { CellMaker } from "./cell-maker.js";
import type { Obstacles } from "./obstacles.js";
import { hasContent, styleOf, type Cells, type EditedSheet } from "./sheet.js";

/** What filling any place needs. */
export interface Job {
  readonly book: Book;
  readonly sheet: EditedSheet;
  readonly table: Table;
  readonly maker: CellMaker;
  readonly obstacles: Obstacles;
}

/** Excel repairs a workbook in which a named table's header cells differ from its list of columns. */
function checkHeaders({ book, sheet, table, obstacles }: Job, written: CellRange, changed: CellRange): void {
  for (const { name, sheetName, range, headerRows, headers } of book.tables) {
    if (sheetName !== sheet.name || headerRows === 0) continue;
    headers.forEach((header, index) => {
      const [row, column] = [range.firstRow, range.firstColumn + index];
      if (!holds(changed, row, column)) return;
      if (holds(written, row, column) && table.text(row - written.firstRow, column - written.firstColumn) === header)
        return;
      throw obstacles.blocked(
        `it would change the header '${header}' of the table '${name}'`,
        `To fill that table, give "table: ${name}" as the place.`,
      );
    });
  }
}

/** Whether the table has nothing for the cells that a merged range hides. */
function leavesHiddenCellsBlank(table: Table, written: CellRange, merged: CellRange): boolean {
  const { firstRow, firstColumn } = written;
  if (!holds(written, merged.firstRow, merged.firstColumn)) return false;
  for (let row = merged.firstRow; row <= Math.min(merged.lastRow, written.lastRow); row++) {
    for (let column = merged.firstColumn; column <= Math.min(merged.lastColumn, written.lastColumn); column++) {
      const isShown = row === merged.firstRow && column === merged.firstColumn;
      if (!isShown && table.text(row - firstRow, column - firstColumn) !== "") return false;
    }
  }
  return true;
}

/** Writes the table from the top left of `area`, empties the rest of that, and returns the cells that it changes. */
export function fillCells(job: Job, area: CellRange): CellRange[] {
  const { book, sheet, table, maker, obstacles } = job;
  const written = rangeAt(area.firstRow, area.firstColumn, table.length, table.columns.length);
  const { firstRow, firstColumn, lastColumn } = written;
  const emptied = { ...area, lastRow: Math.min(area.lastRow, sheet.rows.length - 1) };
  const changed = [written, emptied].filter((range) => meets(range, range));
  obstacles.checkWritten(written, (merged) => leavesHiddenCellsBlank(table, written, merged));
  for (const range of changed) {
    obstacles.checkChanged(range);
    checkHeaders(job, written, range);
  }
  const headerRows = book.tables
    .filter((one) => one.sheetName === sheet.name && one.headerRows > 0)
    .map(({ range }) => ({ ...range, lastRow: range.firstRow }));
  const cellFor = maker.source(table, sheet.prefix);
  const styles: number[] = [];

  function write(row: number, cells: Cells, tag: string): boolean {
    // The first row of data takes nothing from the header above it.
    let isNew = row > firstRow + 1;
    for (let column = firstColumn; isNew && column <= Math.min(lastColumn, cells.length - 1); column++) {
      isNew = cells[column] === undefined;
    }
    for (let column = firstColumn; column <= lastColumn; column++) {
      const old = cells[column];
      if (old !== undefined && headerRows.some((range) => holds(range, row, column))) continue;
      const inherited = isNew ? styles[column] : 0;
      const style = (styles[column] = old === undefined ? inherited || sheet.background(tag, column) : styleOf(old));
      const cell = cellFor(row - firstRow, column - firstColumn, row, column, style);
      if (old !== undefined || inherited || !cell.endsWith("/>")) cells[column] = cell;
    }
    return isNew;
  }

  function empty(row: number, cells: Cells): boolean {
    for (let column = emptied.firstColumn; column <= Math.min(emptied.lastColumn, cells.length - 1); column++) {
      if (holds(written, row, column) || !hasContent(cells[column])) continue;
      const style = styleOf(cells[column]!);
      const isPlain = style === 0 && sheet.background(sheet.rows[row]?.tag ?? "", column) === 0;
      cells[column] = isPlain ? undefined : `${maker.start(sheet.prefix, row, column, style)}/>`;
    }
    return false;
  }

  if (changed.includes(emptied)) sheet.fills.push({ range: emptied, apply: empty });
  if (changed.includes(written)) {
    sheet.fills.push({ range: written, apply: write });
    sheet.extendTo(written);
  }
  return changed;
}

/** A range of several cells is the table's own, but what lies around it is not. Returns what the range grows to. */
export function checkGrowth({ table, obstacles }: Job, area: CellRange): CellRange {
  const written = rangeAt(area.firstRow, area.firstColumn, table.length, table.columns.length);
  obstacles.checkFree(written, (row, column) => holds(area, row, column));
  return spanning(area, written);
}
