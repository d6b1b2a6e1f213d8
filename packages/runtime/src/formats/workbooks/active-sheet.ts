// SheetJS does not say which sheet was on top when a workbook was saved.
import { uint16 } from "./xls-records.js";

/** The records Window1 of [MS-XLS] and BrtBookView of [MS-XLSB], and where each has the field itabCur. */
const [WINDOW_1, WINDOW_1_TAB] = [0x3d, 10];
const [BOOK_VIEW, BOOK_VIEW_TAB] = [158, 24];

export function activeInXls(stream: ArrayLike<number>): number | undefined {
  for (let at = 0; at < stream.length; at += 4 + uint16(stream, at + 2)) {
    if (uint16(stream, at) === WINDOW_1) return uint16(stream, at + 4 + WINDOW_1_TAB);
  }
  return undefined;
}

export function activeInXlsb(part: Uint8Array): number | undefined {
  let at = 0;
  const varying = (): number => {
    let number = 0;
    for (let shift = 0; shift < 28; shift += 7) {
      number |= (part[at] & 0x7f) << shift;
      if (!(part[at++] & 0x80)) break;
    }
    return number;
  };
  while (at < part.length) {
    const [type, size] = [varying(), varying()];
    if (type === BOOK_VIEW) return uint16(part, at + BOOK_VIEW_TAB);
    at += size;
  }
  return undefined;
}

export const activeInXml = (xml: string): number => Number(/<(?:\w+:)?ActiveSheet>(\d+)</.exec(xml)?.[1] ?? 0);
