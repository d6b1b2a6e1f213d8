import { escapeMarkup } from "../../markup/escape.js";
import { parseRange, type CellRange } from "../cell-address.js";
import { rangeAt } from "../ranges.js";
import { formulaText, parseFormula, shifted, WORD, type ParsedFormula, type Reference } from "./references.js";
import type { EditedSheet } from "./sheet.js";
import { attributeOf, textOf, withAttributes, withContent } from "./xml-text.js";

export const HAS_FORMULA = /<(?:[\w.-]+:)?f[\s>/]/;
const FORMULA = /<(?:[\w.-]+:)?f(?:\s[^>]*?)?(?:\/>|>[^<]*<\/[^>]*>)/;
const RESULT = /<((?:[\w.-]+:)?(?:v|is))(?:\s[^>]*?)?(?:\/>|>.*?<\/\1\s*>)/s;
const TYPE = /^(<[^>]*?)\st\s*=\s*["']\w*["']/;
const WORDS = new RegExp(WORD, "gu");
const UNKNOWN: ParsedFormula = { pieces: [], names: [], isOpaque: true };

/** A cell's formula. Cells that share one have the same `parsed`, and differ in how far they are from where it stands. */
export class Formula {
  rowsDown = 0;
  columnsRight = 0;
  /** The cells that share it, the one with the text included. */
  group: Formula[] | undefined = undefined;
  /** The cells of its results, if it is an array formula or a data table. */
  array: CellRange | undefined = undefined;
  /** What a data table reads, since it has no text. */
  inputs: CellRange[] | undefined = undefined;

  constructor(
    private readonly sheet: EditedSheet,
    readonly row: number,
    readonly column: number,
    public parsed: ParsedFormula,
  ) {}

  get results(): CellRange {
    return this.array ?? rangeAt(this.row, this.column);
  }

  someReference(test: (reference: Reference) => boolean): boolean {
    return this.parsed.pieces.some((piece) => typeof piece !== "string" && test(this.own(piece)));
  }

  text(change: (reference: Reference) => Reference = (reference) => reference): string {
    return formulaText(this.parsed, (reference) => change(this.own(reference)));
  }

  /** Gives each cell of its group a formula of its own, so that any of them may change or go. */
  unshare(): void {
    for (const member of this.group ?? []) {
      member.group = undefined;
      const text = escapeMarkup(member.text());
      member.edit((element) =>
        withContent(withAttributes(element, { t: undefined, si: undefined, ref: undefined }), text),
      );
    }
  }

  rewrite(text: string): void {
    this.unshare();
    this.edit((element) => withContent(element, escapeMarkup(text)));
    this.parsed = parseFormula(text);
    this.rowsDown = this.columnsRight = 0;
  }

  dropResults(): void {
    const { firstRow, lastRow, firstColumn, lastColumn } = this.results;
    for (let row = firstRow; row <= Math.min(lastRow, this.sheet.rows.length - 1); row++) {
      for (let column = firstColumn; column <= lastColumn; column++) this.sheet.changeCell(row, column, withoutResult);
    }
  }

  private own(reference: Reference): Reference {
    return shifted(reference, this.rowsDown, this.columnsRight);
  }

  private edit(change: (element: string) => string): void {
    this.sheet.changeCell(this.row, this.column, (cell) => cell.replace(FORMULA, change));
  }
}

export function withoutResult(cell: string): string {
  const emptied = cell.replace(RESULT, "");
  if (emptied === cell) return cell;
  const untyped = emptied.replace(TYPE, "$1");
  return untyped.includes("vm") ? withAttributes(untyped, { vm: undefined }) : untyped;
}

/** Goes by the text of a sheet's formulas, conditions and validations, without parsing any. */
export function mayReadOtherSheets(sheet: string, names: readonly string[]): boolean {
  const words = new Set(["indirect", "getpivotdata", ...names.map((name) => name.toLowerCase())]);
  const isOutside = (word: string): boolean => words.has(word) || word.startsWith("cube");
  for (const [, formula] of sheet.matchAll(/[<:]f(?:ormula[12]?)?(?:\s[^>]*)?(?<!\/)>([^<]+)/g)) {
    if (formula.includes("!") || formula.includes("&#") || formula.toLowerCase().match(WORDS)?.some(isOutside))
      return true;
  }
  return false;
}

/** The cells that it varies, and the row above and the column to the left of it. */
function dataTableInputs(element: string, results: CellRange): CellRange[] {
  const varied = ["r1", "r2"].flatMap((name) => parseRange(attributeOf(element, name) ?? "") ?? []);
  return [...varied, { ...results, firstRow: results.firstRow - 1, firstColumn: results.firstColumn - 1 }];
}

/** In the order of the rows. */
export function formulasOf(sheet: EditedSheet): Formula[] {
  const formulas: Formula[] = [];
  const groups = new Map<string | undefined, Formula[]>();
  sheet.rows.forEach((line, row) => {
    if (typeof line!.content === "string" && !HAS_FORMULA.test(line!.content)) return;
    (line!.content = sheet.cellsOf(row)).forEach((cell, column) => {
      const element = cell && FORMULA.exec(cell)?.[0];
      if (!element) return;
      const [text, kind] = [textOf(element), element[2] === ">" ? undefined : attributeOf(element, "t")];
      const formula = new Formula(sheet, row, column, text === "" && kind === "shared" ? UNKNOWN : parseFormula(text));
      formulas.push(formula);
      if (kind === "array" || kind === "dataTable") formula.array = parseRange(attributeOf(element, "ref") ?? "");
      if (kind === "dataTable") formula.inputs = dataTableInputs(element, formula.results);
      if (kind !== "shared") return;
      const index = attributeOf(element, "si");
      if (!groups.has(index)) groups.set(index, []);
      groups.get(index)!.push(formula);
    });
  });
  for (const group of groups.values()) {
    const first = group.find(({ parsed }) => parsed !== UNKNOWN);
    for (const member of first ? group : []) {
      member.group = group;
      if (member.parsed !== UNKNOWN) continue;
      member.parsed = first!.parsed;
      member.rowsDown = member.row - first!.row;
      member.columnsRight = member.column - first!.column;
    }
  }
  return formulas;
}
