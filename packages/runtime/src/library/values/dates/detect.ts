import { datesAmong } from "../shared/calendar/parameters.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, oneOf, optional, seeing, SEES_NOTHING } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { detectDate } from "../../../locale/formatting/parse-date.js";
import { B4PDate } from "../../../values/date.js";
import { stringIn } from "../../../values/value.js";

function detector(name: string, what: string, parts: "dateParts" | "timeParts", minimum: number): Builtin {
  return builtin(
    {
      name,
      summary: `Whether a date or string holds ${what}.`,
      parameters: [seeing(SEES_NOTHING, anyValue("value"))],
      returns: "boolean",
      functionOnly: true,
      vectorised: 1,
    },
    (rt, value) => {
      if (value instanceof B4PDate) return (parts === "dateParts" ? value.day : value.seconds) !== undefined;
      const text = stringIn(value);
      if (text === undefined) throw badArgument("value", "a date or a string", value);
      const found = detectDate(rt, text);
      return typeof found !== "string" && found[parts] >= minimum;
    },
  );
}

export const dateInside = detector("date inside", "at least part of a date", "dateParts", 1);
export const fullDateInside = detector("full date inside", "year, month and day", "dateParts", 3);
export const timeInside = detector("time inside", "at least hour and minute", "timeParts", 2);
export const fullTimeInside = detector("full time inside", "hour, minute and second", "timeParts", 3);

const KINDS = {
  any: () => true,
  all: () => true,
  date: (_hasDay, hasTime) => !hasTime,
  time: (hasDay) => !hasDay,
  "date time": (hasDay, hasTime) => hasDay && hasTime,
  "contains date": (hasDay) => hasDay,
  "contains time": (_hasDay, hasTime) => hasTime,
} satisfies Record<string, (hasDay: boolean, hasTime: boolean) => boolean>;

export const findDates = builtin(
  {
    name: "find dates",
    summary: "The dates and times anywhere in a nested set; strings count only in the form YYYY-MM-DD hh:mm:ss.",
    parameters: [
      seeing(SEES_NOTHING, anyValue("values")),
      optional(oneOf("option", Object.keys(KINDS) as (keyof typeof KINDS)[]), "any"),
    ],
    returns: "set",
    functionOnly: true,
  },
  (_rt, values, kind) =>
    datesAmong(values).filter(({ day, seconds }) => KINDS[kind](day !== undefined, seconds !== undefined)),
);
