import { MAX_NESTING } from "../../limits.js";
import { B4PDate, BLANK_DATE, parseIsoDate } from "../../values/date.js";
import { formatNumber, Numeral } from "../../values/numeral.js";
import { toText } from "../../values/text.js";
import { Soft, type Value } from "../../values/value.js";
import { withoutExponent } from "../exponent.js";
import type { JsonScalar } from "./parse.js";

const BLANK_DATE_TEXT = "0000-00-00";
export const PLAIN_JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/;

function bareElement(word: string): Value {
  if (/^-?(\d+\.?\d*|\.\d+)$/.test(word)) return new Numeral(Number(word), word);
  return word === "true" || word === "false" ? word === "true" : word === toText(null) ? null : new Soft(word);
}

/** Reads a set as it prints. Undefined for other text in braces, such as embedded JSON. */
function parseSet(text: string): Value | undefined {
  // Printing does not escape apostrophes, so a string ends only at one that a comma or brace follows.
  const tokens = /\s*(?:([{},])|'(.*?)'(?=\s*[,}])|([^{},'":]*[^{},'":\s]))/sy;
  const open: Value[][] = [[]];
  let previous = ",";
  while (tokens.lastIndex < text.length) {
    const [token, symbol, quoted, word] = tokens.exec(text) ?? [];
    const needsValue = symbol === "," || (symbol === "}" && previous !== "{");
    const followsValue = previous !== "," && previous !== "{";
    if (!token || needsValue !== followsValue || (open.length === 1 && symbol !== "{")) return undefined;
    if (symbol === "{") open.push([]);
    else if (symbol === "}") open.at(-2)!.push(open.pop()!);
    else if (!symbol) open.at(-1)!.push(word ? bareElement(word) : (parseIsoDate(quoted) ?? new Soft(quoted)));
    if (open.length > MAX_NESTING) return undefined;
    previous = symbol ?? "";
  }
  return open.length === 1 ? open[0][0] : undefined;
}

/** Strings that spell a date or a set become one. */
export function fromJson(scalar: JsonScalar): Value {
  if (scalar instanceof Numeral) return new Numeral(scalar.value, withoutExponent(scalar.text));
  if (typeof scalar !== "string") return scalar;
  if (scalar === BLANK_DATE_TEXT) return BLANK_DATE;
  return (scalar.startsWith("{") && scalar.endsWith("}") ? parseSet(scalar) : parseIsoDate(scalar)) ?? scalar;
}

export function toJson(value: Value): string {
  if (value === null || typeof value === "boolean") return String(value);
  if (value instanceof Numeral) return PLAIN_JSON_NUMBER.test(value.text) ? value.text : toJson(value.value);
  if (typeof value !== "number") {
    return JSON.stringify(toText(value) || (value instanceof B4PDate ? BLANK_DATE_TEXT : ""));
  }
  if (!Number.isFinite(value)) return "null";
  // Printing keeps ten decimals, which would leave little or nothing of a small number.
  return Math.abs(value) < 1e-4 ? withoutExponent(String(Number(value.toPrecision(15)))) : formatNumber(value);
}
