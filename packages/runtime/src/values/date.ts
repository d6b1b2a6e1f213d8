export const SECONDS_PER_DAY = 86_400;
const MS_PER_DAY = 86_400_000;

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
    const iso = new Date((this.day ?? 0) * MS_PER_DAY + (this.seconds ?? 0) * 1000).toISOString();
    const date = this.day === undefined ? "" : iso.slice(0, -14);
    const time = this.seconds === undefined ? "" : iso.slice(-13, -5);
    return date && time ? `${date} ${time}` : date + time;
  }
}

export const BLANK_DATE = new B4PDate(undefined, undefined);

/** Days 0000-01-01 to 9999-12-31: the dates that print with a four-digit year. */
export const isValidDay = (day: number): boolean => day >= -719_528 && day <= 2_932_896;

/** Months and days past their range roll over. */
export function dayNumber(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month - 1, day) / MS_PER_DAY;
}

export function calendarDay(dayCount: number): { year: number; month: number; day: number } {
  const date = new Date(dayCount * MS_PER_DAY);
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

/** The wall-clock reading of an instant in the machine's time zone. */
export function localDateTime(instant: Date): B4PDate {
  const day = dayNumber(instant.getFullYear(), instant.getMonth() + 1, instant.getDate());
  return new B4PDate(day, instant.getHours() * 3600 + instant.getMinutes() * 60 + instant.getSeconds());
}

const ISO = /^(?:(\d{4})-(\d\d)-(\d\d)(?: (?=\d)|$))?(?:(\d\d):(\d\d):(\d\d))?$/;

/** Reads exactly what `toString` writes, except the blank date. */
export function parseIsoDate(text: string): B4PDate | undefined {
  const match = text === "" ? null : ISO.exec(text);
  if (!match) return undefined;
  const [, year, month, day, hour, minute, second] = match.map(Number);
  const date = new B4PDate(
    match[1] ? dayNumber(year, month, day) : undefined,
    match[4] ? hour * 3600 + minute * 60 + second : undefined,
  );
  return date.toString() === text ? date : undefined;
}
