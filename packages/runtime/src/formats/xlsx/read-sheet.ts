import { unreadableFile } from "../../errors/catalogue/files.js";
import type { Table } from "../../tables/storage/table.js";
import { withoutExponent } from "../exponent.js";
import { elementText, type AttributeReader, type Shortcut, type XmlListener } from "../markup/scan.js";
import { FormulaResults, type Uncalculated } from "../workbooks/formula-results.js";
import { columnOf, EXCEL_COLUMNS, EXCEL_ROWS, type CellRange } from "./cell-address.js";
import { readIsoCell } from "./dates.js";
import type { DateFormat } from "./number-formats.js";
import { SheetNumbers } from "./sheet-numbers.js";
import { StringCollector, unescapeCellText } from "./strings.js";
import type { Area, Workbook } from "./workbook.js";

const WHOLE_SHEET = { firstRow: 0, lastRow: EXCEL_ROWS - 1, firstColumn: 0, lastColumn: EXCEL_COLUMNS - 1 };

const ATTRIBUTES = String.raw`(?: [\w:]+="[^"<>]*")*`;
/** A cell as nearly all programs write it. It captures the column, style, type, formula, value and inline text. */
const PLAIN_CELL = new RegExp(
  String.raw`<c r="([A-Z]+)\d+"(?: s="(\d+)")?(?: t="(\w+)")?(?:/>|>(<f${ATTRIBUTES}(?:/>|>[^<]*</f>))?` +
    String.raw`(?:<v>([^<]*)</v>|<is><t${ATTRIBUTES}>([^<]*)</t></is>)?</c>)`,
  "y",
);
const NEXT_ROW = new RegExp(String.raw`</row><row r="(\d+)"(?: (?!r=)[\w:]+="[^"<>]*")*>`, "y");

/** Places cells by their addresses, or else in sequence. The size that a sheet declares is often wrong, so is ignored. */
class SheetReader implements XmlListener {
  readonly results = new FormulaResults();
  readonly numbers: SheetNumbers;
  readonly shortcut: Shortcut = {
    after: "</c>",
    read: (xml, at) => (this.depthInRow === 1 ? this.readPlainCells(xml, at) : at),
  };
  private row = -1;
  private isRowNumbered = false;
  private column = -1;
  private type: string | undefined = undefined;
  private format: DateFormat | undefined = undefined;
  private value = "";
  private formula: string | undefined = undefined;
  private inside = "";
  private isInData = false;
  /** How many elements are open inside a numbered row, itself included. */
  private depthInRow = 0;
  private readonly inline = new StringCollector();
  private readonly formats: readonly (DateFormat | undefined)[];

  constructor(
    private readonly workbook: Workbook,
    private readonly range: CellRange,
    private readonly values: Table,
    private readonly formulas: Table | undefined,
  ) {
    this.formats = workbook.dateFormats();
    this.numbers = new SheetNumbers(values, workbook.is1904);
  }

  open(name: string, attribute: AttributeReader): void {
    if (!this.isInData) this.isInData = name === "sheetData";
    else if (name === "c") this.startCell(attribute);
    else if (name === "v") this.inside = name;
    else if (name === "f") [this.inside, this.formula] = [name, ""];
    else if (name === "row") this.startRow(attribute("r"));
    else this.inline.open(name);
    if (this.depthInRow > 0 || (name === "row" && this.isInData && this.isRowNumbered)) this.depthInRow++;
  }

  text(text: string): void {
    if (this.inside === "v") this.value += text;
    else if (this.inside === "f") this.formula += text;
    else this.inline.text(text);
  }

  close(name: string): void {
    this.inside = "";
    if (this.depthInRow > 0) this.depthInRow--;
    if (name === "c" && this.isInData) this.endCell();
    else if (name === "sheetData") this.isInData = false;
    else this.inline.close(name);
  }

  private readPlainCells(xml: string, start: number): number {
    for (let at = start; ;) {
      const pattern = xml[at + 1] === "c" ? PLAIN_CELL : NEXT_ROW;
      pattern.lastIndex = at;
      const match = pattern.exec(xml);
      if (!match) return at;
      at = pattern.lastIndex;
      if (pattern === NEXT_ROW) this.startRow(match[1]);
      else this.readPlainCell(match);
    }
  }

  private readPlainCell(match: readonly (string | undefined)[]): void {
    const formula = match[4];
    this.column = columnOf(match[1]!);
    this.type = match[3];
    this.format = this.type !== "s" ? this.formats[+(match[2] ?? 0)] : undefined;
    this.formula = formula && elementText(formula.slice(formula.indexOf(">") + 1, -"</f>".length));
    this.value = elementText(match[5] ?? "");
    if (match[6] !== undefined) this.inline.add(elementText(match[6]));
    this.endCell();
  }

  private startRow(number: string | undefined): void {
    this.isRowNumbered = number !== undefined;
    this.row = this.isRowNumbered ? Number(number) - 1 : this.row + 1;
    this.column = -1;
  }

  private startCell(attribute: AttributeReader): void {
    const address = attribute("r");
    this.column = address ? columnOf(address) : this.column + 1;
    // A row without a number of its own takes it from its cells.
    if (address && !this.isRowNumbered) this.row = Number(/\d*$/.exec(address)![0]) - 1;
    this.type = attribute("t");
    this.format = this.type !== "s" ? this.formats[Number(attribute("s") ?? 0)] : undefined;
    this.value = "";
    this.formula = undefined;
  }

  private endCell(): void {
    const { row, column, range, formula } = this;
    if (!(row >= 0 && row < EXCEL_ROWS && column >= 0 && column < EXCEL_COLUMNS)) {
      throw unreadableFile(this.workbook.office.path, "a cell lies outside the sheet");
    }
    const value = this.cellValue();
    if (row < range.firstRow || row > range.lastRow || column < range.firstColumn || column > range.lastColumn) return;
    if (typeof value === "number")
      this.numbers.set(row - range.firstRow, column - range.firstColumn, value, this.format);
    else if (value !== "") this.values.set(row - range.firstRow, column - range.firstColumn, value);
    if (formula === undefined) return;
    this.results.note(formula, value === "" && this.type !== "str" ? undefined : value);
    this.values.extendRow(row - range.firstRow, column - range.firstColumn + 1);
    this.formulas?.set(row - range.firstRow, column - range.firstColumn, formula ? `=${formula}` : "(Shared)");
  }

  private cellValue(): string | number {
    const { type, value } = this;
    if (value === "" || type === "inlineStr") return this.inline.take() || value;
    if (type === "s") return this.sharedString(value.trim());
    if (type === "b") return String(/1|true/i.test(value));
    if (type === "d") {
      const content = readIsoCell(value, this.format);
      if (typeof content === "number") this.format = "duration";
      return content;
    }
    const number = type === undefined || type === "n" ? Number(value) : NaN;
    if (!Number.isFinite(number)) return unescapeCellText(value);
    // Other programs write ids with more digits than a number holds.
    return Math.abs(number) >= 1e15 ? withoutExponent(value.trim()) : number;
  }

  private sharedString(index: string): string {
    const text = this.workbook.sharedStrings()[Number(index)];
    if (text === undefined) throw unreadableFile(this.workbook.office.path, `its shared string ${index} is missing`);
    return text;
  }
}

/** Fills empty tables with rows of equal width. */
export function readArea(workbook: Workbook, { sheet, range }: Area, values: Table, formulas?: Table): Uncalculated {
  if (!sheet.part) throw unreadableFile(workbook.office.path, `'${sheet.name}' is not a worksheet`);
  const reader = new SheetReader(workbook, range ?? WHOLE_SHEET, values, formulas);
  workbook.office.scan(sheet.part, reader);
  reader.numbers.finish();
  const length = range ? Math.min(range.lastRow - range.firstRow + 1, EXCEL_ROWS) : values.length;
  const width = range ? range.lastColumn - range.firstColumn + 1 : values.columns.length;
  for (const table of formulas ? [values, formulas] : [values]) {
    for (let row = 0; row < length; row++) table.extendRow(row, width);
  }
  return reader.results.judge(values, workbook.asksForCalculation, range);
}
