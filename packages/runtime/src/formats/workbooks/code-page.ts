// Excel 95 and older store text in an 8-bit or Asian character set, which a file may or may not name.
import { uint16 } from "./xls-records.js";

const [BEGIN_WORKBOOK, BIFF_8] = [0x809, 0x600];
const [CODE_PAGE, END] = [0x42, 0xa];
const UTF_16 = 1200;

/** Under it each byte becomes the character of the same number, so that the text can be decoded afterwards. */
export const LATIN_1 = 28591;

/** Whether the file's texts are in a set that it does not name. Some writers name UTF-16, which they cannot be in. */
export function lacksCodePage(records: Uint8Array): boolean {
  if (uint16(records, 0) === BEGIN_WORKBOOK && uint16(records, 4) >= BIFF_8) return false;
  for (let at = 0; at + 6 <= records.length && uint16(records, at) !== END; at += 4 + uint16(records, at + 2)) {
    if (uint16(records, at) !== CODE_PAGE) continue;
    if (![0, UTF_16].includes(uint16(records, at + 4))) return false;
    // SheetJS obeys the record, whatever it is told.
    records.set([LATIN_1 & 0xff, LATIN_1 >> 8], at + 4);
  }
  return true;
}

/** Decodes a text that was read as Latin-1. Node gets 0x80 to 0x9F of Windows-1252 right only when it streams. */
export function recoder(encoding: string): (text: string) => string {
  const decoder = new TextDecoder(encoding);
  const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (character) => character.charCodeAt(0));
  return (text) =>
    /[\x80-\xff]/.test(text) ? decoder.decode(bytesOf(text), { stream: true }) + decoder.decode() : text;
}
