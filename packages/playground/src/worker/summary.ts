import type { Column } from "@b4pjs/runtime/tables/storage/column.js";
import type { Summary } from "../protocol.js";

const MOST_DISTINCT = 10_000;
const BARS = 10;
const DATE = /^\d{4}-\d\d-\d\d( \d\d:\d\d(:\d\d)?)?$/;

function histogram(values: Float64Array, show: (value: number) => string): Pick<Summary, "range" | "bars"> {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  if (low === high) return { range: show(low), bars: [{ label: show(low), count: values.length }] };
  const width = high / BARS - low / BARS;
  const counts = new Uint32Array(BARS);
  for (const value of values) counts[Math.min(BARS - 1, Math.floor((value - low) / width))]++;
  const bars = Array.from(counts, (count, at) => ({
    label: `${show(low + at * width)} to ${show(low + (at + 1) * width)}`,
    count,
  }));
  return { range: `${show(low)} to ${show(high)}`, bars };
}

/** `length` counts the header row. Numbers and dates get a histogram, and texts the counts of the commonest. */
export function summarize(column: Column, length: number): Summary {
  const counts = new Map<string | number, number>();
  const values = new Float64Array(length);
  let [blanks, numbers, dates, hasMore] = [0, 0, 0, false];
  for (let row = 1; row < length; row++) {
    if (column.isBlank(row)) {
      blanks++;
      continue;
    }
    const number = column.number(row);
    const key = Number.isNaN(column.exactNumber(row)) ? column.text(row) : number;
    if (!Number.isNaN(number)) values[dates + numbers++] = number;
    else if (typeof key === "string" && DATE.test(key)) {
      const time = Date.parse(key.slice(0, 10));
      if (!Number.isNaN(time)) values[numbers + dates++] = time;
    }
    const count = counts.get(key) ?? 0;
    if (count > 0 || counts.size < MOST_DISTINCT) counts.set(key, count + 1);
    else hasMore = true;
  }
  const filled = Math.max(0, length - 1 - blanks);
  const common = { blanks, distinct: counts.size, hasMore };
  if (filled === 0) return { ...common, kind: "empty", bars: [] };
  const measured = values.subarray(0, filled);
  if (numbers === filled)
    return { ...common, kind: "number", ...histogram(measured, (value) => String(Number(value.toPrecision(9)))) };
  if (dates === filled)
    return { ...common, kind: "date", ...histogram(measured, (time) => new Date(time).toISOString().slice(0, 10)) };
  const commonest = [...counts].sort(([, one], [, other]) => other - one).slice(0, BARS);
  const bars = commonest.map(([key, count]) => ({ label: String(key).slice(0, 80), count }));
  return { ...common, kind: numbers + dates > 0 ? "mixed" : "text", bars };
}
