// Whatever refers to all the rows of a named table follows its new size, as it would if rows were added in Excel.

import { isSameName, type Book } from "./book.js";
import type { Resize } from "./fill-table.js";
import { rangeOf, sheetNameOf, withReferences, type Reference } from "./references.js";
import * as xml from "./xml-text.js";

interface Standpoint {
  /** The sheet of references that name none. */
  readonly sheetName?: string;
  /** The row of the formula, where there is one. */
  readonly row?: number;
  /** It names a series of cells, so one cell may be the whole column of a table with one row. */
  readonly isSeries?: boolean;
}

function followed(reference: Reference, resize: Resize, { sheetName, row, isSeries }: Standpoint): Reference {
  const { table, firstRow, oldLastRow, lastRow } = resize;
  const { from, to } = reference;
  if (from.row === undefined || !isSameName(sheetNameOf(reference) ?? sheetName, table.sheetName)) return reference;
  const range = rangeOf(reference);
  if (range.firstColumn < table.range.firstColumn || range.lastColumn > table.range.lastColumn) return reference;
  const end = { ...(to ?? from), row: range.lastRow + lastRow - oldLastRow };
  const endsInTotals = table.totalsRows > 0 && range.lastRow === oldLastRow + 1;
  if (endsInTotals && range.firstRow === range.lastRow)
    return { ...reference, from: { ...from, row: end.row }, to: to && end };
  const isWhole =
    from.row >= table.range.firstRow && from.row <= firstRow && (endsInTotals || range.lastRow === oldLastRow);
  // Beside the last row, a range that ends in the formula's own row is a running total or the like.
  const isRunning = row === oldLastRow && !end.isRowFixed && sheetName === table.sheetName;
  return isWhole && !isRunning && (to || isSeries) ? { ...reference, to: end } : reference;
}

type Follow = (standpoint: Standpoint) => (reference: Reference) => Reference;

function followInChart(text: string, follow: Follow): string {
  const inSeries = (part: string, isSeries: boolean): string =>
    xml.replaceTexts(part, "f|sqref", (formula) => withReferences(formula, follow({ isSeries })));
  return xml.replaceElements(text, "tx|cat|val|xVal|yVal|bubbleSize|numDim|strDim|datalabelsRange", (data) => {
    const resized = inSeries(data, !/^<([\w.-]+:)?tx[\s>]/.test(data));
    // The points that the chart remembers are now too few or too many.
    return resized === data ? data : xml.replaceElements(resized, "numCache|strCache|multiLvlStrCache", () => "");
  });
}

/** Changes an attribute that lists ranges, in the start tags that match. */
function inAttribute(text: string, tags: string, name: string, change: (ranges: string) => string): string {
  return text.replace(new RegExp(String.raw`<(?:[\w.-]+:)?(?:${tags})\s(?:[^>"']|"[^"]*"|'[^']*')*>`, "g"), (tag) => {
    const ranges = xml.attributeOf(tag, name);
    return ranges === undefined || change(ranges) === ranges
      ? tag
      : xml.withAttributes(tag, { [name]: change(ranges) });
  });
}

export function followResizes(book: Book, all: readonly Resize[]): void {
  const resizes = all.filter(({ oldLastRow, lastRow }) => oldLastRow !== lastRow);
  if (resizes.length === 0) return;
  const { office } = book;
  const follow: Follow = (standpoint) => (reference) => {
    for (const resize of resizes) {
      const result = followed(reference, resize, standpoint);
      if (result !== reference) return result;
    }
    return reference;
  };
  const inText = (standpoint: Standpoint) => (text: string) => withReferences(text, follow(standpoint));

  for (const sheet of book.openSheets) {
    const sheetName = sheet.name;
    for (const formula of book.formulasOf(sheet)) {
      const change = follow({ sheetName, row: formula.row });
      if (formula.someReference((reference) => change(reference) !== reference)) formula.rewrite(formula.text(change));
    }
    const asSeries = inText({ sheetName, isSeries: true });
    let tail = inAttribute(sheet.tail, "conditionalFormatting|dataValidation", "sqref", asSeries);
    tail = xml.replaceTexts(xml.replaceTexts(tail, "sqref", asSeries), "f|formula", inText({ sheetName }));
    tail = tail.replace(/(?<=<(?:[\w.-]+:)?formula[12]>)[^<]+/g, inText({ sheetName }));
    sheet.isChanged ||= tail !== sheet.tail;
    sheet.tail = tail;
  }
  for (const { part, sheetName, range, headerRows } of book.tables) {
    office.edit(part, (text) => {
      const sorted = inAttribute(text, "sortState|sortCondition", "ref", inText({ sheetName, isSeries: true }));
      const totalled = xml.replaceTexts(sorted, "totalsRowFormula", inText({ sheetName }));
      return xml.replaceTexts(
        totalled,
        "calculatedColumnFormula",
        inText({ sheetName, row: range.firstRow + headerRows }),
      );
    });
  }
  office.edit(book.mainPart, (text) => xml.replaceTexts(text, "definedName", inText({})));
  for (const part of office.partNames.filter((name) => /(^|\/)chart[^/]*\.xml$/.test(name))) {
    office.edit(part, (text) => followInChart(text, follow));
  }
  for (const part of book.partsOf(book.mainPart, "pivotCacheDefinition")) {
    office.edit(part, (text) => {
      const source = xml.firstElement(text, "worksheetSource") ?? "";
      if (xml.attributeOf(source, ":id")) return text;
      return inAttribute(text, "worksheetSource", "ref", inText({ sheetName: xml.attributeOf(source, "sheet") }));
    });
  }
}
