import { columnMismatch } from "../../../errors/catalogue/exchange.js";
import { escapeMarkup } from "../../markup/escape.js";
import type { CellRange } from "../cell-address.js";
import { addressOf, holds, meets, rangeText } from "../ranges.js";
import type { NamedTable } from "./book.js";
import type { Job } from "./fill-cells.js";
import { showFilteredRows } from "./filters.js";
import { HAS_FORMULA, withoutResult } from "./formulas.js";
import { formulaText, parseFormula, shifted, type ParsedFormula } from "./references.js";
import { styleOf, type Cells } from "./sheet.js";
import * as xml from "./xml-text.js";

/** How a named table's rows of data change. */
export interface Resize {
  readonly table: NamedTable;
  readonly firstRow: number;
  readonly oldLastRow: number;
  readonly lastRow: number;
}

/** A calculated column's formula, as it reads in one row. */
interface Calculation {
  readonly parsed: ParsedFormula;
  readonly row: number;
  readonly isArray: boolean;
}

const loosely = (header: string): string => header.trim().replace(/\s+/g, " ").toLowerCase();

/** For each column of the named table, the script's column with its header, or -1. */
function matchColumns({ book, table }: Job, { name, headers }: NamedTable): number[] {
  const sources = headers.map(() => -1);
  const failure = (problem: string, header = ""): Error =>
    columnMismatch(book.office.path, name, problem, header, headers);
  for (let column = 0; column < table.columns.length; column++) {
    const header = table.text(0, column);
    const exact = headers.indexOf(header);
    const index = exact >= 0 ? exact : headers.findIndex((one) => loosely(one) === loosely(header));
    if (index < 0)
      throw failure(
        header ? `it has no column '${header}'` : `column ${column} of '${table.name}' has no header`,
        header,
      );
    if (sources[index] >= 0) throw failure(`'${table.name}' has two columns '${header}'`);
    sources[index] = column;
  }
  return sources;
}

/** Whether the script's table could fill it. */
export const fitsByHeader = ({ table }: Job, { headers }: NamedTable): boolean =>
  table.headers().every((header) => headers.some((one) => loosely(one) === loosely(header)));

/** A table cannot be without a row of data, so an empty one keeps a blank row. */
export function planResize({ book, sheet, table, obstacles }: Job, named: NamedTable): Resize {
  const { range, headerRows, totalsRows, headers, part } = named;
  const firstRow = range.firstRow + headerRows;
  const [oldLastRow, lastRow] = [range.lastRow - totalsRows, firstRow + Math.max(1, table.length - 1) - 1];
  if (headers.length !== range.lastColumn - range.firstColumn + 1) throw book.office.damaged(part);
  const added = { ...range, firstRow: range.lastRow + 1, lastRow: lastRow + totalsRows };
  const changed = { ...range, firstRow, lastRow: Math.max(range.lastRow, added.lastRow) };
  obstacles.checkWritten(changed);
  obstacles.checkChanged(changed);
  obstacles.checkFree(added);
  if (sheet.fills.some((fill) => meets(fill.range, changed)))
    throw obstacles.blocked("another table of this call goes there");
  return { table: named, firstRow, oldLastRow, lastRow };
}

export const changedBy = ({ table, firstRow, oldLastRow, lastRow }: Resize): CellRange => ({
  ...table.range,
  firstRow,
  lastRow: Math.max(oldLastRow, lastRow) + table.totalsRows,
});

/** A column that the script does not supply is calculated too if its last row has a formula. */
function calculations(
  { book, sheet }: Job,
  { table, firstRow, oldLastRow }: Resize,
  sources: number[],
): (Calculation | undefined)[] {
  const inLastRow = book.formulasOf(sheet).filter(({ row }) => row === oldLastRow);
  return xml.elementsIn(book.office.text(table.part), "tableColumn").map((column, index) => {
    const declared = xml.firstElement(column, "calculatedColumnFormula");
    if (declared && xml.textOf(declared)) {
      return { parsed: parseFormula(xml.textOf(declared)), row: firstRow, isArray: xml.isOn(declared, "array") };
    }
    const last = sources[index] < 0 && inLastRow.find((formula) => formula.column === table.range.firstColumn + index);
    return last ? { parsed: parseFormula(last.text()), row: oldLastRow, isArray: !!last.array } : undefined;
  });
}

/** Resizes the table's own part. Rows that its filter hid for their old values are shown. */
function resizeDefinition({ book, sheet, table: source }: Job, { table, firstRow, oldLastRow, lastRow }: Resize): void {
  book.office.edit(table.part, (text) => {
    showFilteredRows(sheet, text, firstRow, oldLastRow);
    const ref = rangeText({ ...table.range, lastRow: lastRow + table.totalsRows });
    const resized = xml.replaceElements(text, "table", (root) =>
      xml.withAttributes(root, source.length > 1 ? { ref, insertRow: undefined } : { ref }),
    );
    return lastRow === oldLastRow
      ? resized
      : xml.replaceElements(resized, "autoFilter", (filter) =>
          xml.withAttributes(filter, { ref: rangeText({ ...table.range, lastRow }) }),
        );
  });
  sheet.extendTo({ ...table.range, lastRow: lastRow + table.totalsRows });
}

/** Call it once the workbook's formulas have followed the resize, since it copies some of them. */
export function fillTable(job: Job, resize: Resize): void {
  const { book, sheet, table, maker } = job;
  const { firstRow, oldLastRow, lastRow, table: named } = resize;
  const { prefix } = sheet;
  const range = changedBy(resize);
  const sources = matchColumns(job, named);
  const calculated = calculations(job, resize, sources);
  resizeDefinition(job, resize);
  for (const formula of book.formulasOf(sheet)) if (holds(range, formula.row, formula.column)) formula.unshare();
  const cellFor = maker.source(table, prefix);
  const totals = named.totalsRows > 0 ? [...sheet.cellsOf(oldLastRow + 1)] : undefined;
  const styles: number[] = [];

  function calculatedCell(
    { parsed, row: origin, isArray }: Calculation,
    row: number,
    column: number,
    style: number,
  ): string {
    const text = escapeMarkup(formulaText(parsed, (reference) => shifted(reference, row - origin, 0)));
    const kind = isArray ? ` t="array" ref="${addressOf(row, column)}"` : "";
    return `${maker.start(prefix, row, column, style)}><${prefix}f${kind}>${text}</${prefix}f></${prefix}c>`;
  }

  function dataCell(row: number, index: number, old: string | undefined, tag: string): string {
    const column = range.firstColumn + index;
    const isOld = row <= oldLastRow;
    if (isOld || row === firstRow) styles[index] = old === undefined ? sheet.background(tag, column) : styleOf(old);
    const [calculation, from] = [calculated[index], row - firstRow + 1];
    if (calculation) {
      return isOld && old && HAS_FORMULA.test(old)
        ? withoutResult(old)
        : calculatedCell(calculation, row, column, styles[index]);
    }
    if (sources[index] >= 0 && from < table.length) return cellFor(from, sources[index], row, column, styles[index]);
    return `${maker.start(prefix, row, column, styles[index])}/>`;
  }

  function totalsCell(row: number, column: number): string | undefined {
    const [cell, address] = [totals?.[column], addressOf(row, column)];
    if (!cell || !HAS_FORMULA.test(cell)) return cell && xml.withAttributes(cell, { r: address });
    const moved = xml.withAttributes(withoutResult(cell), { r: address });
    return xml.replaceElements(moved, "f", (f) =>
      xml.attributeOf(f, "ref") ? xml.withAttributes(f, { ref: address }) : f,
    );
  }

  function apply(row: number, cells: Cells, tag: string): boolean {
    for (let index = 0, column = range.firstColumn; column <= range.lastColumn; index++, column++) {
      if (row <= lastRow) cells[column] = dataCell(row, index, cells[column], tag);
      else cells[column] = row === lastRow + 1 ? totalsCell(row, column) : undefined;
    }
    return row > oldLastRow && row > firstRow;
  }

  sheet.fills.push({ range, apply });
}
