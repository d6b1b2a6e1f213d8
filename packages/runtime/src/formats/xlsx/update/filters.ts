import { escapeMarkup } from "../../markup/escape.js";
import { parseRange } from "../cell-address.js";
import { fixedReference, rangeText } from "../ranges.js";
import type { Job } from "./fill-cells.js";
import { sheetNameOf, soleReference } from "./references.js";
import type { EditedSheet } from "./sheet.js";
import * as xml from "./xml-text.js";

/** A filter hid these rows for their old values, and would now hide new ones at random. */
export function showFilteredRows(sheet: EditedSheet, filter: string, firstRow: number, lastRow: number): void {
  if (xml.elementsIn(filter, "filterColumn").every((column) => xml.contentOf(column) === "")) return;
  for (let row = firstRow; row <= Math.min(lastRow, sheet.rows.length - 1); row++) {
    const line = sheet.rows[row];
    if (line?.tag.includes("hidden")) line.tag = xml.withAttributes(line.tag, { hidden: undefined });
  }
}

/** Has the filter of a sheet whose data is replaced take in all the new rows. */
export function fitSheetFilter({ book, sheet, table }: Job): void {
  // The filters of custom views come later.
  const filter = xml.firstElement(sheet.tail.split("customSheetViews", 1)[0], "autoFilter");
  const old = filter && parseRange(xml.attributeOf(filter, "ref") ?? "");
  if (!old) return;
  showFilteredRows(sheet, filter, old.firstRow + 1, old.lastRow);
  const range = { ...old, lastRow: table.length - 1 };
  if (range.lastRow <= old.lastRow) return;
  sheet.tail = sheet.tail.replace(filter, () => xml.withAttributes(filter, { ref: rangeText(range) }));
  const fitted = (name: string): string => {
    const reference = xml.attributeOf(name, "name") === "_xlnm._FilterDatabase" && soleReference(xml.textOf(name));
    const isOwn = reference && sheetNameOf(reference) === sheet.name;
    return isOwn ? xml.withContent(name, escapeMarkup(fixedReference(sheet.name, range))) : name;
  };
  book.office.edit(book.mainPart, (text) => xml.replaceElements(text, "definedName", fitted));
}
