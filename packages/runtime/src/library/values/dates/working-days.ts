import { weekdayIndex } from "../../../locale/days.js";
import { dateOrString, datesAmong } from "../shared/calendar/parameters.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { convertAll, inputType, oneOf, optional, SEES_NOTHING } from "../../declare/parameters.js";
import { isSet, numberIn } from "../../../values/value.js";

/** What a day counts for, given the share of it that is worked and the share that is a holiday. */
type Count = (worked: number, holiday: number) => number;

const weekPattern = inputType(
  "a set of seven numerals from 0 to 1",
  (value) => {
    const shares = isSet(value) && value.length === 7 ? convertAll(value, numberIn) : undefined;
    return shares?.every((share) => share >= 0 && share <= 1) ? shares : undefined;
  },
  SEES_NOTHING,
);

const days = inputType("any value", (value) => datesAmong(value).flatMap(({ day }) => day ?? []), SEES_NOTHING);

function dayCounter(name: string, what: string, count: Count): Builtin {
  return builtin(
    {
      name,
      summary: `Counts the ${what} from one date to another, both included.`,
      parameters: [
        dateOrString("start"),
        dateOrString("finish"),
        optional(weekPattern("week pattern"), [1, 1, 1, 1, 1, 0, 0]),
        optional(days("full-day holidays"), []),
        optional(days("half-day holidays"), []),
        optional(oneOf("option", ["full", "partial"]), "full"),
      ],
      returns: "numeral",
      functionOnly: true,
      vectorised: 2,
    },
    (_rt, { day: first }, { day: last }, pattern, fullDays, halfDays, option) => {
      if (first === undefined || last === undefined) return 0;
      const worked = (day: number): number => (option === "full" ? Math.ceil : Number)(pattern[weekdayIndex(day)]);
      let total = 0;
      for (let day = first; day <= last && day < first + 7; day++) {
        total += count(worked(day), 0) * (Math.floor((last - day) / 7) + 1);
      }
      const holidayShares = new Map(halfDays.map((day) => [day, 0.5]));
      for (const day of fullDays) holidayShares.set(day, 1);
      for (const [day, share] of holidayShares) {
        if (day >= first && day <= last) total += count(worked(day), share) - count(worked(day), 0);
      }
      return total;
    },
  );
}

export const workingDays = dayCounter("working days", "working days, less holidays,", (worked, off) =>
  Math.max(0, worked - off),
);
export const weekendDays = dayCounter("weekend days", "days that the week pattern leaves free", (worked) => 1 - worked);
export const holidays = dayCounter("holidays", "holidays", (_worked, off) => off);
export const workingDayHolidays = dayCounter("working day holidays", "holidays on working days", Math.min);
export const weekendHolidays = dayCounter("weekend holidays", "holidays on free days", (worked, off) =>
  worked ? 0 : off,
);
