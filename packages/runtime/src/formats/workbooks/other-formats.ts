import type { CellObject, WorkBook } from "@e965/xlsx";
import { decodeXML } from "entities/decode";
import { missingPart, unreadableFile } from "../../errors/catalogue/files.js";
import { cloneColumn } from "../../tables/copy-column.js";
import type { Table } from "../../tables/table.js";
import { B4PDate, dayNumber, isValidDay, SECONDS_PER_DAY } from "../../values/date.js";
import { withLineFeeds } from "../../values/whitespace.js";
import { readHtmlTables } from "../markup/html-table.js";
import { builtInDateFormat, dateFormatOf, type DateFormat } from "../xlsx/number-formats.js";
import type { OfficePackage } from "../xlsx/package.js";
import { SheetNumbers } from "../xlsx/sheet-numbers.js";
import { activeInPackage, activeInXls, activeInXml } from "./active-sheet.js";
import { library } from "./libraries.js";
import type { Spreadsheet } from "./spreadsheet.js";
import { recordsOf } from "./xls-records.js";

const ERROR_TEXTS: Record<number, string> = {
  0: "#NULL!",
  7: "#DIV/0!",
  15: "#VALUE!",
  23: "#REF!",
  29: "#NAME?",
  36: "#NUM!",
  42: "#N/A",
};

/** A workbook that has only whole sheets. `fill` returns how many formulas have no stored result. */
function sheetsOnly(
  path: string,
  sheetNames: readonly string[],
  active: number,
  fill: (index: number, values: Table, formulas: Table | undefined) => number,
): Spreadsheet {
  return {
    sheetNames,
    areaNames() {
      throw unreadableFile(path, "its tables and pivot tables can be read only from .xlsx", "Save it again as .xlsx.");
    },
    read(wanted, values, formulas) {
      const index =
        typeof wanted === "string" ? sheetNames.indexOf(wanted.replace(/^sheet:\s*/, "")) : (wanted || active + 1) - 1;
      if (!(index in sheetNames)) throw missingPart(path, String(wanted), sheetNames);
      const uncalculated = fill(index, values, formulas);
      const { length, columns } = values;
      for (let row = 0; row < length; row++)
        for (const table of [values, formulas]) table?.extendRow(row, columns.length);
      return { name: sheetNames[index], uncalculated };
    },
  };
}

/** OpenDocument stores real dates. SheetJS numbers those before March 1900 in a way of its own, from 1899-12-31. */
function earlyDate(serial: number, format: DateFormat | undefined): string | undefined {
  if (serial >= 61 || (format !== "date" && format !== "date and time")) return undefined;
  const total = Math.round((serial < 60 ? serial : serial - 1) * SECONDS_PER_DAY);
  const days = Math.floor(total / SECONDS_PER_DAY);
  const [day, seconds] = [dayNumber(1899, 12, 31 + days), total - days * SECONDS_PER_DAY];
  return isValidDay(day)
    ? new B4PDate(day, seconds === 0 && format === "date" ? undefined : seconds).toString()
    : undefined;
}

function fillFromCells(book: WorkBook, index: number, values: Table, formulas: Table | undefined): number {
  const is1904 = !!book.Workbook?.WBProps?.date1904;
  const hasRealDates = /ods$/.test(book.bookType ?? "") && !is1904;
  const numbers = new SheetNumbers(values, is1904);
  const formats = new Map<CellObject["z"], DateFormat | undefined>();
  const formatOf = ({ z }: CellObject): DateFormat | undefined => {
    if (!formats.has(z)) formats.set(z, typeof z === "string" ? dateFormatOf(z) : builtInDateFormat(z ?? 0));
    return formats.get(z);
  };
  let uncalculated = 0;
  const rows = book.Sheets[book.SheetNames[index]]?.["!data"] as (CellObject | undefined)[][] | undefined;
  rows?.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if (!cell) return;
      const { t: type, v: value, f: formula } = cell;
      if (type === "e") values.set(row, column, cell.w ?? ERROR_TEXTS[value as number] ?? "#N/A");
      else if (type === "z" || value === undefined || Number.isNaN(value)) uncalculated += Number(!!formula);
      else if (typeof value === "number") {
        const early = hasRealDates && earlyDate(value, formatOf(cell));
        if (early) values.set(row, column, early);
        else numbers.set(row, column, value, formatOf(cell));
      } else if (value !== "") values.set(row, column, withLineFeeds(String(value)));
      if (!formula) return;
      values.extendRow(row, column + 1);
      formulas?.set(row, column, `=${formula}`);
    }),
  );
  numbers.finish();
  return uncalculated;
}

/** SheetJS remarks on the console about files that it reads well. */
function silently<Result>(action: () => Result): Result {
  const { log, error } = console;
  console.log = console.error = () => {};
  try {
    return action();
  } finally {
    Object.assign(console, { log, error });
  }
}

/** `kind` completes "it is ...". `office` is the same file, if that is a zip archive. */
export function openWithSheetJs(
  path: string,
  kind: string,
  contents: Uint8Array | string,
  office?: OfficePackage,
): Spreadsheet {
  const { read, CFB } = library("@e965/xlsx", path, kind);
  office?.verify();
  let book: WorkBook;
  let active: number | string | undefined;
  try {
    const source = typeof contents === "string" || office ? contents : recordsOf(CFB, contents);
    const type = typeof source === "string" ? "string" : "array";
    book = silently(() => read(source, { type, dense: true, cellNF: true, cellText: false, cellHTML: false }));
    active = typeof source === "string" ? activeInXml(source) : office ? activeInPackage(office) : activeInXls(source);
  } catch (error) {
    const problem = error instanceof Error ? error.message : String(error);
    if (/password|encrypt/i.test(problem)) {
      throw unreadableFile(path, "it is an encrypted workbook", "Save a copy without the password.");
    }
    throw unreadableFile(path, `it looks like ${kind}, but is damaged or another kind of file (${problem})`);
  }
  const names = book.SheetNames;
  if (names.length === 0) throw unreadableFile(path, `it looks like ${kind}, but has no sheets`);
  const index = typeof active === "string" ? names.indexOf(decodeXML(active)) : (active ?? 0);
  return sheetsOnly(path, names, index in names ? index : 0, (...target) => fillFromCells(book, ...target));
}

/** Each table of the page is a sheet. */
export function openHtml(path: string, text: string): Spreadsheet {
  const tables = readHtmlTables(library("htmlparser2", path, "an HTML page").Parser, text);
  if (tables.length === 0) throw unreadableFile(path, "it is an HTML page without a table");
  const names = tables.map((_, index) => `Sheet${index + 1}`);
  return sheetsOnly(path, names, 0, (index, values) => {
    const { columns, widths, length } = tables[index];
    values.replace(
      columns.map((column) => cloneColumn(column)),
      widths.slice(),
      length,
    );
    return 0;
  });
}
