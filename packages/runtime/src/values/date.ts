export const SECONDS_PER_DAY = 86_400;
const MS_PER_DAY = 86_400_000;

const pair = (number: number): string => `${(100 + number) | 0}`.slice(1);

function dayText(day: number): string {
  const date = new Date(day * MS_PER_DAY);
  const year = date.getUTCFullYear();
  return `${pair(year / 100)}${pair(year % 100)}-${pair(date.getUTCMonth() + 1)}-${pair(date.getUTCDate())}`;
}

/**
 * A date, a time of day, both, or neither (the blank date). It belongs to no time zone.
 * `day` counts from 1970-01-01 and `seconds` from midnight.
 */
export class B4PDate {
  constructor(
    readonly day: number | undefined,
    readonly seconds: number | undefined,
  ) {}

  /** `YYYY-MM-DD`, `hh:mm:ss`, both with a space between, or nothing. */
  toString(): string {
    const { day, seconds } = this;
    const date = day === undefined ? "" : dayText(day);
    const time =
      seconds === undefined ? "" : `${pair(seconds / 3600)}:${pair((seconds / 60) % 60)}:${pair(seconds % 60)}`;
    return date && time ? `${date} ${time}` : date + time;
  }
}

export const BLANK_DATE = new B4PDate(undefined, undefined);

/** Days 0000-01-01 to 9999-12-31: the dates that print with a four-digit year. */
export const isValidDay = (day: number): boolean => day >= -719_528 && day <= 2_932_896;

/** Months and days past their range roll over. */
export function dayNumber(year: number, month: number, day: number): number {
  // `Date.UTC` is faster, but takes the years up to 99 for the 1900s.
  return (year > 99 ? Date.UTC(year, month - 1, day) : new Date(0).setUTCFullYear(year, month - 1, day)) / MS_PER_DAY;
}

const DAYS_PER_400_YEARS = 146_097;

/** Counts years from March, so that the leap day comes last (Hinnant's `civil_from_days`). */
export function calendarDay(dayCount: number): { year: number; month: number; day: number } {
  const era = Math.floor((dayCount + 719_468) / DAYS_PER_400_YEARS);
  const inEra = (dayCount + 719_468 - era * DAYS_PER_400_YEARS) | 0;
  const years = ((inEra - ((inEra / 1460) | 0) + ((inEra / 36_524) | 0) - ((inEra / 146_096) | 0)) / 365) | 0;
  const inYear = inEra - (365 * years + (years >> 2) - ((years / 100) | 0));
  const months = ((5 * inYear + 2) / 153) | 0;
  const day = inYear - (((153 * months + 2) / 5) | 0) + 1;
  return { year: era * 400 + years + (months < 10 ? 0 : 1), month: months < 10 ? months + 3 : months - 9, day };
}

/** The wall-clock reading of an instant in the machine's time zone. */
export function localDateTime(instant: Date): B4PDate {
  const day = dayNumber(instant.getFullYear(), instant.getMonth() + 1, instant.getDate());
  return new B4PDate(day, instant.getHours() * 3600 + instant.getMinutes() * 60 + instant.getSeconds());
}

/** The number of two digits at a position; NaN unless both are digits. */
function pairAt(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? tens * 10 + ones : NaN;
}

/** Of YYYY-MM-DD at the start; NaN if that is no day. */
function dayAtStart(text: string): number {
  if (text[4] !== "-" || text[7] !== "-") return NaN;
  const year = pairAt(text, 0) * 100 + pairAt(text, 2);
  const month = pairAt(text, 5);
  const day = pairAt(text, 8);
  if (!(month >= 1 && month <= 12 && day >= 1)) return NaN;
  const number = dayNumber(year, month, day);
  return day <= 28 || number < dayNumber(year, month + 1, 1) ? number : NaN;
}

/** Of hh:mm:ss at a position; NaN if that is no time. */
function secondsAt(text: string, at: number): number {
  const hour = pairAt(text, at);
  const minute = pairAt(text, at + 3);
  const second = pairAt(text, at + 6);
  const isTime = text[at + 2] === ":" && text[at + 5] === ":" && hour < 24 && minute < 60 && second < 60;
  return isTime ? hour * 3600 + minute * 60 + second : NaN;
}

/** Reads exactly what `toString` writes, except the blank date. */
export function parseIsoDate(text: string): B4PDate | undefined {
  const { length } = text;
  if (length !== 8 && length !== 10 && (length !== 19 || text[10] !== " ")) return undefined;
  const day = length === 8 ? undefined : dayAtStart(text);
  const seconds = length === 10 ? undefined : secondsAt(text, length - 8);
  return Number.isNaN(day) || Number.isNaN(seconds) ? undefined : new B4PDate(day, seconds);
}
