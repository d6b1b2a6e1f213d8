import { indexOutOfRange, wrongType } from "../errors/catalogue/language.js";
import { checkSize, checkNewSet } from "../errors/limits.js";
import { codePoints } from "../values/code-points.js";
import { isSet, stringIn, withSubtypeOf, type Value, type ValueSet } from "../values/value.js";
import type { Variable } from "../variables/variable.js";
import { expectNumber } from "./expect.js";
import { forgetIndex } from "./set-index.js";

/** `from..to` inside braces or brackets. Either end may be left open. */
export class Span {
  constructor(
    readonly from: Value | undefined,
    readonly to: Value | undefined,
  ) {}
}

function itemsOf(value: Value): ValueSet | string {
  if (isSet(value)) return value;
  const text = stringIn(value);
  if (text === undefined) throw wrongType("A value followed by { }", "a set or a string", value);
  return codePoints(text);
}

function position(index: Value, length: number): number {
  const rounded = Math.round(expectNumber(index, "An index"));
  return rounded < 0 ? rounded + length : rounded;
}

/** `value{}` */
export function lengthOf(value: Value): number {
  return isSet(value) ? value.length : itemsOf(value).length;
}

/** `value{index}`. Outside the value it gives an empty set or a blank. */
export function elementAt(value: Value, index: Value): Value {
  const isInside = isSet(value) && typeof index === "number" && index >>> 0 === index && index < value.length;
  return isInside ? value[index] : typeof value === "string" ? characterAt(value, index) : otherElementAt(value, index);
}

function otherElementAt(value: Value, index: Value): Value {
  const items = itemsOf(value);
  const at = position(index, items.length);
  const isInside = at >= 0 && at < items.length;
  if (isSet(value)) return isInside ? value[at] : [];
  return withSubtypeOf(value, isInside ? (items[at] as string) : "");
}

/** `text{index}` for a value that is known to be a quoted string. */
export function characterAt(text: string, index: Value): string {
  const characters = codePoints(text);
  const isInside = typeof index === "number" && index >>> 0 === index && index < characters.length;
  return isInside ? characters[index] : (otherElementAt(text, index) as string);
}

/** `value{1, 3..5}`: always a set for a set, and a string for a string. */
export function slice(value: Value, ...parts: (Value | Span)[]): Value {
  const items = itemsOf(value);
  const pieces = parts.map((part) => {
    const { from, to } = part instanceof Span ? part : { from: part, to: part };
    const first = from === undefined ? 0 : position(from, items.length);
    const last = to === undefined ? items.length : position(to, items.length);
    return items.slice(Math.max(first, 0), Math.max(last + 1, 0));
  });
  if (isSet(value)) checkNewSet(pieces.reduce((length, piece) => length + piece.length, 0));
  if (isSet(value)) return pieces.length === 1 ? pieces[0] : ([] as ValueSet).concat(...pieces);
  return withSubtypeOf(value, pieces.map((piece) => (isSet(piece) ? piece.join("") : piece)).join(""));
}

function store(set: Value[], index: Value, value: Value): void {
  const at = position(index, set.length);
  if (!(at >= 0 && at <= set.length)) throw indexOutOfRange(expectNumber(index, "An index"), "the set", set.length);
  checkSize("set elements", at);
  set[at] = value;
}

const notASet = (value: Value): Error => wrongType("A value whose element is assigned", "a set", value);

/** A copy of a set with one element replaced, or added at the end. */
export function withElement(set: Value, index: Value, value: Value): ValueSet {
  if (!isSet(set)) throw notASet(set);
  const copy = set.slice();
  store(copy, index, value);
  return copy;
}

/** `variable{index} = value`, in place while nobody else holds the set. */
export function setElement(variable: Variable, index: Value, value: Value): void {
  const set = variable.ownSet();
  if (!set) throw notASet(variable.get());
  forgetIndex(set);
  if (typeof index === "number" && index >>> 0 === index && index < set.length) set[index] = value;
  else store(set, index, value);
}
