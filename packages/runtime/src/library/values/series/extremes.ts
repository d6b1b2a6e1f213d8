import { SEES_NOTHING, SEES_NUMERAL_TEXT, SEES_VALUE } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { toNumber } from "../../../locale/formatting/parse-number.js";
import { isBlankText } from "../shared/numerics/parameters.js";
import type { Numbers } from "../shared/numerics/statistics.js";
import { order } from "../../../operators/compare.js";
import { compareText } from "../../../values/code-points.js";
import { forOrdering } from "../../../values/letter-case.js";
import { toText } from "../../../values/text.js";
import { isSet, isVoid, numberIn, stringIn, typeName, type Value } from "../../../values/value.js";
import type { Reducer } from "./arguments.js";
import { arePlainNumbers, isZero } from "./reducers.js";

type End = "min" | "max";

/** The first of the least or greatest. */
function extreme<Item>(
  end: End,
  items: readonly Item[],
  compare: (left: Item, right: Item) => number,
): Item | undefined {
  const direction = end === "min" ? -1 : 1;
  let best = items[0];
  for (let index = 1; index < items.length; index++)
    if (direction * compare(items[index], best) > 0) best = items[index];
  return best;
}

const unordered = (): never => {
  throw badArgument("value", "a number that has an order", NaN);
};

export const lesser = (left: number, right: number): number =>
  left <= right ? left : right < left ? right : unordered();
export const greater = (left: number, right: number): number =>
  left >= right ? left : right > left ? right : unordered();

function least(numbers: Numbers): number {
  let best = numbers[0];
  for (let index = 1; index < numbers.length; index++) best = lesser(best, numbers[index]);
  return best;
}

function greatest(numbers: Numbers): number {
  let best = numbers[0];
  for (let index = 1; index < numbers.length; index++) best = greater(best, numbers[index]);
  return best;
}

/** Orders two values of one type. */
export function orderAlike(value: Value, other: Value): number {
  const result = order(value, other);
  if (!Number.isNaN(result)) return result;
  if (numberIn(value) !== undefined && numberIn(other) !== undefined) unordered();
  throw badArgument("value", isVoid(other) ? "comparable with void" : `a ${typeName(other)} like the others`, value);
}

function ofOneType(end: End): Reducer {
  return {
    name: end,
    what: end === "min" ? "The least" : "The greatest",
    returns: "any",
    sees: SEES_VALUE,
    ofNumbers: end === "min" ? least : greatest,
    reduce(values, ignored) {
      if (!ignored && values.length > 0 && arePlainNumbers(values)) return (end === "min" ? least : greatest)(values);
      const isIgnored = ignored === "zero" ? isZero : isBlankText;
      return extreme(end, ignored ? values.filter((value) => !isIgnored(value)) : values, orderAlike) ?? values[0] ?? 0;
    },
  };
}

function strictly<Converted>(
  type: string,
  convert: (value: Value) => Converted | undefined,
): (value: Value) => Converted {
  return (value) => {
    const converted = convert(value);
    if (converted === undefined) throw badArgument("value", type, value);
    return converted;
  };
}

function ofNumbers(end: End, kind: "123" | "numeral"): Reducer {
  const convert =
    kind === "numeral"
      ? strictly("a numeral", numberIn)
      : strictly("a single value", (value) => (isSet(value) ? undefined : toNumber(value)));
  return {
    name: `${end} ${kind}`,
    what: `The ${end === "min" ? "smallest" : "largest"}, ${kind === "123" ? "read as numbers," : "all numerals,"}`,
    returns: "numeral",
    sees: SEES_NOTHING,
    ofNumbers: end === "min" ? least : greatest,
    reduce(values, ignored) {
      const numbers = values.map(convert);
      return extreme(end, ignored ? numbers.filter(Boolean) : numbers, orderAlike) ?? 0;
    },
  };
}

function ofTexts(end: End, kind: "abc" | "string"): Reducer {
  const convert = kind === "string" ? strictly("a string", stringIn) : toText;
  return {
    name: `${end} ${kind}`,
    what: `The alphabetically ${end === "min" ? "first" : "last"}, ${kind === "abc" ? "read as text," : "all strings,"}`,
    returns: "string",
    sees: SEES_NUMERAL_TEXT,
    reduce(values, ignored) {
      const texts = values.map(convert).filter((text) => text !== "" || !ignored || ignored === "case");
      const fold = ignored === "case" || ignored === "both" ? forOrdering : String;
      return extreme(end, texts, (left, right) => compareText(fold(left), fold(right))) ?? "";
    },
  };
}

export const MIN = ofOneType("min");
export const MAX = ofOneType("max");
export const MIN_123 = ofNumbers("min", "123");
export const MAX_123 = ofNumbers("max", "123");
export const MIN_NUMERAL = ofNumbers("min", "numeral");
export const MAX_NUMERAL = ofNumbers("max", "numeral");
export const MIN_ABC = ofTexts("min", "abc");
export const MAX_ABC = ofTexts("max", "abc");
export const MIN_STRING = ofTexts("min", "string");
export const MAX_STRING = ofTexts("max", "string");
