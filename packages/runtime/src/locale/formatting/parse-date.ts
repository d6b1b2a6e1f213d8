import { guessedDateOrder, numberAsMonth } from "../../errors/catalogue/warnings.js";
import { daysInMonth } from "../days.js";
import { invalidDate } from "../../errors/catalogue/values.js";
import { monthOfWord } from "../calendar-names.js";
import { isLocaleChosen, localeOf, markLocaleChosen } from "../locales.js";
import { LANGUAGES } from "../words.js";
import type { Runtime } from "../../run/runtime.js";
import { isMuted } from "../../errors/muting.js";
import { B4PDate, dayNumber, localDateTime, parseIsoDate, SECONDS_PER_DAY } from "../../values/date.js";
import { readClock } from "../clock.js";
import { remember } from "./remember.js";

export interface DetectedDate {
  readonly date: B4PDate;
  /** How many of year, month and day the text gave, and how many of hour, minute and second. */
  readonly dateParts: number;
  readonly timeParts: number;
  /** A word that was passed over, although it gave a number beside it another meaning. */
  readonly lostWord?: string;
}

/** Completes "cannot read it as a date: ...". */
type Problem = string;
type Clock = () => Date;
type Keyword = "today" | "now" | "utc";

/**
 * What a text consists of. Its shape has a letter per token: `n` for one or two digits, `Y` for a year, `M` for a
 * month's name, `h` for a word such as "o'clock" or "pm", and `:`.
 */
interface Tokens {
  shape: string;
  readonly values: number[];
  half?: "a" | "p";
  keyword?: Keyword;
}

const OFFSET = String.raw`(?: ?(?:Z|UTC|GMT))?(?: ?[-+]\d\d(?::?\d\d)?)?(?: UTC|\[[\w/+-]+\])?`;
/** Fractions of a second and the offset are dropped, so that the clock reads as it did for the writer. */
const ISO = new RegExp(String.raw`^(\d{4})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d):(\d\d)(?:[.,]\d+)?${OFFSET})?$`);
/** Without seconds or separators. */
const SHORT_ISO = new RegExp(
  String.raw`^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d)(?::?(\d\d)(?:[.,]\d+)?)?${OFFSET}$`,
  "i",
);
/** What follows the seconds of a time in any other layout. */
const AFTER_SECONDS = /(?<=(?<![\d:])\d\d?:\d\d:\d\d)(?:\.\d+(?![\d.]))?(?: ?(?:UTC|GMT)?[-+]\d\d:?\d\d\b)?/;
/** Quarters, half-years and weeks. */
const PERIOD = String.raw`(?:[qhtsw]|qtr|qu?art\p{L}*|trim\p{L}*|h[yj]|half|halbjahr|sem\p{L}*|[ck]w|wk|week|woche|settimana)`;
const NUMBERED_PERIOD = new RegExp(
  String.raw`(?<!\p{L})(${PERIOD})[ .-]*(\d\d?)(?!\d)|(?<!\d)(\d\d?)(?:st|nd|rd|th)?[ .]*(${PERIOD})(?!\p{L})`,
  "iu",
);
const MONTH_WORD = /^(p|per|period[eo]?|month|monat|mois|mese?|year|jahr|année|anno|año|fy|in|for|im|en)$/i;
const TOKEN = /\d+|:|[\p{L}\p{M}]+(?:['’]\p{L}+)?/gu;
const WORD = /[\p{L}\p{M}]+(?:['’]\p{L}+)?/gu;
/** The end of a.m., ordinals, the letters of ISO 8601, and the small words of written dates. */
const FILLER = /^(m|st|nd|rd|th|er|t|z|gmt|of|at|de|um|à|mon|tue|wed|thu|fri|sat|sun)$/i;
const YEAR_FIRST = /^\d{4}/;
const TIME = /^(n[h:]?(n[h:]?(nh?)?)?)?$/;
/** 1900-01-01. */
const FIRST_DAY = -25_567;
const MOST_REMEMBERED = 20_000;
const LONGEST_SHAPE = 10;
/** Two-digit years below this lie in the 2000s. */
const CENTURY_PIVOT = 70;

/** What the numbers of each date shape mean: always, or by the locale's order. */
const DATE_SHAPES: Record<string, string | { DMY: string; MDY?: string; YMD?: string }> = {
  "": "",
  Y: "y",
  M: "m",
  nn: { DMY: "dm", MDY: "md" },
  nY: "my",
  nM: "dm",
  Yn: "ym",
  YM: "ym",
  Mn: { DMY: "my", MDY: "md" },
  MY: "my",
  nnn: { DMY: "dmy", MDY: "mdy", YMD: "ymd" },
  nnY: { DMY: "dmy", MDY: "mdy" },
  nMn: { DMY: "dmy", YMD: "ymd" },
  nMY: "dmy",
  Ynn: "ymd",
  YnM: "ydm",
  YMn: "ymd",
  Mnn: "mdy",
  MnY: "mdy",
};

/** A month's number, or 0 for a word that means nothing in a date. */
const meaningOf = remember((written): number | "a" | "p" | "h" | Keyword => {
  const word = written.toLowerCase().replace("’", "'");
  const languages = [...LANGUAGES.values()];
  if (/^[ap]m?$/.test(word)) return word[0] as "a" | "p";
  if (word === "h" || word === "time" || languages.some(({ clock }) => clock === word)) return "h";
  if (languages.some(({ today }) => today === word)) return "today";
  if (languages.some(({ now }) => now === word)) return "now";
  return word === "utc" ? word : monthOfWord(word);
});

function readWord(word: string, tokens: Tokens): void {
  const meaning = meaningOf(word);
  if (meaning === "today" || meaning === "now" || meaning === "utc") tokens.keyword = meaning;
  else if (typeof meaning === "string") {
    if (!/[nh]$/.test(tokens.shape)) return;
    tokens.shape += "h";
    if (meaning !== "h") tokens.half = meaning;
  } else if (meaning > 0) {
    tokens.shape += "M";
    tokens.values.push(meaning);
  }
}

function readNumber(digits: string, tokens: Tokens): void {
  tokens.shape += digits.length > 2 ? "Y" : "n";
  tokens.values.push(Number(digits));
}

function tokenize(text: string): Tokens {
  const tokens: Tokens = { shape: "", values: [] };
  for (const token of text.match(TOKEN) ?? []) {
    if (tokens.shape.length > LONGEST_SHAPE) break;
    if (token === ":") tokens.shape += tokens.shape && ":";
    else if (token[0] > "9") readWord(token, tokens);
    else if (token.length !== "YYYYMMDD".length) readNumber(token, tokens);
    else for (const part of [token.slice(0, 4), token.slice(4, 6), token.slice(6)]) readNumber(part, tokens);
  }
  // These colons only separate the parts of a date.
  tokens.shape = tokens.shape.replace(/^(Yn):(?=M)|^(Mn):(?=Y)/, "$1$2");
  return tokens;
}

/** Whether `time` can follow `date` without doubt about where the one ends. */
function followsClearly(date: string, time: string): boolean {
  if (!TIME.test(time)) return false;
  if (time === "" || date.length === 3 || date === "nY" || date === "MY") return true;
  return /^n[h:]n/.test(time) || (time === "nh" && !date.endsWith("n"));
}

/** The shape of the date, and how many numbers stand before it. The other numbers are the time. */
function locateDate(shape: string): { date: string; start: number } | undefined {
  if (shape.indexOf("h") !== shape.lastIndexOf("h")) return undefined;
  for (let length = Math.min(3, shape.length); length > 0; length--) {
    const date = shape.slice(0, length);
    if (date in DATE_SHAPES && followsClearly(date, shape.slice(length))) return { date, start: 0 };
  }
  for (let length = 0; length <= shape.length; length++) {
    const [time, date] = [shape.slice(0, length), shape.slice(length)];
    const isTime = TIME.test(time) && (shape === "" || /[h:]/.test(time)) && !(date && time.endsWith(":"));
    if (isTime && date in DATE_SHAPES) return { date, start: time.replace(/[h:]/g, "").length };
  }
  return undefined;
}

const inRange = (number: number, low: number, high: number): boolean =>
  Number.isInteger(number) && number >= low && number <= high;

/** Checks and combines [year, month, day] and [hour, minute, second]. Either may be empty or cut short. */
export function buildDate(calendar: readonly number[], clock: readonly number[]): B4PDate | Problem {
  const year = calendar[0] ?? 1900;
  const month = calendar[1] ?? 1;
  const day = calendar[2] ?? 1;
  const hour = clock[0] ?? 0;
  const minute = clock[1] ?? 0;
  const second = clock[2] ?? 0;
  if (!inRange(year, 1900, 9999)) return `the year ${year} lies outside 1900 to 9999`;
  if (!inRange(month, 1, 12)) return `there is no month ${month}`;
  if (!inRange(day, 1, day > 28 ? daysInMonth(year, month) : 28)) return `that month has no day ${day}`;
  if (!inRange(hour, 0, 23)) return `there is no hour ${hour}`;
  if (!inRange(minute, 0, 59) || !inRange(second, 0, 59)) return "minutes and seconds run from 0 to 59";
  return new B4PDate(
    calendar.length > 0 ? dayNumber(year, month, day) : undefined,
    clock.length > 0 ? hour * 3600 + minute * 60 + second : undefined,
  );
}

function calendarParts(now: Clock, shape: string, values: readonly number[], preference: string): number[] {
  if (shape === "") return [];
  const meanings = DATE_SHAPES[shape];
  const order =
    typeof meanings === "string"
      ? meanings
      : ((preference === "MDY" || preference === "YMD" ? meanings[preference] : undefined) ?? meanings.DMY);
  const [year, month = 1, day = 1] = ["y", "m", "d"].map((part): number | undefined => values[order.indexOf(part)]);
  if (year === undefined) return [now().getFullYear(), month, day];
  return [shape.includes("Y") ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900), month, day];
}

function currentDate(instant: Date, keyword: Keyword, seconds: number | undefined): B4PDate {
  const epochSeconds = Math.floor(instant.getTime() / 1000);
  const utc = new B4PDate(Math.floor(epochSeconds / SECONDS_PER_DAY), epochSeconds % SECONDS_PER_DAY);
  const now = keyword === "utc" ? utc : localDateTime(instant);
  return new B4PDate(now.day, seconds ?? (keyword === "today" ? undefined : now.seconds));
}

function detected(date: B4PDate | Problem, dateParts: number, timeParts: number): DetectedDate | Problem {
  return typeof date === "string" ? date : { date, dateParts, timeParts };
}

/** Finds the date and time in a text, or says what is wrong. A text with neither gives the blank date. */
export function detectDate(rt: Runtime, text: string, order?: string): DetectedDate | Problem {
  const iso = ISO.exec(text) ?? SHORT_ISO.exec(text);
  if (iso) {
    const clock = iso[6] ? [+iso[4], +iso[5], +iso[6]] : iso[4] ? [+iso[4], +iso[5]] : [];
    return detected(buildDate([+iso[1], +iso[2], +iso[3]], clock), 3, clock.length);
  }
  const preference = order ?? localeOf(rt).dateFormatShort;
  const known = rt.state(knownDates)(preference);
  let result = known.get(text);
  if (result === undefined) {
    let isTimeless = true;
    result = detectInWords(text, preference.toUpperCase(), () => ((isTimeless = false), readClock(rt)));
    if (known.size >= MOST_REMEMBERED) known.clear();
    if (isTimeless) known.set(text, result);
  }
  return result;
}

/** By the order of the parts: the results that do not depend on the present. A column repeats its dates. */
const knownDates = (): ((order: string) => Map<string, DetectedDate | Problem>) => remember(() => new Map());

/** `shape` is that of the date alone. With a month's name in it, the other words do no harm. */
function lostWordIn(text: string, shape: string, hasTime: boolean): string | undefined {
  if (shape.length < 2 || shape.includes("M") || hasTime) return undefined;
  const [, before, numberAfter, numberBefore, after] = NUMBERED_PERIOD.exec(text) ?? [];
  const period = before ?? after ?? "";
  // The first quarter does start on the day that it is read as.
  const isFirst = Number(numberAfter ?? numberBefore) === 1 && /^(nY|Yn)$/.test(shape) && !/w|sema|sett/i.test(period);
  if (period) return isFirst ? undefined : period;
  if (shape.length > 2) return undefined;
  // A word between the two numbers, or joined to one, takes part in the date.
  const word = /(?<=\d[\s./-]*)\p{L}+(?=[\s./-]*\d)|\p{L}+(?=\d\d?(?!\d))/u.exec(text)?.[0];
  return word && !FILLER.test(word) && !MONTH_WORD.test(word) ? word : undefined;
}

function detectInWords(text: string, preference: string, now: Clock): DetectedDate | Problem {
  const { shape, values: clock, half, keyword } = tokenize(text.replace(AFTER_SECONDS, ""));
  const place = locateDate(shape);
  if (!place) return "it is incomplete, ambiguous or has too many parts";
  const calendar = calendarParts(now, place.date, clock.splice(place.start, place.date.length), preference);
  if (half && clock[0] <= 12) clock[0] = (clock[0] % 12) + (half === "p" ? 12 : 0);
  const date = buildDate(calendar, clock);
  if (typeof date === "string") return date;
  const [dateParts, timeParts] = [place.date.length, clock.length];
  if (!keyword || calendar.length > 0)
    return { date, dateParts, timeParts, lostWord: lostWordIn(text, place.date, timeParts > 0) };
  return detected(currentDate(now(), keyword, date.seconds), 3, clock.length);
}

/** `detectDate`, for a date that the script goes on to use. It warns of a lost word, and once of a guess at the order. */
export function readDate(rt: Runtime, text: string): DetectedDate | Problem {
  const result = detectDate(rt, text);
  if (typeof result === "string") return result;
  if (result.lostWord && !isMuted(rt, numberAsMonth.code))
    rt.warn(numberAsMonth(text, result.date.toString(), result.lostWord));
  if (result.dateParts < 2 || YEAR_FIRST.test(text) || isLocaleChosen(rt)) return result;
  const isAmbiguous = ["DMY", "MDY"].some((order) => {
    const other = detectDate(rt, text, order);
    return typeof other !== "string" && other.date.day !== result.date.day;
  });
  if (isAmbiguous) {
    rt.warn(guessedDateOrder(text, result.date.toString(), localeOf(rt).name));
    markLocaleChosen(rt);
  }
  return result;
}

/** Whether each word of a text has a meaning in a date. */
export const hasOnlyDateWords = (text: string): boolean =>
  (text.match(WORD) ?? []).every((word) => FILLER.test(word) || meaningOf(word) !== 0);

/** What `date` makes of a text. */
export function parseDate(rt: Runtime, text: string): B4PDate {
  const printed = parseIsoDate(text);
  if (printed?.day !== undefined && printed.day >= FIRST_DAY) return printed;
  const result = readDate(rt, text);
  if (typeof result !== "string") return result.date;
  const { name, dateFormatShort } = localeOf(rt);
  const hint = `The locale ${name} reads dates in the order ${dateFormatShort}. Use 'set locale', or write YYYY-MM-DD.`;
  throw invalidDate(text, result, result.includes("no month") && !ISO.test(text) ? hint : undefined);
}
