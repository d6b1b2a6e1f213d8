import {
  anyValue,
  boolean,
  inputType,
  oneOf,
  repeatedGroup,
  string,
  type Parameter,
  type Repetition,
} from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { didYouMean } from "../../../errors/nearest.js";
import { SIDES, THICKNESSES, type Border, type CellStyle } from "../../../formats/style/style.js";
import { EXCEL_COLUMNS, EXCEL_ROWS } from "../../../formats/xlsx/cell-address.js";
import type { Runtime } from "../../../run/runtime.js";
import { toText } from "../../../values/text.js";
import { isSet, isVoid, numberIn, type Value } from "../../../values/value.js";
import { toColor, toHex } from "../colors/palette.js";

/** The attributes that belong to rows, columns or the sheet rather than to cells. */
export interface Layout {
  columnWidth?: number;
  rowHeight?: number;
  hidden?: boolean;
  hiddenRow?: boolean;
  hiddenColumn?: boolean;
  filterRow?: number;
  frozenRows?: number;
  frozenColumns?: number;
  gridlines?: boolean;
}

export interface Formatting {
  readonly cell: CellStyle;
  readonly layout: Layout;
}

type AttributePairs = readonly (readonly [name: string, value: Value])[];
type ValueType<Converted> = (name: string) => Parameter<Converted>;
interface Setter {
  readonly type: ValueType<unknown>;
  set(formatting: Formatting, name: string, value: Value, rt: Runtime): void;
}

export const attributePairs = (minimum: number): Repetition<AttributePairs> =>
  repeatedGroup([string("attribute"), anyValue("value")], minimum);

export function between(low: number, high: number): ValueType<number> {
  return inputType(`a numeral from ${low} to ${high}`, (value) => {
    const number = numberIn(value)!;
    return number >= low && number <= high ? number : undefined;
  });
}

export function unknownAttribute(name: string, known: Iterable<string>): Error {
  return badCall(`There is no attribute '${name}'.`, didYouMean(name, known));
}

function mapped<From, To>(type: ValueType<From>, change: (from: From) => To): ValueType<To> {
  return (name) => ({
    ...type(name),
    fallback: undefined,
    convert: (value, rt) => change(type(name).convert(value, rt)),
  });
}

/** The manual says 'middle' across and 'center' down; either word does for both. */
function alignment<const Side extends string>(...sides: Side[]): ValueType<Side | "automatic" | "center"> {
  return mapped(
    (name) => oneOf(name, ["automatic", ...sides, "center", "middle"]),
    (word) => (word === "middle" ? "center" : word),
  );
}

const count = (limit: number): ValueType<number> => mapped(between(0, limit - 1), Math.round);
const hexColor = inputType("a color", (value, rt) => toHex(toColor(value, rt)));
const text = inputType("a string", (value) => (isVoid(value) || isSet(value) ? undefined : toText(value)));
const cellType = mapped(
  (name) => oneOf(name, ["default", "string", "numeral", "boolean", "text"]),
  (word) => (word === "text" ? "string" : word),
);

export const border = inputType<Border>(`a set of a thickness (${THICKNESSES.join(", ")}) and a color`, (value, rt) => {
  if (!isSet(value) || value.length !== 2) return undefined;
  const thickness = THICKNESSES.find((known) => known === toText(value[0]));
  return thickness && { thickness, color: toHex(toColor(value[1], rt)) };
});

function onCell<Key extends keyof CellStyle>(type: ValueType<CellStyle[Key]>, ...keys: Key[]): Setter {
  return {
    type,
    set: ({ cell }, name, value, rt) => keys.forEach((key) => (cell[key] = type(name).convert(value, rt))),
  };
}

function onLayout<Key extends keyof Layout>(type: ValueType<Layout[Key]>, key: Key): Setter {
  return { type, set: ({ layout }, name, value, rt) => (layout[key] = type(name).convert(value, rt)) };
}

export const SETTERS = new Map<string, Setter>([
  ["text color", onCell(hexColor, "textColor")],
  ["fill color", onCell(hexColor, "fillColor")],
  ...SIDES.map((side) => [`${side} border`, onCell(border, side)] as const),
  ["borders", onCell(border, ...SIDES)],
  ["underscore", onCell(boolean, "underscore")],
  ["boldface", onCell(boolean, "boldface")],
  ["italic", onCell(boolean, "italic")],
  ["wrap text", onCell(boolean, "wrap")],
  ["comment", onCell(text, "comment")],
  ["font name", onCell(string, "fontName")],
  ["font size", onCell(between(1, 409), "fontSize")],
  ["number format", onCell(text, "numberFormat")],
  ["type", onCell(cellType, "type")],
  ["horizontal align", onCell(alignment("left", "right"), "horizontal")],
  ["vertical align", onCell(alignment("top", "bottom"), "vertical")],
  ["column width", onLayout(between(1, 255), "columnWidth")],
  ["row height", onLayout(between(1, 409), "rowHeight")],
  ["autofilter", onLayout(count(EXCEL_ROWS), "filterRow")],
  ["freeze rows", onLayout(count(EXCEL_ROWS), "frozenRows")],
  ["freeze columns", onLayout(count(EXCEL_COLUMNS), "frozenColumns")],
  ["hidden", onLayout(boolean, "hidden")],
  ["hidden row", onLayout(boolean, "hiddenRow")],
  ["hidden column", onLayout(boolean, "hiddenColumn")],
  ["gridlines", onLayout(boolean, "gridlines")],
]);

/** Those that Excel lets a conditional format change. */
export const CONDITIONAL_ATTRIBUTES = ["text color", "fill color", "boldface", "italic", "underscore"];

export function readFormatting(rt: Runtime, pairs: AttributePairs): Formatting {
  const formatting = { cell: {}, layout: {} };
  for (const [name, value] of pairs) {
    const setter = SETTERS.get(name);
    if (!setter) throw unknownAttribute(name, SETTERS.keys());
    setter.set(formatting, name, value, rt);
  }
  return formatting;
}
