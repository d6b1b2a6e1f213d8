import { B4PDate, dayNumber, isValidDay, SECONDS_PER_DAY } from "../../values/date.js";
import type { DateFormat } from "./number-formats.js";

/** The serial numbers of 1970-01-01. */
const [EPOCH_1900, EPOCH_1904] = [25_569, 24_107];
/** Excel counts a 29 February 1900 that never was, so the days before it are one off. */
const PHANTOM_LEAP_DAY = 60;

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

const ISO_DURATION =
  /^(-?)P(?:0+Y)?(?:0+M)?(?:([\d.]+)W)?(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;
const ISO_MOMENT =
  /^(?:(\d{4})-?(\d\d)-?(\d\d))?(?:[T ]?(\d\d):?(\d\d)(?::?(\d\d(?:\.\d+)?))?)?(?:Z|[-+]\d\d(?::?\d\d)?)?$/;

/**
 * What a cell of the type "d" holds: a date as text, or a time or duration as a number of days. An offset is dropped,
 * so that the clock reads as it did for the writer.
 */
export function readIsoCell(written: string, format: DateFormat | undefined): string | number {
  const text = written.trim().replace(",", ".");
  const numbersOf = (match: RegExpExecArray): number[] => match.slice(1).map((part) => Number(part ?? 0));
  const duration = ISO_DURATION.exec(text);
  if (duration) {
    const [, weeks, days, hours, minutes, seconds] = numbersOf(duration);
    const size = weeks * 7 + days + (hours * 3600 + minutes * 60 + seconds) / SECONDS_PER_DAY;
    return Number.isNaN(size) ? written : duration[1] ? -size : size;
  }
  const moment = ISO_MOMENT.exec(text);
  if (!moment || !(moment[1] ?? moment[4])) return written;
  const [year, month, dayOfMonth, hour, minute, second] = numbersOf(moment);
  const clock = Math.round(hour * 3600 + minute * 60 + second);
  if (!moment[1]) return clock / SECONDS_PER_DAY;
  const day = dayNumber(year, month, dayOfMonth) + Math.floor(clock / SECONDS_PER_DAY);
  const seconds = clock % SECONDS_PER_DAY;
  // Writers put a bare time on one of the last two days of 1899.
  const serial = day + EPOCH_1900;
  if (format === "duration") return serial + seconds / SECONDS_PER_DAY;
  if (format === "time" && (serial === 0 || serial === 1)) return seconds / SECONDS_PER_DAY;
  return new B4PDate(day, seconds === 0 && format !== "date and time" ? undefined : seconds).toString();
}
