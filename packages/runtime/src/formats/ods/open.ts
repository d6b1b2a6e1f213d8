import { unreadableFile } from "../../errors/catalogue/files.js";
import { checkSize, MAX_CELLS, MAX_COLUMNS, MAX_ROWS } from "../../errors/limits.js";
import type { Table } from "../../tables/storage/table.js";
import { scanXml } from "../markup/scan.js";
import { FormulaResults, type Uncalculated } from "../workbooks/formula-results.js";
import { sheetsOnly, type Spreadsheet } from "../workbooks/spreadsheet.js";
import type { OfficePackage } from "../xlsx/package.js";
import { SheetNumbers } from "../xlsx/sheet-numbers.js";
import { ContentReader, type OdsSheet } from "./content.js";
import { excelFormula } from "./formula.js";

/** A few bytes can declare any number of cells, so the size is checked before the first is made. */
function checkShape({ runs }: OdsSheet): void {
  const length = runs.reduce((most, { row, rows }) => Math.max(most, row + rows), 0);
  const width = runs.reduce((most, { column, columns }) => Math.max(most, column + columns), 0);
  checkSize("table rows", length, MAX_ROWS);
  checkSize("table columns", width, MAX_COLUMNS);
  checkSize("table cells", length * width, MAX_CELLS);
}

function fill(sheet: OdsSheet, values: Table, formulas: Table | undefined): Uncalculated {
  checkShape(sheet);
  const numbers = new SheetNumbers(values, false);
  const results = new FormulaResults();
  for (const run of sheet.runs) {
    const { value } = run;
    const formula = run.formula === undefined ? undefined : excelFormula(run.formula);
    for (let row = run.row; row < run.row + run.rows; row++) {
      values.extendRow(row, run.column + run.columns);
      for (let column = run.column; column < run.column + run.columns; column++) {
        if (typeof value === "number") numbers.set(row, column, value, run.isDuration ? "duration" : undefined);
        else if (value) values.set(row, column, value);
        if (formula === undefined) continue;
        results.note(formula, value);
        formulas?.set(row, column, `=${formula}`);
      }
    }
  }
  numbers.finish();
  return results.judge(values);
}

function spreadsheetOf(path: string, { sheets, activeSheet }: ContentReader): Spreadsheet {
  if (sheets.length === 0) throw unreadableFile(path, "it is an OpenDocument file without sheets");
  const names = sheets.map(({ name }) => name);
  return sheetsOnly(path, names, names.indexOf(activeSheet), (index, ...tables) => fill(sheets[index], ...tables));
}

const MANIFEST = "META-INF/manifest.xml";

export const isOpenDocument = (office: OfficePackage): boolean =>
  office.has("content.xml") || (office.has(MANIFEST) && office.has("encrypted-package"));

export function openOds(office: OfficePackage): Spreadsheet {
  let isEncrypted = office.has("encrypted-package");
  if (office.has(MANIFEST)) office.scan(MANIFEST, { open: (name) => (isEncrypted ||= name === "encryption-data") });
  if (isEncrypted) {
    throw unreadableFile(office.path, "it is an encrypted OpenDocument file", "Save a copy without the password.");
  }
  const reader = new ContentReader();
  for (const part of ["styles.xml", "settings.xml", "content.xml"]) if (office.has(part)) office.scan(part, reader);
  return spreadsheetOf(office.path, reader);
}

/** The same document as one XML file, named .fods. */
export function openFlatOds(path: string, xml: string): Spreadsheet {
  const reader = new ContentReader();
  scanXml([xml], reader, (problem) => unreadableFile(path, `it is a damaged OpenDocument file (${problem})`));
  return spreadsheetOf(path, reader);
}
