import { dateOutOfRange } from "../errors/catalogue/language.js";
import { B4PDate, isValidDay, SECONDS_PER_DAY } from "../values/date.js";

export const isBlankDate = (date: B4PDate): boolean => date.day === undefined && date.seconds === undefined;

/** Carries whole days over from `seconds`, which a time without a date cannot do. */
function normalised(day: number | undefined, seconds: number | undefined): B4PDate {
  const carry = Math.floor((seconds ?? 0) / SECONDS_PER_DAY);
  if (day === undefined && carry !== 0) throw dateOutOfRange("A time without a date cannot pass midnight");
  if (day !== undefined && !isValidDay(day + carry)) throw dateOutOfRange("The date lies outside the years 0 to 9999");
  return new B4PDate(
    day === undefined ? undefined : day + carry,
    seconds === undefined ? undefined : seconds - carry * SECONDS_PER_DAY,
  );
}

/** A date alone takes the whole days, and a blank date stays blank. */
export function addDays(date: B4PDate, days: number): B4PDate {
  if (isBlankDate(date)) return date;
  if (date.seconds === undefined) return normalised(date.day! + Math.trunc(days), undefined);
  return normalised(date.day, date.seconds + Math.round(days * SECONDS_PER_DAY));
}

/** Undefined if both have a day. */
export function addDates(left: B4PDate, right: B4PDate): B4PDate | undefined {
  if (left.day !== undefined && right.day !== undefined) return undefined;
  const hasTime = left.seconds !== undefined || right.seconds !== undefined;
  return normalised(left.day ?? right.day, hasTime ? (left.seconds ?? 0) + (right.seconds ?? 0) : undefined);
}

/** In days, over the parts that both have. Undefined if they share none, or only `right` has a day. */
export function subtractDates(left: B4PDate, right: B4PDate): number | undefined {
  if (isBlankDate(left) && isBlankDate(right)) return 0;
  const time =
    left.seconds === undefined || right.seconds === undefined
      ? undefined
      : (left.seconds - right.seconds) / SECONDS_PER_DAY;
  if (right.day === undefined) return time;
  return left.day === undefined ? undefined : left.day - right.day + (time ?? 0);
}
