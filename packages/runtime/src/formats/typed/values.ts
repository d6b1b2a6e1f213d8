// Cells as typed values.

import { parseIsoDate, SECONDS_PER_DAY } from "../../values/date.js";
import type { TypedColumn } from "./column-types.js";

export type TypedValue = boolean | bigint | number | string | null;

const MOMENT = /^(?:(\d{4}-\d\d-\d\d)(?:[ T](?=\d)|$))?(?:(\d\d:\d\d:\d\d)(?:\.(\d{1,9}))?)?$/;

export const decimalsIn = (text: string): number => (text.includes(".") ? text.length - text.indexOf(".") - 1 : 0);

export const fitsInt64 = (digits: string): boolean =>
  digits.length < 19 || BigInt.asIntN(64, BigInt(digits)) === BigInt(digits);

export const dayOf = (text: string): number | undefined => (text.length === 10 ? parseIsoDate(text)?.day : undefined);

/** A date, a time of day or both, as seconds since 1970 and the digits after them. */
export function readMoment(text: string): { seconds: number; fraction: string } | undefined {
  const match = MOMENT.exec(text);
  if (!match) return undefined;
  const [, date, clock, fraction = ""] = match;
  const [day, seconds] = [date ? dayOf(date) : 0, clock ? parseIsoDate(clock)?.seconds : 0];
  return day === undefined || seconds === undefined
    ? undefined
    : { seconds: day * SECONDS_PER_DAY + seconds, fraction };
}

export const doubleOf = (text: string): number => Number(text.replace("inf", "Infinity"));

/** As Parquet and Arrow store it: a decimal without its point, a date as days, and a time in parts of a second. */
export function typedValue({ cells, kind, scale }: TypedColumn, row: number): TypedValue {
  const text = cells.text(row);
  if (text === "") return null;
  switch (kind) {
    case "text":
      return text;
    case "boolean":
      return /^[t1]/i.test(text);
    case "number":
      return doubleOf(text);
    case "date":
      return dayOf(text)!;
    case "integer":
    case "decimal": {
      if (scale === 0 && !text.includes(".")) return BigInt(text);
      const [whole, fraction = ""] = text.split(".");
      return BigInt(whole.replace(/^[-+]?$/, "$&0") + fraction.slice(0, scale).padEnd(scale, "0"));
    }
    default: {
      const { seconds, fraction } = readMoment(text)!;
      return BigInt(seconds) * 10n ** BigInt(scale) + BigInt(fraction.padEnd(scale, "0"));
    }
  }
}

export function typedValues(column: TypedColumn, firstRow: number, endRow: number): TypedValue[] {
  const values: TypedValue[] = [];
  for (let row = firstRow; row < endRow; row++) values.push(typedValue(column, row));
  return values;
}
