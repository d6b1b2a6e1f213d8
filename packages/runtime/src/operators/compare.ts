import { compareText } from "../values/code-points.js";
import { B4PDate } from "../values/date.js";
import { forOrdering, lowerCase, withoutBlanks } from "../values/letter-case.js";
import { compareValues } from "../values/order.js";
import { toText } from "../values/text.js";
import { isSet, isVoid, numberIn, Soft, stringIn, withSubtypeOf, type Value, type ValueSet } from "../values/value.js";
import { wildcardMatcher, type Matcher } from "../values/wildcard.js";

/** The `+` and `~` that may follow a comparison operator. */
export interface ComparisonOptions {
  readonly ignoreCase?: boolean;
  /** Given with `~`, which also ignores blanks in strings. */
  readonly epsilon?: number;
}

/** Applies the string options, in sets too. */
export function fold(value: Value, options: ComparisonOptions): Value {
  return foldWith(lowerCase, value, options);
}

function foldWith(oneCase: (text: string) => string, value: Value, options: ComparisonOptions): Value {
  if (isSet(value)) return value.map((element) => foldWith(oneCase, element, options));
  const text = stringIn(value);
  if (text === undefined) return value;
  const cased = options.ignoreCase ? oneCase(text) : text;
  return withSubtypeOf(value, options.epsilon === undefined ? cased : withoutBlanks(cased));
}

/** A date with a time is compared with a date or a time on the part that they share. */
function orderDates(left: B4PDate, right: B4PDate): number {
  const sharesDay = left.day !== undefined && right.day !== undefined;
  const sharesTime = left.seconds !== undefined && right.seconds !== undefined;
  if (!sharesDay && !sharesTime) return compareValues(left, right);
  return (sharesDay ? left.day! - right.day! : 0) || (sharesTime ? left.seconds! - right.seconds! : 0);
}

/** Negative, zero or positive for `<` and its kin; NaN, which fails every test, for different types. */
export function order(left: Value, right: Value, options?: ComparisonOptions): number {
  const isSimple = typeof left === "number" && typeof right === "number" && options === undefined;
  return isSimple ? (left === right ? 0 : left - right) : orderOthers(left, right, options);
}

/** One side of a comparison whose other side is a number: NaN, which fails every test, for other types. */
export function numeric(value: Value): number {
  return typeof value === "number" ? value : +numberOrNaN(value);
}

function numberOrNaN(value: Value): number {
  return numberIn(value) ?? NaN;
}

function orderFolded(left: Value, right: Value, options: ComparisonOptions): number {
  const lower = order(fold(left, options), fold(right, options));
  if (!lower || !options.ignoreCase) return lower;
  return order(foldWith(forOrdering, left, options), foldWith(forOrdering, right, options)) || lower;
}

function orderOthers(left: Value, right: Value, options?: ComparisonOptions): number {
  const leftNumber = numberIn(left);
  if (leftNumber !== undefined) {
    const rightNumber = numberIn(right) ?? NaN;
    const epsilon = options?.epsilon ?? 0;
    if (leftNumber >= rightNumber - epsilon && leftNumber <= rightNumber + epsilon) return 0;
    return leftNumber - rightNumber;
  }
  if (options) return orderFolded(left, right, options);
  const leftText = stringIn(left);
  const rightText = stringIn(right);
  if (leftText !== undefined && rightText !== undefined) return compareText(leftText, rightText);
  if (left instanceof B4PDate && right instanceof B4PDate) return orderDates(left, right);
  const isComparable = (isSet(left) && isSet(right)) || (typeof left === "boolean" && typeof right === "boolean");
  return isComparable ? compareValues(left, right) : NaN;
}

/** B4P's `==`: the same type and contents. */
export function same(left: Value, right: Value, options?: ComparisonOptions): boolean {
  if (options === undefined && typeof left !== "object" && typeof right !== "object") return left === right;
  if (isVoid(left) || isVoid(right)) return isVoid(left) && isVoid(right);
  if (options === undefined && right instanceof Soft) return stringIn(left) === right.text;
  if (options && typeof left === "string") return order(fold(left, options), fold(right, options)) === 0;
  return left instanceof B4PDate ? compareValues(left, right) === 0 : order(left, right, options) === 0;
}

function sortedDeeply(set: ValueSet): ValueSet {
  return set.map((element) => (isSet(element) ? sortedDeeply(element) : element)).sort(compareValues);
}

/** Whether a value that prints as text fits a precompiled pattern. Sets and void never do. */
export function matches(value: Value, matcher: Matcher): boolean {
  if (typeof value === "string") return matcher(value);
  return !isVoid(value) && !isSet(value) && matcher(toText(value));
}

/** B4P's `=`: wildcards in a softquoted right side, other types against their text, sets in any order. */
export function equal(left: Value, right: Value, options?: ComparisonOptions): boolean {
  const isSimple = options === undefined && typeof left === typeof right && typeof left !== "object";
  return isSimple ? left === right : equalOthers(left, right, options);
}

function equalOthers(left: Value, right: Value, options?: ComparisonOptions): boolean {
  if (options) {
    if (numberIn(left) !== undefined && numberIn(right) !== undefined) return order(left, right, options) === 0;
    return equal(fold(left, options), fold(right, options));
  }
  if (right instanceof Soft) return matches(left, wildcardMatcher(right.text));
  if (isVoid(left) || isVoid(right)) return isVoid(left) && isVoid(right);
  if (isSet(left) || isSet(right)) {
    return (
      isSet(left) &&
      isSet(right) &&
      left.length === right.length &&
      compareValues(sortedDeeply(left), sortedDeeply(right)) === 0
    );
  }
  if (typeof right === "string" || stringIn(left) !== undefined) return toText(left) === toText(right);
  return order(left, right) === 0;
}

/** `value = low..high` */
export function between(value: Value, low: Value, high: Value, options?: ComparisonOptions): boolean {
  return order(value, low, options) >= 0 && order(value, high, options) <= 0;
}
