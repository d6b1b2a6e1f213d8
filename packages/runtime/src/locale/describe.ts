import { detectDate, hasOnlyDateWords, type DetectedDate } from "./formatting/parse-date.js";
import { exactNumber } from "./formatting/parse-number.js";
import type { Runtime } from "../run/runtime.js";
import { trimText } from "../values/whitespace.js";

/** Letters and digits, with only the signs that part them in a date or time. */
const DATE_CHARACTERS = /^[\p{L}\d](?:[\p{L}\p{M}\d\s.,:/'’-]*[\p{L}\p{M}\d.])?$/u;

/** The date, if the whole text is a full date, a time with minutes or both. */
export function evidentDate(rt: Runtime, text: string): DetectedDate | undefined {
  if (!/\d/.test(text) || !DATE_CHARACTERS.test(text) || !hasOnlyDateWords(text)) return undefined;
  const found = detectDate(rt, text);
  if (typeof found === "string") return undefined;
  const { dateParts, timeParts } = found;
  return (dateParts === 3 && timeParts !== 1) || (dateParts === 0 && timeParts > 1) ? found : undefined;
}

/** What a text looks like: "integer", "date", "word", "paragraph" and so on. */
export function describeText(rt: Runtime, whole: string): string {
  const text = trimText(whole);
  if (text === "") return whole === "" ? "blank" : "white";
  if (exactNumber(text) !== undefined)
    return /e/i.test(text) ? "scientific" : text.includes(".") ? "numeric" : "integer";
  if (text.includes("\n")) return "paragraph";
  const found = evidentDate(rt, text);
  if (found) return found.dateParts === 0 ? "time" : found.timeParts === 0 ? "date" : "date time";
  return /[\0- ]/.test(text) ? "line" : /^.$/su.test(text) ? "character" : "word";
}
