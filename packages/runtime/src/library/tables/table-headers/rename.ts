import { builtin, type Builtin } from "../../declare/builtin.js";
import { columns, table, validValue } from "../../declare/parameters.js";
import { needs } from "../../declare/table-steps.js";
import { badCall } from "../../../errors/argument.js";
import { repeatedColumn } from "../../../errors/catalogue/tables.js";
import { skipMissingHeader } from "../../../tables/access/column-arguments.js";
import { commaList } from "../shared/options.js";
import { foldFor, textMatcher } from "../../../tables/access/patterns.js";
import { resolveColumns } from "../../../tables/access/specifiers.js";
import type { Table } from "../../../tables/storage/table.js";
import { numberIn, toSet, type Value, type ValueSet } from "../../../values/value.js";

function newNames(given: Value, count: number): ValueSet {
  const names = count === 1 ? toSet(given) : commaList(given);
  if (names.length !== count) throw badCall(`There are ${count} headers to rename, but ${names.length} new names.`);
  return names;
}

function rename(target: Table, names: ReadonlyMap<number, Value>): number {
  names.forEach((name, column) => target.set(0, column, name));
  return names.size;
}

function renamer(name: string, skipsMissing: boolean): Builtin {
  return builtin(
    {
      name,
      summary: skipsMissing ? "Renames those of the headers that exist." : "Renames headers.",
      parameters: [table("table"), columns("columns"), validValue("new names")],
      returns: "numeral",
      tableSteps: [...(skipsMissing ? [] : needs("columns")), { does: "renames", columns: "columns", to: "new names" }],
    },
    (_rt, target, specifier, given) => {
      const width = target.width(0);
      // A number that counts back too far is as missing as one that lies past the end.
      const parts = toSet(specifier).map((part) => (skipsMissing && (numberIn(part) ?? 0) < -width ? width : part));
      const listed = resolveColumns(target, parts, skipsMissing ? skipMissingHeader : undefined);
      const names = newNames(given, listed.length);
      const renamed = new Map<number, Value>();
      let headers: string[] | undefined;
      listed.forEach((first, index) => {
        if (skipsMissing && (first < 0 || first >= width)) return;
        // Naming a header again reaches the next column with the same header.
        let column = first;
        while (renamed.has(column)) column = (headers ??= target.headers()).indexOf(headers[first], column + 1);
        if (column >= 0) renamed.set(column, names[index]);
        else if (!skipsMissing) throw repeatedColumn(target.name, target.text(0, first), first);
      });
      return rename(target, renamed);
    },
  );
}

export const tableRenameHeaders = renamer("table rename headers", false);
export const tableRenameColumnHeaders = renamer("table rename column headers", false);
export const tableRenameExistingHeaders = renamer("table rename existing headers", true);

function corrector(name: string, ignoresCase: boolean): Builtin {
  return builtin(
    {
      name,
      summary: `Renames the first header that fits each pattern${ignoresCase ? ", in any case" : ""}.`,
      parameters: [table("table"), validValue("patterns"), validValue("new names")],
      returns: "numeral",
      tableSteps: [{ does: "writes" }],
    },
    (_rt, target, givenPatterns, given) => {
      const isList = commaList(givenPatterns).length === commaList(given).length;
      const patterns = isList ? commaList(givenPatterns) : toSet(givenPatterns);
      const names = newNames(given, patterns.length);
      const headers = target.headers();
      const renamed = new Map<number, Value>();
      patterns.forEach((pattern, index) => {
        const fits = textMatcher(pattern, foldFor(ignoresCase, false));
        const column = headers.findIndex((header, at) => !renamed.has(at) && fits(header));
        if (column >= 0) renamed.set(column, names[index]);
      });
      return rename(target, renamed);
    },
  );
}

export const tableCorrectHeaders = corrector("table correct headers", false);
export const tableCorrectHeadersIgnoreCase = corrector("table correct headers ignore case", true);
