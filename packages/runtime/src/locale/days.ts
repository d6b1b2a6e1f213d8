import { calendarDay, dayNumber, SECONDS_PER_DAY, type B4PDate } from "../values/date.js";

const EXCEL_EPOCH = -25_569;
/** Excel counts a 29 February 1900, which never was. Days before it have numbers one lower. */
const FIRST_OF_MARCH_1900 = 61;

/** 0 for Monday to 6 for Sunday. */
export const weekdayIndex = (day: number): number => (((day + 3) % 7) + 7) % 7;

export const mondayOf = (day: number): number => day - weekdayIndex(day);

export const daysInMonth = (year: number, month: number): number =>
  dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);

export const quarterOf = (month: number): number => Math.ceil(month / 3);

/** The ISO 8601 week, and the year that it belongs to. */
export function isoWeek(day: number): { year: number; week: number } {
  const thursday = mondayOf(day) + 3;
  const { year } = calendarDay(thursday);
  return { year, week: Math.floor((thursday - dayNumber(year, 1, 1)) / 7) + 1 };
}

/** The ISO week, counted within the day's own year: 0 in early January, 53 in late December. */
export function weekInYear(day: number): number {
  return (mondayOf(day) - mondayOf(dayNumber(calendarDay(day).year, 1, 4))) / 7 + 1;
}

/** The first and last day of the month (1), quarter (3) or year (12) around a day. */
export function periodAround(day: number, months: number): [first: number, last: number] {
  const { year, month } = calendarDay(day);
  const firstMonth = month - ((month - 1) % months);
  return [dayNumber(year, firstMonth, 1), dayNumber(year, firstMonth + months, 1) - 1];
}

/** Excel's day number, with the time as a fraction. */
export function serialNumber({ day, seconds = 0 }: B4PDate): number {
  const days = day === undefined ? 0 : day - EXCEL_EPOCH;
  return (day !== undefined && days < FIRST_OF_MARCH_1900 ? days - 1 : days) + seconds / SECONDS_PER_DAY;
}

export const dayOfSerial = (serial: number): number => serial + EXCEL_EPOCH + (serial < FIRST_OF_MARCH_1900 ? 1 : 0);

export function clockTime(seconds: number): { hour: number; minute: number; second: number } {
  return { hour: Math.floor(seconds / 3600), minute: Math.floor(seconds / 60) % 60, second: seconds % 60 };
}
