// Typed formats need one type for each column. It is the one that the script named, or else the narrowest that holds
// every cell without a change of value.

import { mistypedCell } from "../../errors/catalogue/exchange.js";
import { unsavable } from "../../errors/catalogue/files.js";
import type { Runtime } from "../../run/runtime.js";
import type { Column } from "../../tables/storage/column.js";
import type { Table } from "../../tables/storage/table.js";
import { withoutExponent } from "../exponent.js";
import { decimalsIn, dayOf, fitsInt64, readMoment } from "./values.js";

/** In the order in which they are tried. */
export const KINDS = ["boolean", "integer", "number", "decimal", "date", "time", "timestamp", "text"] as const;
export type Kind = (typeof KINDS)[number];
export const MOST_DECIMAL_DIGITS = 38;

export interface NamedType {
  readonly kind: Kind;
  /** The digits after the point. */
  readonly scale?: number;
}

export interface TypedColumn {
  readonly name: string;
  readonly cells: Column;
  readonly kind: Kind;
  /** The digits after the point of a decimal, or of the seconds of a time. */
  readonly scale: number;
  /** All the digits of a decimal. */
  readonly precision: number;
  /** The script has named the type. */
  readonly isNamed?: boolean;
}

const noTypes = (): Map<string, Map<string, NamedType>> => new Map();

/** By the table's name and the header, so that a table which is loaded again keeps them. */
export const namedTypes = (rt: Runtime): Map<string, Map<string, NamedType>> => rt.state(noTypes);

/** 007 and +1 are codes, not numbers. */
const PLAIN_NUMBER = /^(?!-0$)-?(0|[1-9]\d*)(\.\d+)?$/;
const ANY_NUMBER = /^[-+]?(\d+\.?\d*|\.\d+)$/;
const SPECIAL_NUMBER = /^(nan|-?inf)$/;
/** Nanoseconds since 1970 reach no further than this in 64 bits. */
const MOST_NANOSECOND_DAYS = 106_750;

const survivesDouble = (text: string): boolean =>
  text.length <= 15 ||
  withoutExponent(String(Number(text))) === (text.includes(".") ? text.replace(/\.?0+$/, "") : text);

const wholeDigits = (text: string): number => /^[-+]?0*(\d*)/.exec(text)![1].length;

/** What a cell must look like for its column to be given a type unasked. */
const SUGGESTS: Record<Kind, (text: string) => boolean> = {
  boolean: (text) => text === "true" || text === "false",
  integer: (text) => PLAIN_NUMBER.test(text) && !text.includes(".") && fitsInt64(text),
  number: (text) => (PLAIN_NUMBER.test(text) ? survivesDouble(text) : SPECIAL_NUMBER.test(text)),
  decimal: (text) => PLAIN_NUMBER.test(text),
  date: (text) => dayOf(text) !== undefined,
  time: (text) => text[2] === ":" && readMoment(text) !== undefined,
  timestamp: (text) => text[4] === "-" && text[10] !== "T" && readMoment(text) !== undefined,
  text: () => true,
};

const ADMITS: Record<Kind, (text: string) => boolean> = {
  ...SUGGESTS,
  boolean: (text) => /^(true|false|0|1)$/i.test(text),
  integer: (text) => /^[-+]?\d+(\.0*)?$/.test(text) && fitsInt64(text.split(".")[0]),
  number: (text) =>
    SPECIAL_NUMBER.test(text) || (ANY_NUMBER.test(text.replace(/e[-+]?\d+$/i, "")) && Number.isFinite(Number(text))),
  decimal: (text) => ANY_NUMBER.test(text),
  timestamp: (text) => text[4] === "-" && readMoment(text) !== undefined,
};

/** The first row with a text that fails the test, or 0. */
function misfit(cells: Column, length: number, fits: (text: string) => boolean): number {
  let last = "";
  for (let row = 1; row < length; row++) {
    const text = cells.text(row);
    if (text === "" || text === last) continue;
    if (!fits(text)) return row;
    last = text;
  }
  return 0;
}

/** Amounts such as 12.50 and 3.75 have a fixed scale, which a floating-point number would lose. */
function hasFixedScale(cells: Column, length: number): boolean {
  let scale: number | undefined;
  let hasZero = false;
  const isFixed = misfit(cells, length, (text) => {
    hasZero ||= text.endsWith("0");
    return decimalsIn(text) === (scale ??= decimalsIn(text)) && scale > 0;
  });
  return isFixed === 0 && hasZero;
}

/** Gives the first row that does not fit, if there is one. */
function measured(
  name: string,
  cells: Column,
  length: number,
  { kind, scale: fixed }: NamedType,
): TypedColumn | number {
  let [scale, whole, farthest] = [fixed ?? 0, 0, 0];
  const isClock = kind === "time" || kind === "timestamp";
  const fits = (text: string): boolean => {
    if (fixed === undefined) scale = Math.max(scale, decimalsIn(text));
    if (isClock) {
      farthest = Math.max(farthest, Math.abs(dayOf(text.slice(0, 10)) ?? 0));
      return scale <= 6 || farthest <= MOST_NANOSECOND_DAYS;
    }
    whole = Math.max(whole, wholeDigits(text));
    return whole + scale <= MOST_DECIMAL_DIGITS && decimalsIn(text.replace(/0+$/, "")) <= scale;
  };
  const row = isClock || kind === "decimal" ? misfit(cells, length, fits) : 0;
  // Round sizes keep the types of a daily export the same from day to day.
  const precision = whole + scale <= 18 ? 18 : MOST_DECIMAL_DIGITS;
  return row || { name, cells, kind, precision, scale: isClock ? (scale > 6 ? 9 : 6) : scale };
}

function inferred(name: string, cells: Column, length: number): TypedColumn {
  const isBlank = misfit(cells, length, () => false) === 0;
  for (const kind of isBlank ? [] : KINDS) {
    if (kind === "text" || misfit(cells, length, SUGGESTS[kind]) > 0) continue;
    const asDecimal =
      kind === "number" && hasFixedScale(cells, length) && measured(name, cells, length, { kind: "decimal" });
    const typed = typeof asDecimal === "object" ? asDecimal : measured(name, cells, length, { kind });
    if (typeof typed !== "number") return typed;
  }
  return { name, cells, kind: "text", scale: 0, precision: 0 };
}

/** Refuses a table whose headers cannot name its columns. */
export function typedColumns(rt: Runtime, path: string, table: Table): TypedColumn[] {
  const { length } = table;
  const seen = new Set<string>();
  return table.columns.map((cells, index) => {
    const name = cells.text(0);
    if (name === "" || seen.has(name)) {
      const problem =
        name === "" ? `column ${index} of '${table.name}' has no header` : `'${table.name}' has two columns '${name}'`;
      throw unsavable(path, problem, "Use 'table correct headers' first.");
    }
    seen.add(name);
    const named = namedTypes(rt).get(table.name)?.get(name);
    if (!named) return inferred(name, cells, length);
    const typed = misfit(cells, length, ADMITS[named.kind]) || measured(name, cells, length, named);
    if (typeof typed !== "number") return { ...typed, isNamed: true };
    throw mistypedCell(
      table.name,
      name,
      typed,
      cells.text(typed),
      named.kind + (named.scale === undefined ? "" : ` ${named.scale}`),
    );
  });
}
