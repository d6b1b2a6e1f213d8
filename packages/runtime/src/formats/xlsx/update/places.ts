import { missingPlace } from "../../../errors/catalogue/exchange.js";
import type { CellRange } from "../cell-address.js";
import { isSameName, type Book, type DefinedName, type NamedTable } from "./book.js";
import { rangeOf, sheetNameOf, soleReference } from "./references.js";

export type Place =
  | { readonly kind: "sheet" | "new sheet"; readonly sheetName: string }
  | { readonly kind: "cells"; readonly sheetName: string; readonly range: CellRange; readonly name?: DefinedName }
  | { readonly kind: "table"; readonly sheetName: string; readonly table: NamedTable };

/** Excel's own names, such as the print area, are no places. */
const isOwn = ({ name }: DefinedName): boolean => !name.startsWith("_xlnm.");

export const placeNames = (book: Book): string[] => [
  ...book.sheetParts.keys(),
  ...[...book.tables, ...book.definedNames.filter(isOwn)].map(({ name }) => name),
];

function namedCells(book: Book, place: string, name: DefinedName): Place {
  const reference = soleReference(name.formula);
  const sheetName = reference && book.findSheet(sheetNameOf(reference));
  if (sheetName !== undefined) return { kind: "cells", sheetName, range: rangeOf(reference!), name };
  throw missingPlace(
    book.office.path,
    place,
    [],
    `The name stands for ${name.formula}, not for one range of its cells.`,
  );
}

function placeOnSheet(book: Book, place: string, written: string, rest: string): Place | undefined {
  const sheetName = book.findSheet(/^'.*'$/s.test(written) ? written.slice(1, -1).replaceAll("''", "'") : written);
  if (sheetName === undefined) return undefined;
  const reference = soleReference(rest);
  if (reference) return { kind: "cells", sheetName, range: rangeOf(reference) };
  const name = book.definedNames.find((one) => one.sheetName === sheetName && isSameName(one.name, rest));
  return name && namedCells(book, place, name);
}

function definedName(book: Book, place: string, wanted: string): Place | undefined {
  const names = book.definedNames.filter(({ name }) => isSameName(name, wanted));
  const name = names.find(({ sheetName }) => sheetName === undefined) ?? (names.length === 1 ? names[0] : undefined);
  if (name || names.length === 0) return name && namedCells(book, place, name);
  throw missingPlace(
    book.office.path,
    place,
    [],
    `Several sheets have this name. Write '${names[0].sheetName}'!${wanted}.`,
  );
}

/** As in `table load excel file`, a sheet goes before a table of the same name, unless a prefix says which is meant. */
export function findPlace(book: Book, place: string): Place {
  const [, kind, name] = /^(?:(sheet|table|name):\s*)?(.*)$/s.exec(place)!;
  const may = (wanted: string): boolean => kind === undefined || kind === wanted;
  const sheetName = may("sheet") ? book.findSheet(name) : undefined;
  if (sheetName !== undefined) return { kind: "sheet", sheetName };
  const table = may("table") ? book.tables.find((one) => isSameName(one.name, name)) : undefined;
  if (table) return { kind: "table", sheetName: table.sheetName, table };
  const mark = kind === "sheet" ? -1 : name.lastIndexOf("!");
  if (may("name")) {
    const found =
      mark < 0 ? definedName(book, place, name) : placeOnSheet(book, place, name.slice(0, mark), name.slice(mark + 1));
    if (found) return found;
  }
  if (may("sheet") && mark < 0) return { kind: "new sheet", sheetName: name };
  throw missingPlace(book.office.path, place, placeNames(book));
}
