import { B4PDate, calendarDay, SECONDS_PER_DAY } from "../../values/date.js";
import { numberIn, stringIn, type Value } from "../../values/value.js";

const WHOLE_NUMBER = /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i;
/** Digits with what may separate them, then an exponent. */
const WRITTEN_NUMBER = /^([\d\s.,'’`´_·]*\d)(?:\s*e\s*([-+]?)\s*(\d[\d ]*))?/i;
const SEPARATORS = "' .,’`´_";
/** Signs, exponents, and what else `WRITTEN_NUMBER` takes between digits. */
const DOUBTFUL = /[-−–(·]|[^\S ]|\d *[eE] *[+\d]/;
const EXACT_LENGTH = 15;
/** A minus sign, but not a hyphen inside a word or between numbers. */
const MINUS_BEFORE = /(?<!\p{L})[-−–]|[-−–](?!\p{L})/u;
const MINUS_AFTER = /^[^\d]*?[-−–](?!\s*\d|\p{Ll})/u;

/** The number that a text starts with, or 0. */
export function leadingNumber(text: string): number {
  const number = parseFloat(text);
  // It would read the word Infinity too.
  return Number.isFinite(number) || (!Number.isNaN(number) && /^\s*[-+]?[\d.]/.test(text)) ? number : 0;
}

/** The number that is all of a text, exponent allowed. */
export const exactNumber = (text: string): number | undefined => (WHOLE_NUMBER.test(text) ? Number(text) : undefined);

/** What `num` makes of any value but a set. A date becomes YYYYMMDD plus the fraction of the day. */
export function toNumber(value: Value): number {
  if (!(value instanceof B4PDate))
    return numberIn(value) ?? (value === true ? 1 : leadingNumber(stringIn(value) ?? ""));
  const fraction = (value.seconds ?? 0) / SECONDS_PER_DAY;
  if (value.day === undefined) return fraction;
  const { year, month, day } = calendarDay(value.day);
  return year * 10_000 + month * 100 + day + fraction;
}

interface FoundNumber {
  readonly value: number;
  /** The text around it, where its units are. */
  readonly rest: string;
}

/** What `findNumber` finds, where the text has no sign or exponent and the number is short. Otherwise undefined. */
function findPlainNumber(
  text: string,
  start: number,
  decimalSymbol: string,
  wantsRest: boolean,
): FoundNumber | undefined {
  const decimal = decimalSymbol.charCodeAt(0);
  if (decimalSymbol.length > 1 || text.charCodeAt(start - 1) === decimal || DOUBTFUL.test(text)) return undefined;
  let digits = 0;
  let scale = 1;
  let end = start;
  let isFraction = false;
  for (let at = start; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 48 && unit <= 57) {
      digits = digits * 10 + (unit - 48);
      if (isFraction) scale *= 10;
      end = at + 1;
    } else if (unit === decimal) isFraction = true;
    else if (!SEPARATORS.includes(text[at])) break;
  }
  if (end - start > EXACT_LENGTH) return undefined;
  if (!wantsRest) return { value: digits / scale, rest: "" };
  return {
    value: digits / scale,
    rest: `${text.slice(0, start)} ${end < text.length ? text.slice(end).replaceAll(decimalSymbol, "·") : ""}`,
  };
}

/** The first number in commercial text such as `(EUR 1'250.00)`; undefined if there is no digit. */
export function findNumber(text: string, decimalSymbol: string, wantsRest = true): FoundNumber | undefined {
  const firstDigit = text.search(/\d/);
  if (firstDigit < 0) return undefined;
  return findPlainNumber(text, firstDigit, decimalSymbol, wantsRest) ?? findAnyNumber(text, firstDigit, decimalSymbol);
}

/** Exported for the tests, which hold the shortcut to it. */
export function findAnyNumber(text: string, firstDigit: number, decimalSymbol: string): FoundNumber {
  const before = text.slice(0, firstDigit);
  // The point of "Fr.50" ends an abbreviation.
  const startsAtPoint = before.endsWith(decimalSymbol) && !/\p{L}.$/u.test(before.slice(-3));
  const body = text.slice(firstDigit).replaceAll(decimalSymbol, "·");
  const [written, mantissa, exponentSign = "", exponent = "0"] = WRITTEN_NUMBER.exec(body)!;
  const after = body.slice(written.length);
  const [integer, ...fraction] = ((startsAtPoint ? "0·" : "") + mantissa).replace(/[^\d·]/g, "").split("·");
  const size = Number(`${integer}.${fraction.join("")}e${exponentSign}${exponent.replaceAll(" ", "")}`);
  const isBracketed = before.lastIndexOf("(") > before.lastIndexOf(")") && after.includes(")");
  const isNegative = isBracketed || MINUS_BEFORE.test(before) || MINUS_AFTER.test(after);
  return { value: isNegative ? 0 - size : size, rest: `${before} ${after}` };
}
