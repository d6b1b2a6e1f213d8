import { didYouMean } from "../../errors/nearest.js";
import { origins } from "../doubts/origins.js";
import type { Table } from "../storage/table.js";

const SEARCHED_ROWS = 100;
const MOST_SHEETS_NAMED = 8;

/** Why a table may lack a header: most often it was not loaded as its author thought. */
export function missingHeaderHint(table: Table, header: string): string | undefined {
  const hint = hintFromCells(table, header);
  const { sheet, sheetNames = [] } = origins.get(table) ?? {};
  const others = sheetNames.filter((name) => name !== sheet).slice(0, MOST_SHEETS_NAMED);
  if (others.length === 0) return hint;
  return `${hint ?? ""} It was loaded from '${sheet}'; the workbook also has '${others.join("', '")}'.`.trim();
}

function hintFromCells(table: Table, header: string): string | undefined {
  if (table.length === 0) return "The table is empty.";
  const headers = table.headers();
  const holds = (text: string, separator: string): boolean =>
    text.split(separator).some((part) => part.replace(/^\s*"?|"?\s*$/g, "") === header);
  for (let row = 0; row < table.length && row < SEARCHED_ROWS; row++) {
    const texts = table.rowTexts(row);
    if (texts.includes(header)) {
      return `It stands in row ${row}. 'table lift header row' makes that the header row.`;
    }
    const separator = [...",;\t|"].find((sign) => texts.some((text) => text.includes(sign) && holds(text, sign)));
    if (separator && (row === 0 || texts.length === 1)) {
      const name = separator === "\t" ? "tab" : `"${separator}"`;
      return `The file seems to have another separator. Give ${name} as the third parameter of 'table load'.`;
    }
  }
  return didYouMean(header, headers);
}
