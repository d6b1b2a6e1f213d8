import { convertAll, inputType } from "../../declare/parameters.js";
import { unknownColor } from "../../../errors/catalogue/files.js";
import type { Runtime } from "../../../run/runtime.js";
import type { Table } from "../../../tables/storage/table.js";
import { describeValue } from "../../../values/text.js";
import { isSet, numberIn, stringIn, type Value } from "../../../values/value.js";
import { STANDARD_COLORS } from "./standard-colors.js";

/** Red, green and blue, each from 0 to 255. */
export type Rgb = readonly number[];

const PALETTE = "global color table";
export const [NAME_COLUMN, CATEGORY_COLUMN, RED_COLUMN] = [0, 2, 3];

const channel = (level: number): number => Math.min(255, Math.max(0, Math.round(level) || 0));
const fromHex = (hex: string): Rgb => hex.match(/../g)!.map((pair) => parseInt(pair, 16));
export const toHex = (rgb: Rgb): string =>
  rgb.map((level) => level.toString(16).padStart(2, "0").toUpperCase()).join("");

export function addToPalette(palette: Table, name: string, origin: string, category: string, rgb: Rgb): void {
  palette.appendRow([name, origin, category, ...rgb, `#${toHex(rgb)}`]);
}

/** The table of named colours, made on first use. Scripts may read and change it. */
export function paletteOf(rt: Runtime): Table {
  const palette = rt.ensureTable(PALETTE);
  if (palette.length > 0) return palette;
  palette.appendRow(["Color Name", "Cat 1", "Cat 2", "Red", "Green", "Blue", "HTML Color"]);
  for (const [category, colors] of Object.entries(STANDARD_COLORS)) {
    for (const color of colors.split(",")) {
      const isPrimary = category === "saturated" && /(00|FF){3}$/.test(color);
      addToPalette(palette, color.slice(0, -7), "standard", isPrimary ? "primary" : category, fromHex(color.slice(-6)));
    }
  }
  return palette;
}

export const colorAt = (palette: Table, row: number): Rgb =>
  [0, 1, 2].map((offset) => channel(Number(palette.text(row, RED_COLUMN + offset))));

/** The row with this name, or -1. */
export function findColor(palette: Table, name: string): number {
  for (let row = 1; row < palette.length; row++) if (palette.text(row, NAME_COLUMN) === name) return row;
  return -1;
}

/** The colour, or what is wrong with the value. Levels outside 0 to 255 are corrected. */
export function readColor(rt: Runtime, value: Value): Rgb | string {
  const text = stringIn(value);
  if (text === undefined) {
    const levels = isSet(value) && value.length === 3 ? convertAll(value, numberIn) : undefined;
    return (
      levels?.map(channel) ?? `A color is a name, a #RRGGBB code or a set of 3 numerals, not ${describeValue(value)}`
    );
  }
  if (text[0] === "#")
    return /^#[\da-f]{6}$/i.test(text) ? fromHex(text.slice(1)) : `'${text}' needs 6 hexadecimal digits`;
  const palette = paletteOf(rt);
  const row = findColor(palette, text);
  return row < 0 ? `Specified color name '${text}' is unknown` : colorAt(palette, row);
}

export function toColor(value: Value, rt: Runtime): Rgb {
  const result = readColor(rt, value);
  if (typeof result !== "string") return result;
  const palette = paletteOf(rt);
  throw unknownColor(
    result,
    stringIn(value) ?? "",
    Array.from({ length: palette.length }, (_, row) => palette.text(row, NAME_COLUMN)),
  );
}

export const color = inputType("a color", toColor);

/** Moves each level towards `target`, until only one `factor`th of the distance is left. */
function towards(target: number, rgb: Rgb, factor: number): Rgb {
  return rgb.map((level) => channel(Math.ceil(target + (level - target) / factor - 1e-9)));
}

export const luminance = ([red, green, blue]: Rgb): number => 0.299 * red + 0.587 * green + 0.114 * blue;
export const darken = (rgb: Rgb, factor: number): Rgb => towards(0, rgb, factor);
export const lighten = (rgb: Rgb, factor: number): Rgb => towards(256, rgb, factor);
export const weaken = (rgb: Rgb, factor: number): Rgb => towards(luminance(rgb), rgb, factor);
