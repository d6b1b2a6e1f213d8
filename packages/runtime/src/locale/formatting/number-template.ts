import { NO_LOCALE, type Locale } from "../locales.js";
import { formatNumber } from "../../values/numeral.js";
import { remember } from "./remember.js";
import { splitTemplate } from "./template.js";

type Part =
  | { readonly kind: "text" | "sign"; readonly text: string }
  /** `place` counts away from the decimal point, from 0. */
  | { readonly kind: "integer" | "fraction"; readonly text: string; readonly place: number }
  /** `place` is the number of digits to its right. */
  | { readonly kind: "group"; readonly text: string; readonly place: number }
  | { readonly kind: "point" | "number" };

interface NumberTemplate {
  readonly parts: readonly Part[];
  readonly integerPlaces: number;
  readonly decimals: number;
  readonly scale: number;
  readonly usual: UsualForm | undefined;
}

/** Text around something like `#,##0.00`, which can be written in a few steps rather than digit by digit. */
interface UsualForm {
  readonly before: string;
  readonly after: string;
  readonly isGrouped: boolean;
}

const SCALES = new Map([
  ["%", 100],
  ["‰", 1000],
  ["‱", 10_000],
]);
const EXACT_DIGITS = 15;

const isPlaceholder = (symbol: string | undefined): boolean => symbol === "#" || symbol === "0" || symbol === "?";

function usualForm(parts: readonly Part[]): UsualForm | undefined {
  const shape = parts.map((part) =>
    !("text" in part) ? part.kind : part.kind === "text" ? "t" : part.kind === "group" ? "," : part.text,
  );
  const [, before, group, after] = /^(t*)-(#,##)?0(?:point0+)?(t*)$/.exec(shape.join("")) ?? [];
  if (before === undefined) return undefined;
  const textOf = (some: readonly Part[]): string => some.map((part) => ("text" in part ? part.text : "")).join("");
  const isGrouped = group !== undefined;
  return {
    before: textOf(parts.slice(0, before.length)),
    after: textOf(parts.slice(parts.length - after.length)),
    isGrouped,
  };
}

const parse = remember((template): NumberTemplate => {
  const pieces = splitTemplate(template, /_[-()[\]]/);
  const symbols = pieces.map(({ text, isLiteral }) => (isLiteral ? "" : text));
  const first = symbols.findIndex(isPlaceholder);
  // A point away from the digits, as in "Fr. 0.00", is text.
  const point = symbols.findIndex(
    (symbol, at) => symbol === "." && (isPlaceholder(symbols[at - 1]) || isPlaceholder(symbols[at + 1])),
  );
  const integerPlaces = (point < 0 ? symbols : symbols.slice(0, point)).filter(isPlaceholder).length;
  const star = first < 0 ? symbols.lastIndexOf("*") : -1;
  let place = integerPlaces;
  let decimals = 0;
  let lastPlaceholder = "";
  const parts = symbols.map((symbol, at): Part => {
    if (at === point || at === star) return { kind: at === point ? "point" : "number" };
    if (isPlaceholder(symbol)) {
      lastPlaceholder = symbol;
      return place > 0
        ? { kind: "integer", text: symbol, place: --place }
        : { kind: "fraction", text: symbol, place: decimals++ };
    }
    if (symbol === "," && lastPlaceholder && place > 0) return { kind: "group", text: lastPlaceholder, place };
    return { kind: /^(_?[-()[\]]|\+)$/.test(symbol) ? "sign" : "text", text: pieces[at].text };
  });
  const numberStart = parts.findIndex(({ kind }) => kind !== "text");
  if (numberStart >= 0 && !parts.some(({ kind }) => kind === "sign")) {
    parts.splice(numberStart, 0, { kind: "sign", text: "-" });
  }
  const scale = symbols.map((symbol) => SCALES.get(symbol)).find(Boolean) ?? 1;
  return { parts, integerPlaces, decimals, scale, usual: usualForm(parts) };
});

/** The digits without their point, the last `decimals` of which follow it. Halves round up as they read: 1.005 to 1.01. */
function roundedDigits(size: number, decimals: number): string {
  const scaled = size * 10 ** decimals;
  if (scaled < 10 ** (EXACT_DIGITS - 1)) {
    const isNearHalf = Math.abs(scaled - Math.floor(scaled) - 0.5) < 0.05;
    const digits = `${Math.round(isNearHalf ? Number(scaled.toPrecision(EXACT_DIGITS)) : scaled)}`;
    return digits.length < decimals ? digits.padStart(decimals, "0") : digits;
  }
  const text = size < 1e21 ? size.toFixed(Math.min(decimals, 100)) : formatNumber(size);
  const [integer, fraction = ""] = text.split(".");
  return integer + fraction.padEnd(decimals, "0");
}

/** Separates the thousands in digits that have `offset` more digits to their right. India groups by two after three. */
function grouped(digits: string, offset: number, { thousandSeparator, country }: Locale): string {
  if (!thousandSeparator) return digits;
  let text = "";
  for (let index = 0; index < digits.length; index++) {
    const toTheRight = digits.length - 1 - index + offset;
    const endsGroup = toTheRight >= 3 && (country === "India" ? toTheRight % 2 === 1 : toTheRight % 3 === 0);
    text += endsGroup ? digits[index] + thousandSeparator : digits[index];
  }
  return text;
}

const filler = (symbol: string, placeholder: string): string =>
  symbol === "0" ? "0" : symbol === "?" ? placeholder : "";

function signText(symbol: string, isNegative: boolean, placeholder: string): string {
  if (symbol === "+") return isNegative ? "-" : "+";
  if (isNegative) return symbol.at(-1)!;
  return symbol.length > 1 ? placeholder : "";
}

function inThrees(digits: string, separator: string): string {
  let end = digits.length % 3 || 3;
  let text = digits.slice(0, end);
  for (; end < digits.length; end += 3) text += separator + digits.slice(end, end + 3);
  return text;
}

/** Writes a number by a template such as `#,##0.00` or `_(0.0%_)`. */
export function formatNumeral(value: number, template: string, locale: Locale = NO_LOCALE, placeholder = " "): string {
  const { usual, decimals, scale } = parse(template);
  const { thousandSeparator } = locale;
  const size = Math.abs(value) * scale;
  if (!usual || !(size < 1e15) || (thousandSeparator !== "" && (!usual.isGrouped || locale.country === "India")))
    return formatDigitByDigit(value, template, locale, placeholder);
  const digits = roundedDigits(size, decimals);
  const point = digits.length - decimals;
  const whole = point === 0 ? "0" : digits.slice(0, point);
  const number = point > 3 && thousandSeparator !== "" ? inThrees(whole, thousandSeparator) : whole;
  const fraction = decimals > 0 ? locale.decimalSeparator + digits.slice(point) : "";
  return usual.before + (value < 0 ? "-" : "") + number + fraction + usual.after;
}

/** Exported for the tests, which hold the shortcut to it. */
export function formatDigitByDigit(value: number, template: string, locale: Locale, placeholder: string): string {
  const { parts, integerPlaces, decimals, scale } = parse(template);
  const size = Math.abs(value) * scale;
  if (!Number.isFinite(size)) return formatNumber(value);
  const digits = roundedDigits(size, decimals);
  // The digits that count lie from `first` up to `point`, and from there up to `end`.
  const point = digits.length - decimals;
  let first = 0;
  let end = digits.length;
  while (first < point && digits[first] === "0") first++;
  while (end > point && digits[end - 1] === "0") end--;
  const overflow =
    point - first > integerPlaces ? grouped(digits.slice(first, point - integerPlaces), integerPlaces, locale) : "";

  let result = "";
  for (let at = 0; at < parts.length; at++) {
    const part = parts[at];
    switch (part.kind) {
      case "text":
        result += part.text;
        break;
      case "sign":
        result += signText(part.text, value < 0, placeholder);
        break;
      case "integer":
        if (part.place === integerPlaces - 1) result += overflow;
        result += point - part.place > first ? digits[point - part.place - 1] : filler(part.text, placeholder);
        break;
      case "group":
        if (point - first > part.place || part.text === "0") result += locale.thousandSeparator;
        else if (locale.thousandSeparator) result += filler(part.text, placeholder);
        break;
      case "point":
        result += (integerPlaces === 0 ? overflow : "") + locale.decimalSeparator;
        break;
      case "fraction":
        result += point + part.place < end ? digits[point + part.place] : filler(part.text, placeholder);
        break;
      case "number": {
        const [whole, rest] = formatNumber(size).split(".");
        result += grouped(whole, 0, locale) + (rest ? locale.decimalSeparator + rest : "");
      }
    }
  }
  return result;
}
