import type { CellObject, WorkBook } from "@e965/xlsx";
import { decodeXML } from "entities/decode";
import { unreadableFile } from "../../errors/catalogue/files.js";
import { guessedCodePage } from "../../errors/catalogue/warnings.js";
import { claimMemory } from "../../errors/limits.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { withLineFeeds } from "../../values/whitespace.js";
import { legacyEncodingNamed } from "../character-sets.js";
import { readHtmlTables } from "../markup/html-table.js";
import { builtInDateFormat, dateFormatOf, type DateFormat } from "../xlsx/number-formats.js";
import type { OfficePackage } from "../xlsx/package.js";
import { SheetNumbers } from "../xlsx/sheet-numbers.js";
import { activeInXls, activeInXlsb, activeInXml } from "./active-sheet.js";
import { lacksCodePage, LATIN_1, recoder } from "./code-page.js";
import { FormulaResults, type Uncalculated } from "./formula-results.js";
import { library } from "./libraries.js";
import { sheetsOnly, type Spreadsheet } from "./spreadsheet.js";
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

/** SheetJS holds a whole workbook as objects, which take about this many of `claimMemory`'s values for each byte. */
const WEIGHT_OF_BYTE = 0.5;

type Rows = (CellObject | undefined)[][] | undefined;

const rowsOf = (book: WorkBook, index: number): Rows => book.Sheets[book.SheetNames[index]]?.["!data"] as Rows;

function fillFromCells(
  book: WorkBook,
  index: number,
  decode: (text: string) => string,
  values: Table,
  formulas: Table | undefined,
): Uncalculated {
  const numbers = new SheetNumbers(values, !!book.Workbook?.WBProps?.date1904);
  const formats = new Map<CellObject["z"], DateFormat | undefined>();
  const formatOf = ({ z }: CellObject): DateFormat | undefined => {
    if (!formats.has(z)) formats.set(z, typeof z === "string" ? dateFormatOf(z) : builtInDateFormat(z ?? 0));
    return formats.get(z);
  };
  const results = new FormulaResults();
  rowsOf(book, index)?.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      if (!cell) return;
      const { t: type, v: stored, f: formula } = cell;
      const value =
        type === "z" || Number.isNaN(stored) ? undefined : (stored as string | number | boolean | undefined);
      if (type === "e") values.set(row, column, cell.w ?? ERROR_TEXTS[value as number] ?? "#N/A");
      else if (typeof value === "number") numbers.set(row, column, value, formatOf(cell));
      else if ((value ?? "") !== "") values.set(row, column, withLineFeeds(decode(String(value))));
      if (!formula) return;
      results.note(formula, type === "e" || value);
      values.extendRow(row, column + 1);
      formulas?.set(row, column, `=${decode(formula)}`);
    }),
  );
  numbers.finish();
  return results.judge(values);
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

/** SheetJS fails at CDATA, undoes `_x0020_` escapes that Excel 2003 XML does not have, and cuts characters to 16 bits. */
const forSheetJs = (xml: string): string =>
  xml
    .replace(/<!\[CDATA\[(.*?)(?:\]\]>|$)/gs, (_, text: string) =>
      text.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`),
    )
    .replace(/_(?=x[\da-f]{4}_)/gi, "_x005F_")
    .replace(/&#(?:x[\da-f]{5,8}|\d{5,8});/gi, (written) =>
      decodeXML(written).length > 1 ? decodeXML(written) : written,
    );

/** Fixed-width writers fill labels up with zero bytes. */
function unpadded(text: string): string {
  let end = text.length;
  while (text[end - 1] === "\0") end--;
  return text.slice(0, end);
}

/** For a file that was read as Latin-1, because it names no character set. */
function decoderFor(rt: Runtime, path: string, book: WorkBook): (text: string) => string {
  const named = legacyEncodingNamed(rt.settings.inputCharacterSet);
  const decode = recoder(named ?? "windows-1252");
  if (named) return decode;
  const cells = book.SheetNames.flatMap((_, index) => rowsOf(book, index)?.flat() ?? []);
  const doubtful = [...book.SheetNames, ...cells.map((cell) => String(cell?.v))].find((text) =>
    /[\x80-\xff]/.test(text),
  );
  if (doubtful) rt.warn(guessedCodePage(path, unpadded(decode(doubtful))));
  return decode;
}

/** `kind` completes "it is ...". `office` is the same file, if that is a zip archive. */
export function openWithSheetJs(
  rt: Runtime,
  path: string,
  kind: string,
  contents: Uint8Array | string,
  office?: OfficePackage,
): Spreadsheet {
  const { read, CFB } = library("@e965/xlsx", path, kind);
  claimMemory(Math.ceil((office?.verify() ?? contents.length) * WEIGHT_OF_BYTE));
  let book: WorkBook;
  let active: number | undefined;
  let codepage: number | undefined;
  try {
    const options = { dense: true, cellNF: true, cellText: false, cellHTML: false };
    if (typeof contents === "string") {
      book = silently(() => read(forSheetJs(contents), { ...options, type: "string" }));
      active = activeInXml(contents);
    } else {
      const bytes = office ? contents : recordsOf(CFB, contents);
      if (!office && lacksCodePage(bytes)) codepage = LATIN_1;
      book = silently(() => read(bytes, { ...options, type: "array", codepage }));
      active = office ? activeInXlsb(office.bytesOf("xl/workbook.bin")) : activeInXls(bytes);
    }
  } catch (error) {
    const problem = error instanceof Error ? error.message : String(error);
    if (/password|encrypt/i.test(problem)) {
      throw unreadableFile(path, "it is an encrypted workbook", "Save a copy without the password.");
    }
    throw unreadableFile(path, `it looks like ${kind}, but is damaged or another kind of file (${problem})`);
  }
  if (book.SheetNames.length === 0) throw unreadableFile(path, `it looks like ${kind}, but has no sheets`);
  const recode = codepage ? decoderFor(rt, path, book) : String;
  const decode = (text: string): string => unpadded(recode(text));
  return sheetsOnly(path, book.SheetNames.map(decode), active ?? 0, (index, ...tables) =>
    fillFromCells(book, index, decode, ...tables),
  );
}

/** Each table of the page is a sheet. */
export function openHtml(path: string, text: string): Spreadsheet {
  const tables = readHtmlTables(library("htmlparser2", path, "an HTML page").Parser, text);
  if (tables.length === 0) throw unreadableFile(path, "it is an HTML page without a table");
  const names = tables.map((_, index) => `Sheet${index + 1}`);
  return sheetsOnly(path, names, 0, (index, values) => {
    const { columns, widths, length } = tables[index];
    values.replace(
      columns.map((column) => column.clone()),
      widths.slice(),
      length,
    );
    return undefined;
  });
}
