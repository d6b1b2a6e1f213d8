import { sheetAdded } from "../../../errors/catalogue/exchange.js";
import { didYouMean } from "../../../errors/nearest.js";
import { filesOf } from "../../../host/capabilities.js";
import type { Runtime } from "../../../run/runtime.js";
import type { Table } from "../../../tables/storage/table.js";
import { escapeMarkup } from "../../markup/escape.js";
import type { CellRange } from "../cell-address.js";
import { checkSheets } from "../cell-content.js";
import { encloses, fixedReference, isOneCell, meets, rangeAt } from "../ranges.js";
import { Book, type DefinedName, type NamedTable } from "./book.js";
import { CellMaker } from "./cell-maker.js";
import { EditedPackage } from "./edited-package.js";
import { checkGrowth, fillCells, type Job } from "./fill-cells.js";
import { changedBy, fillTable, fitsByHeader, planResize, type Resize } from "./fill-table.js";
import { fitSheetFilter } from "./filters.js";
import { followResizes } from "./follow.js";
import { Obstacles } from "./obstacles.js";
import { findPlace, placeNames, type Place } from "./places.js";
import type { EditedSheet } from "./sheet.js";
import { Changes, WHOLE_SHEET } from "./stale.js";
import * as xml from "./xml-text.js";

const [SAMPLED_ROWS, NARROWEST, WIDEST] = [200, 10, 50];

interface UpdateRequest {
  readonly tables: readonly Table[];
  readonly places: readonly string[];
  readonly path: string;
  readonly newPath: string;
}

function addSheet(rt: Runtime, book: Book, place: string, name: string, table: Table): EditedSheet {
  checkSheets(book.office.path, [table], [name]);
  // Q1 and H2 are periods more often than cells.
  const doubt = /^(?![QH]\d$)\$?[A-Z]\$?\d+$/.test(name)
    ? `For a cell, name its sheet, as in 'Sheet'!${name}.`
    : didYouMean(
        name,
        placeNames(book).filter((known) => known.replace(/\d+/g, "") !== name.replace(/\d+/g, "") && known.length > 4),
      );
  if (doubt && place === name) rt.warn(sheetAdded(book.office.path, name, doubt));
  const widths = table.columns.map((cells) => {
    const lengths = Array.from(
      { length: Math.min(table.length, SAMPLED_ROWS) },
      (_, row) => cells.text(row).length + 2,
    );
    return Math.min(WIDEST, Math.max(NARROWEST, ...lengths));
  });
  return book.addSheet(name, widths);
}

/** A sheet whose data is one named table is filled as that table. */
function tableAt(job: Job, place: Place): NamedTable | undefined {
  if (place.kind !== "sheet") return place.kind === "table" ? place.table : undefined;
  const [only, ...others] = job.book.tables.filter(({ sheetName }) => sheetName === place.sheetName);
  const isAtStart = only?.range.firstRow === 0 && only.range.firstColumn === 0 && only.headerRows > 0;
  return isAtStart && others.length === 0 && fitsByHeader(job, only) ? only : undefined;
}

function widenName({ book, sheet }: Job, { name, formula }: DefinedName, range: CellRange): void {
  const widened = (one: string): string =>
    xml.attributeOf(one, "name") === name && xml.textOf(one) === formula
      ? xml.withContent(one, escapeMarkup(fixedReference(sheet.name, range)))
      : one;
  book.office.edit(book.mainPart, (text) => xml.replaceElements(text, "definedName", widened));
}

function fillPlace(job: Job, place: Place): CellRange[] {
  if (place.kind !== "cells") {
    fitSheetFilter(job);
    return fillCells(job, WHOLE_SHEET);
  }
  const { range, name } = place;
  // One cell, or a merged one, marks where the table starts.
  const isStart = isOneCell(range) || job.sheet.merged.some((merged) => encloses(merged, range));
  if (isStart) return fillCells(job, rangeAt(range.firstRow, range.firstColumn, 0, 0));
  const grown = checkGrowth(job, range);
  if (name && !encloses(range, grown)) widenName(job, name, grown);
  return fillCells(job, range);
}

/** Frees shared formulas from cells that are overwritten. Excel rebuilds the order of calculation, but refuses a wrong one. */
function releaseOverwritten(book: Book, changes: Changes): void {
  const overwritten = book.openSheets.flatMap((sheet) =>
    sheet.fills.length > 0
      ? book.formulasOf(sheet).filter(({ results }) => changes.isWritten(sheet.name, results))
      : [],
  );
  for (const formula of overwritten) formula.unshare();
  const chain = book.related.find(({ type }) => type === "calcChain");
  if (chain && overwritten.length > 0) book.office.remove(book.mainPart, chain);
}

function recalculateOnOpening({ office, mainPart }: Book): void {
  office.edit(mainPart, (text) => {
    if (xml.firstElement(text, "calcPr")) {
      return xml.replaceElements(text, "calcPr", (one) => xml.withAttributes(one, { fullCalcOnLoad: 1 }));
    }
    const before = xml.elementsIn(text, "sheets|functionGroups|externalReferences|definedNames").at(-1) ?? "";
    return text.replace(before, () => `${before}<${xml.prefixOf(before)}calcPr fullCalcOnLoad="1"/>`);
  });
}

/** Nothing is written unless every table fits its place. */
export function updateWorkbook(rt: Runtime, { tables, places, path, newPath }: UpdateRequest): void {
  const files = filesOf(rt);
  const book = new Book(new EditedPackage(path, files.read(path), files));
  const maker = new CellMaker(rt, book, newPath);
  const changes = new Changes(book);
  const resizes = new Map<Resize, Job>();

  tables.forEach((table, index) => {
    const written = places[index];
    const place = findPlace(book, written);
    const sheet =
      place.kind === "new sheet" ? addSheet(rt, book, written, place.sheetName, table) : book.sheet(place.sheetName);
    const job = { book, sheet, table, maker, obstacles: new Obstacles(book, sheet, written) };
    const named = tableAt(job, place);
    const resize = named && planResize(job, named);
    for (const range of resize ? [changedBy(resize)] : fillPlace(job, place)) {
      const taken = [...resizes.keys()].find(
        (one) => one.table.sheetName === sheet.name && meets(changedBy(one), range),
      );
      if (taken) throw job.obstacles.blocked(`this call also fills the table '${taken.table.name}' there`);
      changes.add(sheet.name, range);
    }
    if (resize) resizes.set(resize, job);
  });

  const hasFormulas = book.openDependentSheets();
  followResizes(book, [...resizes.keys()]);
  for (const [resize, job] of resizes) fillTable(job, resize);
  releaseOverwritten(book, changes);
  changes.dropStaleResults();
  changes.refreshPivotTables();
  if (hasFormulas || resizes.size > 0 || rt.settings.formulas) recalculateOnOpening(book);

  for (const sheet of book.openSheets) {
    if (sheet.isChanged || sheet.fills.length > 0) book.office.put(book.sheetParts.get(sheet.name)!, sheet.texts());
  }
  book.office.save(files, newPath, rt.host.now(), maker.stylesPart);
}
