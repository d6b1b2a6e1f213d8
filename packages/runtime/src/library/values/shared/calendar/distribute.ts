import { convertAll, inputType, oneOf, SEES_NOTHING } from "../../../declare/parameters.js";
import { badArgument, badCall } from "../../../../errors/argument.js";
import { calendarDay, isValidDay } from "../../../../values/date.js";
import { numberIn, stringIn, toSet } from "../../../../values/value.js";
import { mondayOf, periodAround, weekdayIndex } from "../../../../locale/days.js";
import { dateIn } from "./parameters.js";

type Period = (day: number) => [first: number, last: number];

const days: Period = (day) => [day, day];
const weeks: Period = (day) => [mondayOf(day), mondayOf(day) + 6];
const months: Period = (day) => periodAround(day, 1);
const quarters: Period = (day) => periodAround(day, 3);
const years: Period = (day) => periodAround(day, 12);

/** The periods that are reported, and the periods that the start and end of the work are widened to. */
const INTERVALS = {
  days: [days, days],
  weeks: [weeks, days],
  "whole weeks": [weeks, weeks],
  months: [months, days],
  "whole months": [months, months],
  quarters: [quarters, days],
  "whole quarters": [quarters, quarters],
  "quarters whole months": [quarters, months],
  years: [years, days],
  "whole years": [years, years],
  "years whole months": [years, months],
  "years whole quarters": [years, quarters],
} as const;

const WORKING_WEEKS = { calendar: 7, mon_fri: 5, mon_sat: 6, "30_360": 7 } as const;
/** Holidays in this year recur every year. */
const EVERY_YEAR = 1900;
const TOLERANCE = 1e-9;

type Interval = keyof typeof INTERVALS;
type Usance = keyof typeof WORKING_WEEKS;

export const intervalParameter = oneOf("intervals", Object.keys(INTERVALS) as Interval[]);
export const usanceParameter = oneOf("usance", Object.keys(WORKING_WEEKS) as Usance[]);
export const totalParameter = inputType<Work["total"]>(
  "a numeral or '#days'",
  (value) => (stringIn(value) === "#days" ? "#days" : numberIn(value)),
  SEES_NOTHING,
);
/** Received as day numbers. */
export const holidayDates = inputType(
  "a set of dates",
  (value, rt) => (stringIn(value) === "" ? [] : convertAll(toSet(value), (date) => dateIn(date, rt)?.day)),
  SEES_NOTHING,
);

/** Days are day numbers, as in `B4PDate.day`. */
export interface Work {
  readonly total: number | "#days";
  /** 0 for any amount. */
  readonly batchSize: number;
  readonly start: number;
  readonly end: { readonly day: number } | { readonly capacity: number };
  /** A batch counts when it is begun, not when it is finished. */
  readonly inAdvance: boolean;
}

interface Distribution {
  /** One for each of the timeline's periods. */
  readonly values: number[];
  readonly earlier: number;
  readonly later: number;
}

function monthAndDay(dayCount: number): number {
  const { month, day } = calendarDay(dayCount);
  return month * 100 + day;
}

function rangeTest(first: number, last: number): (day: number) => boolean {
  if (calendarDay(first).year !== EVERY_YEAR) return (day) => day >= first && day <= last;
  const [from, to] = [monthAndDay(first), monthAndDay(last)];
  return (day) => {
    const date = monthAndDay(day);
    return from <= to ? date >= from && date <= to : date >= from || date <= to;
  };
}

/** Periods to report on, and the calendar of working days. One timeline serves any number of distributions. */
export class Timeline {
  /** The first day of each period. */
  readonly starts: number[] = [];
  private readonly end: number;
  private readonly holidays: ((day: number) => boolean)[];

  /** `vacations` holds the first and last day of each. */
  constructor(
    private readonly interval: Interval,
    private readonly usance: Usance,
    firstDay: number,
    lastDay: number,
    bankHolidays: readonly number[] = [],
    vacations: readonly number[] = [],
  ) {
    const [period] = INTERVALS[interval];
    if (usance === "30_360" && (period === days || period === weeks))
      throw badCall("30_360 needs months, quarters or years.");
    if (usance === "30_360" && bankHolidays.length + vacations.length > 0) throw badCall("30_360 takes no holidays.");
    if (vacations.length % 2 === 1) throw badCall("Each school holiday needs a first and a last day.");
    if (lastDay < firstDay) throw badCall("The output ends before it starts.");
    for (let day = period(firstDay)[0]; day <= lastDay; day = period(day)[1] + 1) this.starts.push(day);
    this.end = period(lastDay)[1];
    this.holidays = bankHolidays.map((day) => rangeTest(day, day));
    for (let index = 0; index < vacations.length; index += 2)
      this.holidays.push(rangeTest(vacations[index], vacations[index + 1]));
  }

  /** Undefined if the work cannot be done: it ends before it starts, or has no working days. */
  distribute({ total, batchSize, start, end, inAdvance }: Work): Distribution | undefined {
    if (!(batchSize >= 0)) throw badArgument("batch size", "0 or more", batchSize);
    const [, widen] = INTERVALS[this.interval];
    const first = widen(start)[0];
    let workingDays: number;
    let last = this.end;
    if ("day" in end) {
      if (end.day < start) return undefined;
      last = Math.min(last, widen(end.day)[1]);
      workingDays = this.count(first, widen(end.day)[1]);
    } else {
      if (total === "#days") throw badCall("'#days' needs an end date, not a capacity.");
      if (!(end.capacity > 0)) throw badArgument("capacity", "more than 0", end.capacity);
      workingDays = Math.abs(total) / end.capacity;
    }
    const amount = total === "#days" ? workingDays : total;
    if (amount !== 0 && !(workingDays > 0 && isValidDay(first + workingDays))) return undefined;

    const deliveredAfter = (worked: number): number => {
      if (worked >= workingDays - TOLERANCE) return amount;
      const made = (Math.abs(amount) * worked) / workingDays;
      if (batchSize === 0) return Math.sign(amount) * made;
      const batches = inAdvance ? Math.ceil(made / batchSize - TOLERANCE) : Math.floor(made / batchSize + TOLERANCE);
      return Math.sign(amount) * Math.min(batches * batchSize, Math.abs(amount));
    };
    let worked = this.count(first, Math.min(this.starts[0] - 1, last));
    const earlier = deliveredAfter(worked);
    const values = this.starts.map((periodStart, index) => {
      const before = deliveredAfter(worked);
      worked += this.count(Math.max(first, periodStart), Math.min((this.starts[index + 1] ?? Infinity) - 1, last));
      return deliveredAfter(worked) - before;
    });
    return { values, earlier, later: amount - deliveredAfter(worked) };
  }

  private count(first: number, last: number): number {
    if (last < first) return 0;
    if (this.usance === "30_360") return thirtyDayPosition(last + 1) - thirtyDayPosition(first);
    const week = WORKING_WEEKS[this.usance];
    let count = 0;
    for (let day = first; day <= last; day++) {
      if (weekdayIndex(day) < week && !this.holidays.some((isHoliday) => isHoliday(day))) count++;
    }
    return count;
  }
}

/** Where a day starts on a calendar whose months all have 30 days. */
function thirtyDayPosition(dayCount: number): number {
  const { year, month, day } = calendarDay(dayCount);
  return year * 360 + month * 30 + day - 1;
}
