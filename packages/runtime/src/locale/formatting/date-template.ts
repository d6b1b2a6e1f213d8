import { clockTime, isoWeek, quarterOf, weekdayIndex, weekInYear } from "../days.js";
import { monthNames, weekdayNames } from "../calendar-names.js";
import { NO_LOCALE, type Locale } from "../locales.js";
import { wordsOf } from "../words.js";
import { calendarDay, type B4PDate } from "../../values/date.js";
import { remember } from "./remember.js";
import { casedLike, isUpper, splitTemplate } from "./template.js";

/** Writes a run of one template letter, from a day number or from seconds since midnight. */
type Field = (symbol: string, value: number, locale: Locale) => string;

function digits(number: number, count: number): string {
  const text = `${number}`;
  return text.length < count ? text.padStart(count, "0") : text;
}

const oneOrTwoDigits = (symbol: string, number: number): string => digits(number, 2 - (symbol.length % 2));
const yearText = (symbol: string, year: number): string =>
  symbol.length > 2 ? digits(year, 4) : digits(year % 100, 2);

/** A letter keeps its vowel signs, as in Hindi. */
const beginnings = remember((name) =>
  (name.match(/\P{M}\p{M}*/gu) ?? []).map((_, last, letters) => letters.slice(0, last + 1).join("")),
);
const abbreviate = (name: string, count: number): string => beginnings(name)[count - 1] ?? name;

function weekText(symbol: string, week: number, locale: Locale): string {
  const number = oneOrTwoDigits(symbol, week);
  if (symbol.length <= 2) return number;
  const [letter, abbreviation, word] = wordsOf(locale).week;
  if (symbol.length <= 4) return casedLike(symbol, letter) + number;
  return `${casedLike(symbol, symbol.length <= 6 ? abbreviation : word)} ${number}`;
}

const DAY_FIELDS: Record<string, Field> = {
  d(symbol, dayCount, locale) {
    const { day } = calendarDay(dayCount);
    return oneOrTwoDigits(symbol, day) + (symbol.length > 2 ? casedLike(symbol, wordsOf(locale).ordinal(day)) : "");
  },
  m(symbol, dayCount, locale) {
    const { month } = calendarDay(dayCount);
    if (symbol.length <= 2) return oneOrTwoDigits(symbol, month);
    const name = monthNames(locale)[month - 1];
    // French juin and juillet need a fourth letter to differ.
    return casedLike(symbol, symbol.length > 3 ? name : abbreviate(name, name.startsWith("jui") ? 4 : 3));
  },
  q(symbol, dayCount) {
    const quarter = quarterOf(calendarDay(dayCount).month);
    return symbol.length === 1 ? `${quarter}` : symbol.length === 2 ? symbol[0] + quarter : quarter + symbol[0];
  },
  t(symbol, dayCount, locale) {
    const index = weekdayIndex(dayCount);
    if (symbol.length === 1) return `${index + 1}`;
    const name = weekdayNames(locale)[index];
    return casedLike(symbol, symbol.length > 3 ? name : abbreviate(name, symbol.length));
  },
  w: (symbol, dayCount, locale) => weekText(symbol, isoWeek(dayCount).week, locale),
  x: (symbol, dayCount, locale) => weekText(symbol, weekInYear(dayCount), locale),
  y: (symbol, dayCount) => yearText(symbol, calendarDay(dayCount).year),
  z: (symbol, dayCount) => yearText(symbol, isoWeek(dayCount).year),
};

const TIME_FIELDS: Record<string, Field> = {
  h(symbol, seconds) {
    const { hour } = clockTime(seconds);
    return oneOrTwoDigits(symbol, isUpper(symbol[0]) ? hour : hour % 12 || 12);
  },
  i: (symbol, seconds) => oneOrTwoDigits(symbol, clockTime(seconds).minute),
  s: (symbol, seconds) => oneOrTwoDigits(symbol, clockTime(seconds).second),
  a(symbol, seconds) {
    const letter = clockTime(seconds).hour < 12 ? "a" : "p";
    return casedLike(symbol, letter + (["", "m"][symbol.length - 1] ?? ".m."));
  },
};

const LETTER_RUNS = /[Dd]+|[Mm]+|[Qq]+|[Tt]+|[Ww]+|[Xx]+|[Yy]+|[Zz]+|[Hh]+|[Ii]+|[Ss]+|[Aa]+/;
const parse = remember((template) =>
  splitTemplate(template, LETTER_RUNS).map(({ text, isLiteral }) => {
    const letter = isLiteral ? "" : text[0].toLowerCase();
    const isOfDay = letter in DAY_FIELDS;
    return { text, isOfDay, field: (isOfDay ? DAY_FIELDS : TIME_FIELDS)[letter] as Field | undefined };
  }),
);

/** Writes a date by a template such as `Tttt, DD.MM.YYYY`, or `*` for the locale's. Parts it lacks become `_`. */
export function formatDate(date: B4PDate, template: string, locale: Locale = NO_LOCALE): string {
  const { day, seconds } = date;
  const parts =
    template === "*"
      ? parse(
          [day === undefined ? [] : locale.dateFormat, seconds === undefined ? [] : locale.timeFormat].flat().join(" "),
        )
      : parse(template);
  let result = "";
  for (let at = 0; at < parts.length; at++) {
    const { text, isOfDay, field } = parts[at];
    const value = isOfDay ? day : seconds;
    result += !field ? text : value === undefined ? "_".repeat(text.length) : field(text, value, locale);
  }
  return result;
}
