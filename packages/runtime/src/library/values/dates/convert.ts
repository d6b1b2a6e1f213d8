import { dayOfSerial } from "../../../locale/days.js";
import { dateIn } from "../shared/calendar/parameters.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, integer, optional, seeing, SEES_NOTHING, type Parameter } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { invalidDate } from "../../../errors/catalogue/values.js";
import { buildDate } from "../../../locale/formatting/parse-date.js";
import type { Runtime } from "../../../run/runtime.js";
import { B4PDate, SECONDS_PER_DAY } from "../../../values/date.js";
import { numberIn, type Value } from "../../../values/value.js";

const FIRST_NUMERIC_DATE = 19_000_101;
const NO_PARTS: readonly number[] = [];
const LAST_SERIAL = 2_958_465;

function fromParts(calendar: readonly number[], clock: readonly number[]): B4PDate {
  const date = buildDate(calendar, clock);
  if (typeof date === "string") throw invalidDate(`${calendar.join("-")} ${clock.join(":")}`.trim(), date);
  return date;
}

/** A number is a fraction of a day, Excel's serial date, or YYYYMMDD. */
function fromNumber(number: number): B4PDate {
  if (number >= FIRST_NUMERIC_DATE) {
    return fromParts([Math.floor(number / 10_000), Math.floor(number / 100) % 100, Math.floor(number) % 100], []);
  }
  const seconds = Math.round(number * SECONDS_PER_DAY);
  const serial = Math.floor(seconds / SECONDS_PER_DAY);
  if (!(number >= 0 && serial <= LAST_SERIAL)) {
    throw badArgument("value", "a fraction of a day, a serial date or a number YYYYMMDD", number);
  }
  return new B4PDate(number < 1 ? undefined : dayOfSerial(serial), seconds % SECONDS_PER_DAY);
}

function fromValue(rt: Runtime, value: Value): B4PDate {
  const number = numberIn(value);
  const date = number === undefined ? dateIn(value, rt) : fromNumber(number);
  if (!date) throw badArgument("value", "a date, a string or a numeral", value);
  return date;
}

function firstPart(value: Value): number {
  const number = numberIn(value);
  if (number === undefined) throw badArgument("value", "a numeral when more parameters follow", value);
  return Math.round(number);
}

function readDate(rt: Runtime, value: Value, rest: readonly number[]): B4PDate {
  return rest.length === 0 ? fromValue(rt, value) : fromParts([firstPart(value), ...rest.slice(0, 2)], rest.slice(2));
}

function readTime(rt: Runtime, value: Value, rest: readonly number[]): B4PDate {
  const number = numberIn(value) ?? NaN;
  const isHour = rest.length === 0 ? Number.isInteger(number) && number < 24 : rest.length <= 2;
  return isHour ? fromParts([], [firstPart(value), ...rest]) : readDate(rt, value, rest);
}

const DATE_PARTS = ["month", "day", "hour", "minute", "second"];
const TIME_PARTS = ["minute or month", "second or day", "hour", "minute", "second"];

function converter(name: string, summary: string, keep: (date: B4PDate) => B4PDate): Builtin {
  const [parts, read] = name.includes("date") ? [DATE_PARTS, readDate] : [TIME_PARTS, readTime];
  const parameters: [Parameter<Value>, ...Parameter<number | undefined>[]] = [
    seeing(SEES_NOTHING, anyValue("value")),
    ...parts.map((part) => optional(integer(part))),
  ];
  return builtin(
    { name, summary, parameters, returns: "date", functionOnly: true, vectorised: 1 },
    (rt, value, second, third, ...rest) => {
      if (second === undefined) return keep(read(rt, value, NO_PARTS));
      const isDay = read === readDate && third !== undefined && rest[0] === undefined;
      if (isDay) return keep(fromParts([firstPart(value), second, third], NO_PARTS));
      return keep(
        read(
          rt,
          value,
          [second, third, ...rest].filter((part) => part !== undefined),
        ),
      );
    },
  );
}

export const date = converter(
  "date",
  "The date and time in a text, a serial number, or year, month, day and so on.",
  (value) => value,
);
export const pureDate = converter(
  "pure date",
  "Like date, without the time.",
  ({ day }) => new B4PDate(day, undefined),
);
export const dateTime = converter("date time", "Like date; a date without a time gets midnight.", (value) =>
  value.day === undefined ? value : new B4PDate(value.day, value.seconds ?? 0),
);
export const time = converter(
  "time",
  "The time in a text, a serial number, or hour, minute and second; blank if there is none.",
  ({ seconds }) => new B4PDate(undefined, seconds),
);
export const pureTime = converter(
  "pure time",
  "Like time, but midnight if there is none.",
  ({ seconds }) => new B4PDate(undefined, seconds ?? 0),
);
