import { remember } from "../../../locale/formatting/remember.js";
import { equal, same, type ComparisonOptions } from "../../../operators/compare.js";
import { codePoints, sliceText } from "../../../values/code-points.js";
import { toText } from "../../../values/text.js";
import { Soft, type Value } from "../../../values/value.js";

/** From `start` up to but excluding `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

const WILDCARDS: Record<string, string> = { "?": ".", "#": "\\d", "^": "[A-Za-z\\x80-\\u{10ffff}]" };

const compile = remember((pattern) => {
  const symbols = Array.from(pattern, (symbol) => WILDCARDS[symbol] ?? `\\u{${symbol.codePointAt(0)!.toString(16)}}`);
  return new RegExp(symbols.join(""), "gsu");
});

/** A softquoted string with one-character wildcards as a regular expression; anything else as its text. */
export function textPattern(value: Value): string | RegExp {
  return value instanceof Soft && /[?#^]/.test(value.text) ? compile(value.text) : toText(value);
}

/** A position from the end becomes one from the start; one outside moves to the edge. */
export const clampPosition = (position: number, length: number): number =>
  position < 0 ? Math.max(0, position + length) : Math.min(position, length);

/** The UTF-16 index of a position in code points. */
export function unitIndex(text: string, position: number): number {
  return position === 0 || typeof codePoints(text) === "string" ? position : sliceText(text, 0, position).length;
}

/** In UTF-16 units. */
export function unitSpan(text: string, pattern: string | RegExp, from: number, isLast: boolean): Span | undefined {
  if (typeof pattern === "string") {
    const start = isLast && pattern ? text.lastIndexOf(pattern) : text.indexOf(pattern, from);
    return start < 0 ? undefined : { start, end: start + pattern.length };
  }
  let span: Span | undefined;
  pattern.lastIndex = from;
  for (let match; (match = pattern.exec(text));) {
    span = { start: match.index, end: pattern.lastIndex };
    if (!isLast) break;
    pattern.lastIndex = match.index + (text.codePointAt(match.index)! > 0xffff ? 2 : 1);
  }
  return span;
}

/** The first match from a position on, or the last of all. Positions count code points. */
export function findInText(text: string, pattern: string | RegExp, from = 0, isLast = false): Span | undefined {
  const span = unitSpan(text, pattern, unitIndex(text, from), isLast);
  if (!span || typeof codePoints(text) === "string") return span;
  const start = [...text.slice(0, span.start)].length;
  return { start, end: start + [...text.slice(span.start, span.end)].length };
}

/** Tests set elements: a softquoted string is a pattern, and anything else must be the same in type and contents. */
export function elementTest(wanted: Value): (element: Value) => boolean {
  const compare = wanted instanceof Soft ? equal : same;
  return (element) => compare(element, wanted);
}

/** What the end of a name such as "find ignore both" asks for. Only strings are folded, so epsilon has no other effect. */
export function foldingOf(name: string): ComparisonOptions | undefined {
  if (!name.includes("ignore")) return undefined;
  return { ignoreCase: !name.endsWith("blanks"), epsilon: name.endsWith("case") ? undefined : 0 };
}

export function describeFolding(name: string): string {
  return name.includes("ignore") ? `, ignoring ${name.split(" ").at(-1)!.replace("both", "case and blanks")}` : "";
}
