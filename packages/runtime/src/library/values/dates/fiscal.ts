import { quarterOf } from "../../../locale/days.js";
import { dateIn, dateOrString } from "../shared/calendar/parameters.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { inputType, optional, SEES_NOTHING, string } from "../../declare/parameters.js";
import { calendarDay } from "../../../values/date.js";
import { numberIn, type Value } from "../../../values/value.js";

function monthNumber(value: Value): number | undefined {
  const month = Math.round(numberIn(value) ?? NaN);
  return month >= 1 && month <= 12 ? month : undefined;
}

const lastMonth = inputType("a month from 1 to 12", monthNumber, SEES_NOTHING)("last month");

/** Received as the month, or 0 for a date without a day. */
const dateOrMonth = inputType(
  "a date, a string or a month from 1 to 12",
  (value, rt) => {
    const date = dateIn(value, rt);
    return !date ? monthNumber(value) : date.day === undefined ? 0 : calendarDay(date.day).month;
  },
  SEES_NOTHING,
);

const fiscalMonth = (month: number, last: number): number => ((month - last + 11) % 12) + 1;

function fiscalPeriod(name: string, period: string, ofMonth: (month: number) => number): Builtin {
  return builtin(
    {
      name,
      summary: `The ${period} within a fiscal year that ends with the given month.`,
      parameters: [dateOrMonth("date"), lastMonth],
      returns: "numeral",
      functionOnly: true,
      vectorised: 1,
    },
    (_rt, month, last) => (month === 0 ? 0 : ofMonth(fiscalMonth(month, last))),
  );
}

export const fm = fiscalPeriod("fm", "month", (month) => month);
export const fq = fiscalPeriod("fq", "quarter", quarterOf);

/** `#` is the quarter. `##` and `####` are the last year or, if there are two of them, the first and the last. */
function fillPattern(pattern: string, firstYear: number, lastYear: number, quarter: number): string {
  const isYear = (run: string): boolean => run.length === 2 || run.length === 4;
  const years = (pattern.match(/#+/g) ?? []).filter(isYear).length > 1 ? [firstYear, lastYear] : [lastYear];
  return pattern.replace(/#+/g, (run) => {
    if (run === "#") return `${quarter}`;
    return isYear(run) && years.length > 0 ? `${years.shift()}`.slice(-run.length) : run;
  });
}

export const fy = builtin(
  {
    name: "fy",
    summary: 'The fiscal year, named after the year it ends in, as a number or by a pattern such as "FY ####/##".',
    parameters: [dateOrString("date"), lastMonth, optional(string("pattern"))],
    returns: "any",
    functionOnly: true,
    vectorised: 1,
  },
  (_rt, { day }, last, pattern) => {
    if (day === undefined) return pattern === undefined ? 0 : "";
    const { year, month } = calendarDay(day);
    const lastYear = month > last ? year + 1 : year;
    if (pattern === undefined) return lastYear;
    return fillPattern(pattern, last === 12 ? lastYear : lastYear - 1, lastYear, quarterOf(fiscalMonth(month, last)));
  },
);
