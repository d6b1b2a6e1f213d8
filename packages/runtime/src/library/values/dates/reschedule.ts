import { daysInMonth, mondayOf, periodAround, weekdayIndex } from "../../../locale/days.js";
import { dateIn, dateOrString } from "../shared/calendar/parameters.js";
import { builtin } from "../../declare/builtin.js";
import { repeatedGroup, seeing, SEES_NOTHING, validValue } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { dateOutOfRange } from "../../../errors/catalogue/language.js";
import { weekdayNames } from "../../../locale/calendar-names.js";
import { NO_LOCALE } from "../../../locale/locales.js";
import { addDays, isBlankDate } from "../../../operators/dates.js";
import type { Runtime } from "../../../run/runtime.js";
import { B4PDate, calendarDay, dayNumber, isValidDay, SECONDS_PER_DAY } from "../../../values/date.js";
import { toText } from "../../../values/text.js";
import { numberIn, stringIn, type Value } from "../../../values/value.js";

interface Unit {
  move(date: B4PDate, count: number): B4PDate;
  /** The first or last moment of the unit that the date lies in. */
  edge(date: B4PDate, isEnd: boolean): B4PDate;
  /** Goes to the unit with this number, which lies within `range`. */
  set(date: B4PDate, number: number): B4PDate;
  readonly range: readonly [first: number, last: number];
}

/** A time without a date has no day to change. */
function onDay(date: B4PDate, change: (day: number) => number): B4PDate {
  if (date.day === undefined) return date;
  const day = change(date.day);
  if (!isValidDay(day)) throw dateOutOfRange("The date lies outside the years 0 to 9999");
  return new B4PDate(day, date.seconds);
}

/** Changes the year, month or day. A day that the new month lacks becomes its last. */
function withParts(date: B4PDate, change: (old: ReturnType<typeof calendarDay>) => Partial<typeof old>): B4PDate {
  return onDay(date, (dayCount) => {
    const old = calendarDay(dayCount);
    const { year, month, day } = { ...old, ...change(old) };
    return dayNumber(year, month, Math.min(day, daysInMonth(year, month)));
  });
}

function monthsUnit(months: number, range: Unit["range"]): Unit {
  return {
    move: (date, count) => withParts(date, ({ month }) => ({ month: month + count * months })),
    edge: (date, isEnd) => onDay(date, (day) => periodAround(day, months)[Number(isEnd)]),
    set: (date, number) =>
      withParts(date, () => (months === 12 ? { year: number } : { month: (number - 1) * months + 1 })),
    range,
  };
}

function clockUnit(size: number, count: number): Unit {
  return {
    move: ({ day, seconds = 0 }, steps) => addDays(new B4PDate(day, seconds), (steps * size) / SECONDS_PER_DAY),
    edge: ({ day, seconds = 0 }, isEnd) => new B4PDate(day, seconds - (seconds % size) + (isEnd ? size - 1 : 0)),
    set: ({ day, seconds = 0 }, number) =>
      new B4PDate(day, seconds + (number - (Math.floor(seconds / size) % count)) * size),
    range: [0, count - 1],
  };
}

export const UNITS: ReadonlyMap<string, Unit> = new Map(
  Object.entries<Unit>({
    second: clockUnit(1, 60),
    minute: clockUnit(60, 60),
    hour: clockUnit(3600, 24),
    day: {
      move: (date, count) => onDay(date, (day) => day + count),
      edge: ({ day }, isEnd) => new B4PDate(day, isEnd ? SECONDS_PER_DAY - 1 : 0),
      set: (date, day) => withParts(date, () => ({ day })),
      range: [1, 31],
    },
    week: {
      move: (date, count) => onDay(date, (day) => day + 7 * count),
      edge: (date, isEnd) => onDay(date, (day) => mondayOf(day) + (isEnd ? 6 : 0)),
      set: (date, week) => onDay(date, (day) => mondayOf(dayNumber(calendarDay(day).year, 1, 4)) + 7 * (week - 1)),
      range: [1, 53],
    },
    month: monthsUnit(1, [1, 12]),
    quarter: monthsUnit(3, [1, 4]),
    year: monthsUnit(12, [1900, 9999]),
  }),
);

const unitNamed = (word: string): Unit | undefined => UNITS.get(word.replace(/s$/, ""));

function toWeekday(day: number, how: string, weekday: number): number {
  const offset = weekday - weekdayIndex(day);
  return day + offset + (how === "next" && offset <= 0 ? 7 : how === "previous" && offset >= 0 ? -7 : 0);
}

function setUnit(date: B4PDate, name: string, unit: Unit, value: Value): B4PDate {
  const number = Math.round(numberIn(value) ?? NaN);
  const [first, last] = unit.range;
  if (!(number >= first && number <= last)) throw badArgument("what", `a ${name} from ${first} to ${last}`, value);
  return unit.set(date, number);
}

function applyStep(rt: Runtime, date: B4PDate, first: Value, second: Value): B4PDate {
  const [how, what] = [first, second].map((value) => stringIn(value)?.toLowerCase() ?? "");
  const count = how === "next" ? 1 : how === "previous" ? -1 : numberIn(first);
  const unit = unitNamed(what);
  if (unit && count !== undefined) return unit.move(date, Math.round(count));
  if (unit && (how === "begin" || how === "end")) return unit.edge(date, how === "end");
  const weekday = weekdayNames(NO_LOCALE).indexOf(what);
  if (weekday >= 0 && ["this", "next", "previous"].includes(how))
    return onDay(date, (day) => toWeekday(day, how, weekday));
  const unitToSet = unitNamed(how);
  if (unitToSet) return setUnit(date, how, unitToSet, second);
  const other = how === "time" || how === "date" ? dateIn(second, rt) : undefined;
  if (other) return how === "time" ? new B4PDate(date.day, other.seconds) : new B4PDate(other.day, date.seconds);
  throw badCall(
    `'${toText(first)}, ${toText(second)}' is no way to move a date.`,
    "Use pairs such as '3, days', 'end, month', 'next, friday' or 'hour, 9'.",
  );
}

export const reschedule = builtin(
  {
    name: "reschedule",
    summary: "Moves a date by steps such as '2, months', 'end, quarter', 'next, monday' or 'day, 15'.",
    parameters: [
      dateOrString("date"),
      repeatedGroup([seeing(SEES_NOTHING, validValue("how")), seeing(SEES_NOTHING, validValue("what"))], 1),
    ],
    returns: "date",
    functionOnly: true,
    vectorised: 1,
  },
  (rt, date, steps) => (isBlankDate(date) ? date : steps.reduce((moved, step) => applyStep(rt, moved, ...step), date)),
);
