// Finds the formulas whose stored results an update makes wrong, and drops those results. No reader can then take one
// for fresh, and a spreadsheet has to work it out.

import { EXCEL_COLUMNS, EXCEL_ROWS, parseRange, type CellRange } from "../cell-address.js";
import { meets, rangeAt } from "../ranges.js";
import type { Book } from "./book.js";
import { parseFormula, rangeOf, sheetNameOf, type ParsedFormula, type Reference } from "./references.js";
import * as xml from "./xml-text.js";

export const WHOLE_SHEET = rangeAt(0, 0, EXCEL_ROWS, EXCEL_COLUMNS);
/** Formulas that wait for others further down take a round each. After so many, all that are left count as stale. */
const MOST_ROUNDS = 20;

/** The changed cells of one sheet. It may take a few more for changed than are, but never fewer. */
class ChangedCells {
  readonly written: CellRange[] = [];
  /** By column, from the first to the last formula that is stale. */
  private readonly stale = new Map<number, { first: number; last: number }>();

  addStale({ firstRow, lastRow, firstColumn, lastColumn }: CellRange): void {
    for (let column = firstColumn; column <= Math.min(lastColumn, EXCEL_COLUMNS); column++) {
      const { first = firstRow, last = lastRow } = this.stale.get(column) ?? {};
      this.stale.set(column, { first: Math.min(first, firstRow), last: Math.max(last, lastRow) });
    }
  }

  meet(range: CellRange): boolean {
    if (this.written.some((one) => meets(one, range))) return true;
    for (const [column, { first, last }] of this.stale) {
      if (column >= range.firstColumn && column <= range.lastColumn && first <= range.lastRow && last >= range.firstRow)
        return true;
    }
    return false;
  }
}

export class Changes {
  /** By the sheet's name in lower case. */
  private readonly sheets = new Map<string, ChangedCells>();
  private readonly names = new Map<string, ParsedFormula[]>();
  private readonly verdicts = new Map<string, boolean>();

  constructor(private readonly book: Book) {}

  add(sheetName: string, range: CellRange): void {
    this.on(sheetName).written.push(range);
  }

  isWritten(sheetName: string, range: CellRange): boolean {
    return this.on(sheetName).written.some((one) => meets(one, range));
  }

  dropStaleResults(): void {
    const { book } = this;
    for (const { name, formula } of book.definedNames) {
      this.names.set(name.toLowerCase(), [...(this.names.get(name.toLowerCase()) ?? []), parseFormula(formula)]);
    }
    let fresh = book.openSheets.flatMap((sheet) => book.formulasOf(sheet).map((formula) => ({ sheet, formula })));
    for (let round = 1, before = Infinity; fresh.length < before; round++) {
      before = fresh.length;
      this.verdicts.clear();
      fresh = fresh.filter(({ sheet, formula }) => {
        const isStale =
          round > MOST_ROUNDS ||
          this.readsByName(formula.parsed) ||
          formula.inputs?.some((range) => this.isChanged(sheet.name, range)) ||
          formula.someReference((reference) =>
            this.isChanged(sheetNameOf(reference) ?? sheet.name, rangeOf(reference)),
          );
        if (!isStale) return true;
        formula.dropResults();
        this.on(sheet.name).addStale(formula.results);
        return false;
      });
    }
  }

  /** Has Excel refresh the pivot tables whose data has changed. */
  refreshPivotTables(): void {
    const { book } = this;
    this.verdicts.clear();
    for (const part of book.partsOf(book.mainPart, "pivotCacheDefinition")) {
      book.office.edit(part, (text) => {
        const isStale = xml.elementsIn(text, "worksheetSource|rangeSet").some((source) => {
          const [name, sheetName, ref, file] = ["name", "sheet", "ref", ":id"].map((key) =>
            xml.attributeOf(source, key),
          );
          if (file) return false;
          return name
            ? this.isNameChanged(name.toLowerCase())
            : this.isChanged(sheetName ?? "", parseRange(ref ?? "") ?? WHOLE_SHEET);
        });
        return isStale
          ? xml.replaceElements(text, "pivotCacheDefinition", (root) => xml.withAttributes(root, { refreshOnLoad: 1 }))
          : text;
      });
    }
  }

  private on(sheetName: string): ChangedCells {
    const key = sheetName.toLowerCase();
    if (!this.sheets.has(key)) this.sheets.set(key, new ChangedCells());
    return this.sheets.get(key)!;
  }

  /** A name such as Jan:Dec spans several sheets. */
  private isChanged(sheetName: string, range: CellRange): boolean {
    if (sheetName.includes(":")) return [...this.sheets.values()].some((cells) => cells.meet(range));
    return this.sheets.get(sheetName.toLowerCase())?.meet(range) ?? false;
  }

  private readsByName({ isOpaque, names }: ParsedFormula): boolean {
    return isOpaque || names.some((name) => this.isNameChanged(name));
  }

  private isNameChanged(name: string): boolean {
    const known = this.verdicts.get(name);
    if (known !== undefined) return known;
    // Noted first, because names may refer to each other in a circle.
    this.verdicts.set(name, false);
    const table = this.book.tables.find((one) => one.name.toLowerCase() === name);
    const reads = (piece: string | Reference): boolean => {
      if (typeof piece === "string") return false;
      // What a name without dollar signs means depends on where it is used.
      const isFixed = [piece.from, piece.to ?? piece.from].every(
        ({ row, column, isRowFixed, isColumnFixed }) =>
          (isRowFixed || row === undefined) && (isColumnFixed || column === undefined),
      );
      return this.isChanged(sheetNameOf(piece) ?? ":", isFixed ? rangeOf(piece) : WHOLE_SHEET);
    };
    const isChanged = table
      ? this.isChanged(table.sheetName, table.range)
      : (this.names.get(name)?.some((parsed) => parsed.pieces.some(reads) || this.readsByName(parsed)) ?? false);
    this.verdicts.set(name, isChanged);
    return isChanged;
  }
}
