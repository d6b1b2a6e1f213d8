import { B4PDate, isValidDay, SECONDS_PER_DAY } from "../../values/date.js";

/** The serial numbers of 1970-01-01. */
const [EPOCH_1900, EPOCH_1904] = [25_569, 24_107];
/** Excel counts a 29 February 1900 that never was, so the days before it are one off. */
const PHANTOM_LEAP_DAY = 60;

/** "duration" is a time that may pass 24 hours, as in [h]:mm. */
export type DateFormat = "date" | "date and time" | "time" | "duration";

export function builtInDateFormat(id: number): DateFormat | undefined {
  const within = (first: number, last: number): boolean => id >= first && id <= last;
  if (id === 22) return "date and time";
  if (id === 46) return "duration";
  if (within(18, 21) || within(32, 33) || within(45, 47)) return "time";
  return within(14, 17) || within(27, 36) || within(50, 58) ? "date" : undefined;
}

export function dateFormatOf(code: string): DateFormat | undefined {
  const bare = code.replace(/"[^"]*"|[\\_*].|General/gi, "");
  if (/\[(h+|m+|s+)\]/i.test(bare)) return "duration";
  const letters = bare.replace(/\[[^\]]*\]|AM\/PM/gi, "").split(";")[0];
  const hasTime = /[hs]/i.test(letters);
  if (/[dy]|mmm/i.test(letters) || (!hasTime && /m/i.test(letters))) return hasTime ? "date and time" : "date";
  return hasTime ? "time" : undefined;
}

/** Undefined where the number is no date after all. No time zone takes part. */
export function serialToText(serial: number, format: DateFormat, is1904: boolean): string | undefined {
  const total = Math.round(serial * SECONDS_PER_DAY);
  const days = Math.floor(total / SECONDS_PER_DAY);
  const seconds = total - days * SECONDS_PER_DAY;
  const isTime = format === "time" || format === "duration";
  if (days === 0 && (isTime || !is1904)) return new B4PDate(undefined, seconds).toString();
  if (format === "duration" || (isTime && days < 0)) return undefined;
  const day = is1904 ? days - EPOCH_1904 : days - EPOCH_1900 + Number(days > 0 && days < PHANTOM_LEAP_DAY);
  if (!isValidDay(day)) return undefined;
  const text = new B4PDate(day, seconds === 0 && format === "date" ? undefined : seconds).toString();
  return !is1904 && days === PHANTOM_LEAP_DAY ? text.replace("-28", "-29") : text;
}

/** Undefined before 1900, which Excel cannot show. */
export function dateToSerial({ day, seconds = 0 }: B4PDate): number | undefined {
  if (day === undefined) return seconds / SECONDS_PER_DAY;
  const days = day + EPOCH_1900 - Number(day + EPOCH_1900 <= PHANTOM_LEAP_DAY);
  return days < 1 ? undefined : days + seconds / SECONDS_PER_DAY;
}
