// Errors and warnings of updating workbooks, of reports, and of typed data files and databases.

import { defineError } from "../error.js";
import { didYouMean } from "../nearest.js";

const MOST_LISTED = 20;

const choices = (name: string, known: readonly string[]): string | undefined =>
  didYouMean(name, known) ??
  (known.length > 0
    ? `It has ${known
        .slice(0, MOST_LISTED)
        .map((one) => `'${one}'`)
        .join(", ")}${known.length > MOST_LISTED ? " and more" : ""}.`
    : undefined);

export const missingPlace = defineError(
  "F150",
  "A workbook that is to be updated has no such cell, name or table.",
  (path: string, place: string, known: readonly string[], hint?: string) => [
    `'${path}' has no place '${place}'.`,
    hint ?? choices(place.replace(/^\w+:\s*|![^!]*$|'/g, ""), known),
  ],
);
export const placeBlocked = defineError(
  "F151",
  "Merged cells or other content are in the way of an update. The workbook is left as it was.",
  (path: string, place: string, obstacle: string, hint?: string) => [
    `Cannot fill '${place}' in '${path}': ${obstacle}.`,
    hint,
  ],
);
export const columnMismatch = defineError(
  "F152",
  "A table's headers do not fit the named table or database table that it is to go into.",
  (path: string, name: string, problem: string, header: string, known: readonly string[]) => [
    `Cannot fill the table '${name}' in '${path}': ${problem}.`,
    choices(header, known),
  ],
);
export const missingField = defineError(
  "F160",
  "A data file has no such column, or nothing at this path.",
  (path: string, name: string, known: readonly string[]) => [`'${path}' has no '${name}'.`, choices(name, known)],
);
export const mistypedCell = defineError(
  "F161",
  "A cell does not fit the type that was named for its column. Nothing is written.",
  (table: string, header: string, row: number, text: string, type: string) =>
    `'${text.slice(0, 60)}' in row ${row} of '${table}' does not fit the type '${type}' of the column '${header}'.`,
);
export const missingEngine = defineError(
  "F162",
  "A bundle lacks the code for Parquet, Arrow, SQLite or regular expressions.",
  (format: string, name: string) => [
    `This bundle was built without ${format}.`,
    `Call provide() of "b4pjs/runtime/with-${name}" before the run.`,
  ],
);
export const databaseFailure = defineError(
  "F170",
  "SQLite refuses a query or a save. The database is left as it was.",
  (path: string, problem: string, hint?: string) => [`The database '${path}' reports: ${problem}.`, hint],
);

export const sheetAdded = defineError(
  "W550",
  "An update adds a sheet whose name looks like a slip.",
  (path: string, name: string, doubt: string) => [
    `'${path}' has no place '${name}', so a sheet of this name is added.`,
    `${doubt} To add it without this warning, write "sheet: ${name}".`,
  ],
);
export const reportPartsLost = defineError(
  "W551",
  "Excel 2003 XML is saved without a table's charts, conditions, merged cells or Excel table.",
  (path: string, table: string) => [
    `'${path}' is saved without the charts, conditions, merged cells or Excel table of '${table}'.`,
    "Use 'table save excel file', or the format HTML.",
  ],
);
