import { remember } from "./formatting/remember.js";
import type { Locale } from "./locales.js";
import { LANGUAGES, wordsOf } from "./words.js";

// English is spelled out because `Intl` takes tens of milliseconds to start.
const ENGLISH_MONTHS = "january february march april may june july august september october november december";
const ENGLISH_WEEKDAYS = "monday tuesday wednesday thursday friday saturday sunday";
const AUSTRIAN = "de-AT";

function intlNames(tag: string, options: Intl.DateTimeFormatOptions, instants: number[]): string[] {
  const format = new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC" });
  return instants.map((instant) => format.format(instant).toLowerCase());
}

const monthsIn = remember((tag) => {
  if (tag === "en") return ENGLISH_MONTHS.split(" ");
  return intlNames(
    tag,
    { month: "long" },
    Array.from({ length: 12 }, (_, month) => Date.UTC(2024, month, 1)),
  );
});

const weekdaysIn = remember((tag) => {
  if (tag === "en") return ENGLISH_WEEKDAYS.split(" ");
  return intlNames(
    tag,
    { weekday: "long" },
    Array.from({ length: 7 }, (_, day) => Date.UTC(2024, 0, 1 + day)),
  );
});

const tagOf = (locale: Locale): string => (locale.name === "de_AT" ? AUSTRIAN : wordsOf(locale).tag);

/** In lower case, from January. */
export const monthNames = (locale: Locale): readonly string[] => monthsIn(tagOf(locale));
/** In lower case, from Monday. */
export const weekdayNames = (locale: Locale): readonly string[] => weekdaysIn(tagOf(locale));

const withoutAccents = (word: string): string => word.normalize("NFD").replace(/[\u0300-\u036f]/g, "");

/** The month (1 to 12) whose name in any language starts with this lower-case word; 0 if there is none. */
export const monthOfWord = remember((word): number => {
  if (word.length < 3 && word < "\u0900") return 0;
  const start = word === "mrz" || word === "maerz" ? "marz" : withoutAccents(word);
  for (const tag of [...[...LANGUAGES.values()].map((language) => language.tag), AUSTRIAN]) {
    const index = monthsIn(tag).findIndex((name) => withoutAccents(name).startsWith(start));
    if (index >= 0) return index + 1;
  }
  return 0;
});
