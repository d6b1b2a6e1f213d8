import { detectDate } from "../../locale/formatting/parse-date.js";
import type { Runtime } from "../../run/runtime.js";
import type { B4PDate } from "../../values/date.js";

/** 15/01/2025, 1.2.2025, 15 Jan 2025, Jan 15, 2025 and 2025-1-5, perhaps with a time. 1.2.10 may be a version. */
const WRITTEN_DATE =
  /^(\d\d?([./-])\d\d?\2\d{4}|\d\d?\/\d\d?\/\d\d|\d\d\.\d\d\.\d\d|\d\d?\.?[ -]\p{L}{3,9}\.?[ -]\d\d(\d\d)?|\p{L}{3,9}\.? \d\d?,? \d{4}|\d{4}([./-])\d\d?\4\d\d?)([ T]\d\d?:\d|$)/u;
const ISO_DATE = /^\d{4}-\d\d-\d\d/;

/** Its order as text is its order in time. */
export const isIsoDate = (text: string): boolean => ISO_DATE.test(text);

/** The date that is all of a text. The given order or the locale's comes first, but 15/01/2025 is a date under any. */
export function writtenDate(rt: Runtime, text: string, preferred?: string): B4PDate | undefined {
  if (!WRITTEN_DATE.test(text)) return undefined;
  for (const order of [preferred, "DMY", "MDY"]) {
    const found = detectDate(rt, text, order);
    if (typeof found !== "string" && found.dateParts === 3) return found.date;
  }
  return undefined;
}
