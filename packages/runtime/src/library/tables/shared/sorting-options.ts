import { isMuted } from "../../../run/warnings.js";
import { textAsDate } from "../../../errors/catalogue/warnings.js";
import { warnOfTextAsNumber } from "../../../tables/doubts/doubtful-numbers.js";
import { readDate } from "../../../locale/formatting/parse-date.js";
import { exactNumber, leadingNumber } from "../../../locale/formatting/parse-number.js";
import type { Runtime } from "../../../run/runtime.js";
import { B4PDate, BLANK_DATE, SECONDS_PER_DAY } from "../../../values/date.js";
import { forOrdering } from "../../../values/letter-case.js";
import { cellNumbers } from "../../../tables/kernels/numbers.js";
import type { Column } from "../../../tables/storage/column.js";
import { entryFor } from "../../../tables/access/column-arguments.js";
import { perDistinctText } from "../../../tables/kernels/distinct.js";
import { keywords } from "./options.js";
import { foldFor } from "../../../tables/access/patterns.js";
import { alphabeticKey, descending, numberKey, type SortKey } from "../../../tables/kernels/sort-keys.js";

const SORTING_OPTIONS = [
  "alphabetic",
  "alphabetic down",
  "alphabetic ignore case",
  "alphabetic down ignore case",
  "alphabetic ignore blanks",
  "alphabetic down ignore blanks",
  "alphabetic ignore both",
  "alphabetic down ignore both",
  "numeric",
  "numeric down",
  "date",
  "date down",
  "time",
  "time down",
  "date and time",
  "date and time down",
] as const;

type SortingOption = (typeof SORTING_OPTIONS)[number];

/** The parameter that lists an option for each column. */
export const sortingOptions = keywords("options", "sorting option", SORTING_OPTIONS);

/** Less than any day number or time of day. */
const MISSING = -1_000_000;

/** A bare number has no day, and its fraction is a time of day. Text that is no date is the blank date. */
function dateOf(rt: Runtime, text: string): B4PDate {
  const number = exactNumber(text);
  if (number !== undefined)
    return new B4PDate(undefined, Math.round((number - Math.floor(number)) * SECONDS_PER_DAY) || 0);
  const detected = readDate(rt, text);
  if (typeof detected !== "string") return detected.date;
  if (!isMuted(rt, textAsDate.code)) rt.warn(textAsDate(text, detected));
  return BLANK_DATE;
}

function dateKey(rt: Runtime, column: Column, rows: Int32Array, parts: readonly ("day" | "seconds")[]): SortKey {
  const { ids, results } = perDistinctText(column, rows, (text) => dateOf(rt, text));
  return parts.map((part) => {
    const word = new Uint32Array(rows.length);
    for (let index = 0; index < word.length; index++) word[index] = (results[ids[index]][part] ?? MISSING) - MISSING;
    return word;
  });
}

function ascendingKey(rt: Runtime, column: Column, rows: Int32Array, option: SortingOption): SortKey {
  if (option.startsWith("numeric")) return numberKey(cellNumbers(column, rows, leadingNumber));
  if (option.startsWith("date and time")) return dateKey(rt, column, rows, ["day", "seconds"]);
  if (option.startsWith("date")) return dateKey(rt, column, rows, ["day"]);
  if (option.startsWith("time")) return dateKey(rt, column, rows, ["seconds"]);
  const fold = foldFor(false, /blanks|both/.test(option));
  return alphabeticKey(column, rows, /case|both/.test(option) ? (text) => forOrdering(fold?.(text) ?? text) : fold);
}

/**
 * The key of these rows over several columns, the first of which counts most. The last option serves the rest.
 * `tableName` is for warnings, and undefined where the columns are not a table's own.
 */
export function sortKey(
  rt: Runtime,
  tableName: string | undefined,
  columns: readonly Column[],
  rows: Int32Array,
  options: readonly SortingOption[],
): SortKey {
  return columns.flatMap((column, index) => {
    const option = entryFor(options, index, "alphabetic");
    if (tableName !== undefined && option.startsWith("numeric"))
      warnOfTextAsNumber(rt, tableName, column, rows, leadingNumber);
    const key = ascendingKey(rt, column, rows, option);
    return option.includes(" down") ? descending(key) : key;
  });
}
