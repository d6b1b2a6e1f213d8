import { clockTime, isoWeek, quarterOf, serialNumber, weekdayIndex, weekInYear } from "../../../locale/days.js";
import { dateOrString } from "../shared/calendar/parameters.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, optional } from "../../declare/parameters.js";
import { calendarDay, dayNumber, type B4PDate } from "../../../values/date.js";

const TRAITS = { returns: "numeral", functionOnly: true, vectorised: 1 } as const;

function datePart(name: string, summary: string, read: (date: B4PDate) => number): Builtin {
  return builtin({ name, summary, parameters: [dateOrString("date")], ...TRAITS }, (_rt, date) => read(date));
}

function dayPart(name: string, what: string, read: (day: number) => number): Builtin {
  return datePart(name, `${what}, or 0 without a date.`, ({ day }) => (day === undefined ? 0 : read(day)));
}

function timePart(name: "hour" | "minute" | "second"): Builtin {
  return datePart(name, `The ${name} of a time, or 0 without one.`, ({ seconds = 0 }) => clockTime(seconds)[name]);
}

export const year = dayPart("year", "The year", (date) => calendarDay(date).year);
export const quarter = dayPart("quarter", "The quarter, 1 to 4", (date) => quarterOf(calendarDay(date).month));
export const month = dayPart("month", "The month, 1 to 12", (date) => calendarDay(date).month);
export const day = dayPart("day", "The day of the month", (date) => calendarDay(date).day);
export const dayOfYear = dayPart(
  "day of year",
  "The day, 1 to 366",
  (date) => date - dayNumber(calendarDay(date).year, 1, 0),
);
export const hour = timePart("hour");
export const minute = timePart("minute");
export const second = timePart("second");
export const serialDate = datePart("serial date", "Excel's number for the day.", (date) =>
  Math.floor(serialNumber(date)),
);
export const serialDateTime = datePart(
  "serial date time",
  "Excel's number for the day, with the time as a fraction.",
  serialNumber,
);

export const weekday = builtin(
  {
    name: "weekday",
    summary: "The weekday, from Monday = 1; variant 1 counts from Sunday = 1, variant 3 from Monday = 0.",
    parameters: [dateOrString("date"), optional(integer("variant"), 2)],
    ...TRAITS,
  },
  (_rt, date, variant) => {
    if (date.day === undefined) return -1;
    return variant === 1 ? weekdayIndex(date.day + 1) + 1 : weekdayIndex(date.day) + (variant === 3 ? 0 : 1);
  },
);

export const week = builtin(
  {
    name: "week",
    summary: "The ISO week; option 1 counts within the calendar year, 2 and 3 give YY.WW and YYYY.WW.",
    parameters: [dateOrString("date"), optional(integer("option"), 0)],
    ...TRAITS,
  },
  (_rt, date, option) => {
    if (date.day === undefined || option < 0 || option > 3) return -1;
    if (option === 0) return isoWeek(date.day).week;
    if (option === 1) return weekInYear(date.day);
    const fullYear = calendarDay(date.day).year;
    return ((option === 2 ? fullYear % 100 : fullYear) * 100 + weekInYear(date.day)) / 100;
  },
);
