// Typed values as cells. Nothing is rounded: what a plain numeral cannot hold becomes its exact text.

import type { Column } from "../../tables/storage/column.js";
import { B4PDate, calendarDay, isValidDay, SECONDS_PER_DAY } from "../../values/date.js";
import { roundAsPrinted } from "../../values/numeral.js";
import { decodeUtf8 } from "../../values/utf8.js";
import { withoutExponent } from "../exponent.js";

/** A number here always prints as itself. */
export type Cell = string | number;

const MOST_PLAIN = 1e15;
const FLOAT_DIGITS = [6, 7, 8, 9];

export function setCell(column: Column, row: number, cell: Cell): void {
  if (typeof cell === "number") column.setNumber(row, cell);
  else column.setText(row, cell);
}

export const isPlainDouble = (value: number): boolean =>
  Math.abs(value) < MOST_PLAIN && roundAsPrinted(value) === value;

export function doubleCell(value: number): Cell {
  if (isPlainDouble(value)) return value + 0;
  if (!Number.isFinite(value)) return value > 0 ? "inf" : value < 0 ? "-inf" : "nan";
  const text = String(value);
  return text.includes("e") ? withoutExponent(text) : text;
}

/** With the fewest digits that give the same 32-bit number: 1.1 rather than 1.100000023841858. */
export function floatCell(value: number): Cell {
  // Up to six digits only one number fits, and prices are found without a string.
  const cents = Math.round(value * 100) / 100;
  if (Math.abs(value) < 1e4 && Math.fround(cents) === value) return cents + 0;
  for (const digits of FLOAT_DIGITS) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return doubleCell(short);
  }
  return doubleCell(value);
}

export function integerCell(value: bigint | number): Cell {
  const number = Number(value);
  return Math.abs(number) < MOST_PLAIN ? number : String(value);
}

/** It keeps its scale, as in 12.50. */
export function decimalCell(unscaled: bigint | number, scale: number): Cell {
  if (scale <= 0) return integerCell(scale === 0 ? unscaled : BigInt(unscaled) * 10n ** BigInt(-scale));
  const number = Number(unscaled);
  if (number % 10 !== 0 && scale <= 4 && Math.abs(number) < 1e14) return number / 10 ** scale;
  const digits = String(unscaled < 0 ? -unscaled : unscaled).padStart(scale + 1, "0");
  return `${unscaled < 0 ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

const pair = (number: number): string => String(number).padStart(2, "0");

export function dayCell(days: number): string {
  if (isValidDay(days)) return new B4PDate(days, undefined).toString();
  const { year, month, day } = calendarDay(days);
  return `${year}-${pair(month)}-${pair(day)}`;
}

/** Counted in units of which a second has 10 to the power of `digits`. The hours may pass 24. */
export function clockCell(units: bigint | number, digits: number): string {
  if (units < 0) return `-${clockCell(-units, digits)}`;
  const unit = 10n ** BigInt(digits);
  const [seconds, rest] = [Number(BigInt(units) / unit), BigInt(units) % unit];
  const fraction = rest === 0n ? "" : `.${String(rest).padStart(digits, "0").replace(/0+$/, "")}`;
  return `${pair(Math.floor(seconds / 3600))}:${pair(Math.floor(seconds / 60) % 60)}:${pair(seconds % 60)}${fraction}`;
}

/** Since 1970, in the units of `clockCell`. */
export function momentCell(units: bigint, digits: number): string {
  const perDay = BigInt(SECONDS_PER_DAY * 10 ** digits);
  const inDay = ((units % perDay) + perDay) % perDay;
  return `${dayCell(Number((units - inDay) / perDay))} ${clockCell(inDay, digits)}`;
}

export const hexText = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");

/** Older writers do not mark their texts as such. */
export function bytesCell(bytes: Uint8Array): string {
  const isBinary = bytes.some((byte) => byte < 9 || (byte > 13 && byte < 32));
  return (isBinary ? undefined : decodeUtf8(bytes)) ?? `0x${hexText(bytes)}`;
}

/** A number, or a text that is JSON already, within a nested value. */
export class Literal {
  constructor(private readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

/** JSON has no words for the numbers that are none, so these become strings. */
export const numberLiteral = (cell: Cell): Literal | string =>
  typeof cell === "string" && /n/.test(cell) ? cell : new Literal(String(cell));

export function jsonText(value: unknown): string {
  if (value === undefined || value === null) return "null";
  if (value instanceof Literal || typeof value === "bigint") return String(value);
  if (typeof value !== "object" || value instanceof Date) return JSON.stringify(value);
  if (value instanceof Uint8Array) return JSON.stringify(bytesCell(value));
  if (Symbol.iterator in value && !(value instanceof Map))
    return `[${Array.from(value as Iterable<unknown>, jsonText).join(",")}]`;
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  return `{${entries.map(([name, member]) => `${JSON.stringify(String(name))}:${jsonText(member)}`).join(",")}}`;
}
