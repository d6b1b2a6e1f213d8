import { inputType, SEES_NOTHING } from "../../../declare/parameters.js";
import { parseDate } from "../../../../locale/formatting/parse-date.js";
import { isBlankDate } from "../../../../operators/dates.js";
import type { Runtime } from "../../../../run/runtime.js";
import { B4PDate, parseIsoDate } from "../../../../values/date.js";
import { isSet, stringIn, type Value } from "../../../../values/value.js";

/** A date as it is, or the date in a string; undefined for other types. */
export function dateIn(value: Value, rt: Runtime): B4PDate | undefined {
  if (value instanceof B4PDate) return value;
  const text = stringIn(value);
  return text === undefined ? undefined : parseDate(rt, text);
}

export const dateOrString = inputType("a date or a string", dateIn, SEES_NOTHING);

/** Received as a day number. Blank dates and times alone do not fit. */
export const calendarDate = inputType("a date with a day", (value, rt) => dateIn(value, rt)?.day, SEES_NOTHING);

/** The dates at any depth of a value, with the strings that are written exactly as dates print. None is blank. */
export function datesAmong(value: Value): B4PDate[] {
  if (isSet(value)) return value.flatMap(datesAmong);
  const date = value instanceof B4PDate ? value : parseIsoDate(stringIn(value) ?? "");
  return date && !isBlankDate(date) ? [date] : [];
}
