import {
  holidayDates,
  intervalParameter,
  Timeline,
  totalParameter,
  usanceParameter,
  type Work,
} from "../shared/calendar/distribute.js";
import { calendarDate, dateIn } from "../shared/calendar/parameters.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { inputType, numeral, optional, output, SEES_NOTHING } from "../../declare/parameters.js";
import { B4PDate } from "../../../values/date.js";
import { numberIn } from "../../../values/value.js";

const endOrCapacity = inputType<Work["end"]>(
  "a date or a capacity per day",
  (value, rt) => {
    const capacity = numberIn(value);
    const day = dateIn(value, rt)?.day;
    return capacity !== undefined ? { capacity } : day === undefined ? undefined : { day };
  },
  SEES_NOTHING,
);

function distributor(name: string, summary: string, inAdvance: boolean): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [
        totalParameter("total"),
        numeral("batch size"),
        calendarDate("start"),
        endOrCapacity("end or capacity"),
        intervalParameter,
        usanceParameter,
        calendarDate("output start"),
        calendarDate("output end"),
        output("dates"),
        output("values"),
        optional(output("earlier")),
        optional(output("later")),
        optional(holidayDates("bank holidays"), []),
        optional(holidayDates("school holidays"), []),
      ],
      returns: "boolean",
    },
    (_rt, total, batchSize, start, end, interval, usance, first, last, dates, values, earlier, later, ...holidays) => {
      const timeline = new Timeline(interval, usance, first, last, ...holidays);
      const result = timeline.distribute({ total, batchSize, start, end, inAdvance });
      dates.set(timeline.starts.map((day) => new B4PDate(day, undefined)));
      values.set(result?.values ?? timeline.starts.map(() => 0));
      earlier?.set(result?.earlier ?? 0);
      later?.set(result?.later ?? 0);
      return result !== undefined && (!!earlier || result.earlier === 0) && (!!later || result.later === 0);
    },
  );
}

export const distribute = distributor(
  "distribute",
  "Spreads a total over the working days of a timeline; batches count when finished.",
  false,
);
export const distributeAdvance = distributor(
  "distribute advance",
  "Like distribute, but batches count when begun.",
  true,
);
