import { badArgument } from "../../../errors/argument.js";
import { codePoints } from "../../../values/code-points.js";
import { isSet, numberIn, stringIn, toSet, type Value, type ValueSet } from "../../../values/value.js";
import { clampPosition, elementTest, findInText, textPattern, type Span } from "./pattern.js";

/** A string counted in code points, or a set. */
export type Sequence = string | ValueSet;

/** What the words in a function's name ask for. */
export interface Manner {
  /** The matches belong to the span. */
  readonly withMatch: boolean;
  readonly lastMatch: boolean;
  /** The second bound is a position, not a count. */
  readonly until: boolean;
}

const NOTHING: Span = { start: 0, end: 0 };

const lengthOf = (sequence: Sequence): number => (isSet(sequence) ? sequence : codePoints(sequence)).length;

function wholeNumberIn(value: Value): number | undefined {
  const number = numberIn(value);
  return number === undefined ? undefined : Math.round(number);
}

function match(sequence: Sequence, pattern: Value, parameter: string, from: number, isLast = false): Span | undefined {
  if (!isSet(sequence)) {
    if (stringIn(pattern) === undefined) throw badArgument(parameter, "a numeral or a string", pattern);
    return findInText(sequence, textPattern(pattern), from, isLast);
  }
  const tests = toSet(pattern).map((wanted) => elementTest(wanted));
  const isMatch = (element: Value, index: number): boolean => index >= from && tests.some((test) => test(element));
  const start = isLast ? sequence.findLastIndex(isMatch) : sequence.findIndex(isMatch);
  return start < 0 ? undefined : { start, end: start + 1 };
}

/** The part before or after a match, or so many items from one end. Without a match, it is everything. */
export function sideSpan(side: "left" | "right", sequence: Sequence, bound: Value, manner: Manner): Span {
  const length = lengthOf(sequence);
  const count = wholeNumberIn(bound);
  if (count !== undefined) {
    if (manner.lastMatch) throw badArgument("count or pattern", "a pattern to match", bound);
    const kept = clampPosition(count, length);
    return side === "left" ? { start: 0, end: kept } : { start: length - kept, end: length };
  }
  const found = match(sequence, bound, "count or pattern", 0, manner.lastMatch);
  if (!found) return { start: 0, end: length };
  const cut = (side === "left") === manner.withMatch ? found.end : found.start;
  return side === "left" ? { start: 0, end: cut } : { start: cut, end: length };
}

const isEmptyPattern = (pattern: Value): boolean => (isSet(pattern) ? pattern : stringIn(pattern))?.length === 0;

/** The part between two bounds. If either is not found, it is nothing. */
export function middleSpan(sequence: Sequence, from: Value, to: Value, { withMatch, until }: Manner): Span {
  const length = lengthOf(sequence);
  const position = isEmptyPattern(from) ? 0 : wholeNumberIn(from);
  const edge = position === undefined ? undefined : clampPosition(position, length);
  const opening = edge === undefined ? match(sequence, from, "start", 0) : { start: edge, end: edge };
  const number = wholeNumberIn(to);
  if (number === undefined && until) throw badArgument("end", "a position", to);
  if (!opening) return NOTHING;
  const start = withMatch ? opening.start : opening.end;
  if (number === undefined) {
    const closing = isEmptyPattern(to) ? undefined : match(sequence, to, "end", opening.end);
    return closing ? { start, end: withMatch ? closing.end : closing.start } : NOTHING;
  }
  if (until) return { start, end: Math.max(start, (number < 0 ? number + length : number) + 1) };
  // A matched element counts as one of those asked for, but matched text does not.
  return number > 0 ? { start, end: (isSet(sequence) ? start : opening.end) + number } : NOTHING;
}
