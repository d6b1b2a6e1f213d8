import { formulaAsText } from "../../errors/catalogue/warnings.js";
import { unsavable } from "../../errors/catalogue/files.js";
import type { Runtime } from "../../run/runtime.js";
import type { Table } from "../../tables/storage/table.js";
import { parseIsoDate, type B4PDate } from "../../values/date.js";
import type { CellStyle } from "../style/style.js";
import { EXCEL_COLUMNS, EXCEL_ROWS } from "./cell-address.js";
import { dateToSerial } from "./dates.js";

const MAX_CELL_LENGTH = 32_767;
/** LibreOffice shows a styled boolean as 1 or 0 without it. */
const BOOLEAN_FORMAT = '"TRUE";"TRUE";"FALSE"';
const NUMERAL = /^-?(\d+\.?\d*|\.\d+)([eE][-+]?\d{1,3})?$/;
/** A spreadsheet would drop the zeros of 007, round a 16th digit, and take the part number 1234E5 for a power. */
const IDENTIFIER = /^-?(0\d|\d{16}|\d+[eE]\d)/;
/** From here on, the format General shows an exponent however wide the column is. */
export const TWELVE_DIGITS = 1e11;

/** What a cell's text means to a spreadsheet. `format` is the number format that shows it as it was written. */
export type CellContent = (
  | { kind: "blank" }
  | { kind: "number"; value: number }
  | { kind: "date"; value: number; date: B4PDate }
  | { kind: "boolean"; value: boolean }
  | { kind: "text" | "formula"; value: string }
) & { format?: string };

const fullFormat = (value: number): string => (Number.isInteger(value) ? "0" : "0.0##");

function numberContent(value: number, type: CellStyle["type"], format?: string): CellContent {
  return type === "boolean"
    ? { kind: "boolean", value: value !== 0, format: BOOLEAN_FORMAT }
    : { kind: "number", value, format: format ?? (Math.abs(value) < TWELVE_DIGITS ? undefined : fullFormat(value)) };
}

function dateContent(text: string): CellContent | undefined {
  const date = parseIsoDate(text);
  const value = date && dateToSerial(date);
  if (!date || value === undefined) return undefined;
  const format =
    date.day === undefined ? "hh:mm:ss" : date.seconds === undefined ? "yyyy-mm-dd" : "yyyy-mm-dd hh:mm:ss";
  return { kind: "date", value, date, format };
}

/** Decides the types of the cells of one file, and warns once about formulas that stay text. */
export class CellTyper {
  private readonly dates = new Map<string, CellContent | undefined>();

  constructor(
    private readonly rt: Runtime,
    private readonly path: string,
    private warns = true,
  ) {}

  content(table: Table, row: number, index: number, type: CellStyle["type"]): CellContent {
    const column = table.columns[index];
    if (!column || column.isBlank(row)) return { kind: "blank" };
    if (type === "string") return { kind: "text", value: column.text(row) };
    const number = column.exactNumber(row);
    if (!Number.isNaN(number)) return numberContent(number, type);
    const text = column.text(row);
    return this.typed(text, type) ?? { kind: "text", value: text };
  }

  private typed(text: string, type: CellStyle["type"]): CellContent | undefined {
    if (text[0] === "=" && text.length > 1) return this.formula(text);
    if (text === "true" || text === "false" || (type === "boolean" && /^(true|false)$/i.test(text))) {
      return numberContent(Number(text.length === 4), type === "numeral" ? type : "boolean");
    }
    if (text[0] > "9") return undefined;
    if (NUMERAL.test(text) && Number.isFinite(Number(text))) {
      const isIdentifier = IDENTIFIER.test(text) && type !== "numeral" && type !== "boolean";
      return isIdentifier ? undefined : numberContent(Number(text), type, /e/i.test(text) ? "0.00E+00" : undefined);
    }
    if (text[4] !== "-" || text.length !== 10) return dateContent(text);
    if (!this.dates.has(text)) this.dates.set(text, dateContent(text));
    return this.dates.get(text);
  }

  private formula(text: string): CellContent | undefined {
    if (this.rt.settings.formulas) return { kind: "formula", value: text.slice(1) };
    if (this.warns) this.rt.warn(formulaAsText(this.path, text));
    this.warns = false;
    return undefined;
  }
}

export function checkCellLength(path: string, table: Table, row: number, text: string): string {
  if (text.length <= MAX_CELL_LENGTH) return text;
  const problem = `row ${row} of '${table.name}' has a cell of ${text.length} characters, and Excel holds ${MAX_CELL_LENGTH}`;
  throw unsavable(path, problem);
}

/** Refuses what Excel would cut off or call damaged. */
export function checkSheets(path: string, tables: readonly Table[], names: readonly string[]): void {
  if (tables.length === 0) throw unsavable(path, "a workbook needs at least one sheet");
  for (const { name, length, columns } of tables) {
    if (length <= EXCEL_ROWS && columns.length <= EXCEL_COLUMNS) continue;
    const problem = `'${name}' has ${length} rows and ${columns.length} columns, and a sheet holds ${EXCEL_ROWS} by ${EXCEL_COLUMNS}`;
    throw unsavable(path, problem, "Split the table, or save it as CSV.");
  }
  const seen = new Set<string>();
  for (const name of names) {
    if (!/^(?!')[^[\]:*?/\\\p{Cc}]+(?<!')$/u.test(name) || name.length > 31) {
      const hint = "A sheet name has 1 to 31 characters, none of [ ] : * ? / \\ and no apostrophe at either end.";
      throw unsavable(path, `'${name}' cannot name a sheet`, hint);
    }
    if (seen.has(name.toLowerCase())) throw unsavable(path, `two sheets are named '${name}'`);
    seen.add(name.toLowerCase());
  }
}
