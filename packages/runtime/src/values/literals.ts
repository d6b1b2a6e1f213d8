import { formatNumber, Numeral } from "./numeral.js";
import { isSet, Soft, type Value } from "./value.js";

export const soft = (text: string): Soft => new Soft(text);

/** A numeral as it was written. */
export const written = (text: string): Numeral => new Numeral(Number(text), text);

/** Cells are read unboxed. This restores their text where `subtype` or `see` could tell. */
export function withText(value: Value): Value {
  if (isSet(value)) return value.map(withText);
  return typeof value === "number" ? new Numeral(value, formatNumber(value)) : value;
}
