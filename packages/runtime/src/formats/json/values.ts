import { parseList } from "../../locale/formatting/parse-value.js";
import { B4PDate, BLANK_DATE, parseIsoDate } from "../../values/date.js";
import { formatNumber, Numeral } from "../../values/numeral.js";
import { toText } from "../../values/text.js";
import { isSet, isVoid, Soft, stringIn, type Value } from "../../values/value.js";
import { withoutExponent } from "../exponent.js";
import type { JsonScalar } from "./parse.js";

const BLANK_DATE_TEXT = "0000-00-00";
export const PLAIN_JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

const mapStrings = (value: Value, change: (text: string) => Value): Value =>
  isSet(value)
    ? value.map((element) => mapStrings(element, change))
    : stringIn(value) === undefined
      ? value
      : change(stringIn(value)!);

/** Undefined for other text in braces, such as embedded JSON. */
function parseSet(text: string): Value | undefined {
  const list = /"\s*:/.test(text) ? undefined : parseList(text);
  return list?.length === 1 ? mapStrings(list[0], (element) => new Soft(element)) : undefined;
}

/** Strings that spell a date or a set become one. */
export function fromJson(scalar: JsonScalar): Value {
  if (scalar instanceof Numeral) return new Numeral(scalar.value, withoutExponent(scalar.text));
  if (typeof scalar !== "string") return scalar;
  if (scalar === BLANK_DATE_TEXT) return BLANK_DATE;
  return (scalar.startsWith("{") && scalar.endsWith("}") ? parseSet(scalar) : parseIsoDate(scalar)) ?? scalar;
}

export function toJson(value: Value): string {
  if (isVoid(value)) return "null";
  if (typeof value === "boolean") return String(value);
  if (value instanceof Numeral) return PLAIN_JSON_NUMBER.test(value.text) ? value.text : toJson(value.value);
  if (isSet(value)) return JSON.stringify(toText(mapStrings(value, (text) => text.replaceAll("'", "&#39;"))));
  if (typeof value !== "number") {
    return JSON.stringify(toText(value) || (value instanceof B4PDate ? BLANK_DATE_TEXT : ""));
  }
  if (!Number.isFinite(value)) return "null";
  // Printing keeps ten decimals, which would leave little or nothing of a small number.
  return Math.abs(value) < 1e-4 ? withoutExponent(String(Number(value.toPrecision(15)))) : formatNumber(value);
}
