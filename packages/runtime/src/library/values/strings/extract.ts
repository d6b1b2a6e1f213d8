import { builtin, type Builtin, type FastForms } from "../../declare/builtin.js";
import { inputOutput, repeated, validValue } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { codePoints, sliceText } from "../../../values/code-points.js";
import { toText } from "../../../values/text.js";
import { isSet, Soft, type Value, type ValueSet } from "../../../values/value.js";
import type { Target } from "../../../variables/place.js";
import { clampPosition, textPattern, type Span } from "./pattern.js";
import { middleSpan, sideSpan, type Manner, type Sequence } from "./span.js";

const mannerOf = (name: string): Manner => ({
  withMatch: /include|exclude/.test(name),
  lastMatch: name.includes("last match"),
  until: name.includes("until"),
});

const sequenceOf = (value: Value): Sequence => (isSet(value) ? value : toText(value));

/** Keeps a span, or all but it. Followers are sets that are cut at the same positions. */
function cut(sequence: Sequence, { start, end }: Span, keepsInside: boolean, followers: readonly Target[]): Value {
  if (!isSet(sequence)) {
    if (followers.length > 0) throw badCall("Only a set can have followers.");
    return keepsInside ? sliceText(sequence, start, end) : sliceText(sequence, 0, start) + sliceText(sequence, end);
  }
  const cutSet = (set: Value): ValueSet => {
    if (!isSet(set)) throw badArgument("follower", "a set", set);
    return keepsInside ? set.slice(start, end) : set.toSpliced(start, end - start);
  };
  followers.map((follower) => cutSet(follower.get())).forEach((part, index) => followers[index].set(part));
  return cutSet(sequence);
}

/** A name that starts with v takes each string of a set, rather than the set itself. */
function traitsOf(
  name: string,
  part: string,
  fast?: FastForms,
): { name: string; summary: string; vectorised?: 1; fast?: FastForms & { returns: "string" } } {
  if (name.startsWith("v")) return { name, summary: `Like ${name.slice(1)}, for each string in a set.`, vectorised: 1 };
  return { name, summary: `The part of a string or set ${part}.`, fast: fast && { ...fast, returns: "string" } };
}

const FOLLOWERS = repeated(inputOutput("follower"));

/** A bound that is text without wildcards, which can be cut at without counting code points. */
function plainText(bound: Value): string | undefined {
  const pattern = bound instanceof Soft ? textPattern(bound) : bound;
  return typeof pattern === "string" && pattern !== "" ? pattern : undefined;
}

function oneSide(name: string, fast?: FastForms): Builtin {
  const side = name.includes("left") ? "left" : "right";
  const manner = mannerOf(name);
  const { withMatch, lastMatch } = manner;
  const cutAt = (text: string, wanted: string): string => {
    const start = lastMatch && wanted !== "" ? text.lastIndexOf(wanted) : text.indexOf(wanted);
    if (start < 0) return text;
    const at = (side === "left") === withMatch ? start + wanted.length : start;
    return side === "left" ? text.slice(0, at) : text.slice(at);
  };
  const where = `${side === "left" ? "up to" : "after"} the ${manner.lastMatch ? "last" : "first"} match`;
  const part = `${where}${manner.withMatch ? ", with it" : ""}${manner.lastMatch ? "" : `, or so many from the ${side}`}`;
  return builtin(
    {
      ...traitsOf(name, part, { ...fast, strings: cutAt }),
      parameters: [validValue("string or set"), validValue("count or pattern"), FOLLOWERS],
      returns: "any",
      functionOnly: true,
    },
    (_rt, value, bound, followers) => {
      const wanted = plainText(bound);
      if (typeof value === "string" && wanted !== undefined && followers.length === 0) return cutAt(value, wanted);
      const sequence = sequenceOf(value);
      return cut(sequence, sideSpan(side, sequence, bound, manner), true, followers);
    },
  );
}

function twoBounds(name: string, fast?: FastForms): Builtin {
  const keepsInside = name.includes("middle");
  const manner = mannerOf(name);
  const cutBetween = (text: string, opening: string, closing: string): string => {
    const first = text.indexOf(opening);
    const last = first < 0 ? -1 : text.indexOf(closing, first + opening.length);
    if (last < 0) return keepsInside ? "" : text;
    const start = manner.withMatch ? first : first + opening.length;
    const end = manner.withMatch ? last + closing.length : last;
    return keepsInside ? text.slice(start, end) : text.slice(0, start) + text.slice(end);
  };
  const betweenTexts = (text: string, opening: string, closing: string): Value =>
    opening && closing
      ? cutBetween(text, opening, closing)
      : cut(text, middleSpan(text, opening, closing, manner), keepsInside, []);
  const bounds = `a start and ${manner.until ? "a last position" : "a count or closing match"}`;
  const part = `${keepsInside ? "between" : "outside"} ${bounds}, ${manner.withMatch === keepsInside ? "with" : "without"} the matches`;
  return builtin(
    {
      ...traitsOf(name, part, manner.until ? fast : { ...fast, threeStrings: betweenTexts }),
      parameters: [validValue("string or set"), validValue("start"), validValue("end"), FOLLOWERS],
      returns: "any",
      functionOnly: true,
    },
    (_rt, value, from, to, followers) => {
      const opening = plainText(from);
      const closing = plainText(to);
      if (typeof value === "string" && opening && closing && !manner.until && followers.length === 0)
        return cutBetween(value, opening, closing);
      const sequence = sequenceOf(value);
      return cut(sequence, middleSpan(sequence, from, to, manner), keepsInside, followers);
    },
  );
}

const firstCharacters = (text: string, count: number): string => sliceText(text, 0, Math.round(count));

function lastCharacters(text: string, count: number): string {
  const whole = Math.round(count);
  return whole === 0 ? "" : sliceText(text, -whole);
}

function charactersFrom(text: string, position: number, count: number): string {
  const start = position >= 0 ? Math.round(position) : clampPosition(Math.round(position), codePoints(text).length);
  return count > 0 ? sliceText(text, start, start + Math.round(count)) : "";
}

export const left = oneSide("left", { stringNumber: firstCharacters });
export const right = oneSide("right", { stringNumber: lastCharacters });
export const middle = twoBounds("middle", { stringNumbers: charactersFrom });
export const leftInclude = oneSide("left include");
export const leftLastMatch = oneSide("left last match");
export const leftLastMatchInclude = oneSide("left last match include");
export const rightInclude = oneSide("right include");
export const rightLastMatch = oneSide("right last match");
export const rightLastMatchInclude = oneSide("right last match include");
export const middleInclude = twoBounds("middle include");
export const middleUntil = twoBounds("middle until");
export const middleUntilInclude = twoBounds("middle until include");
export const outside = twoBounds("outside");
export const outsideExclude = twoBounds("outside exclude");
export const outsideUntil = twoBounds("outside until");
export const outsideUntilExclude = twoBounds("outside until exclude");
export const vleft = oneSide("vleft");
export const vleftInclude = oneSide("vleft include");
export const vleftLastMatch = oneSide("vleft last match");
export const vleftLastMatchInclude = oneSide("vleft last match include");
export const vright = oneSide("vright");
export const vrightInclude = oneSide("vright include");
export const vrightLastMatch = oneSide("vright last match");
export const vrightLastMatchInclude = oneSide("vright last match include");
export const vmiddle = twoBounds("vmiddle");
export const vmiddleInclude = twoBounds("vmiddle include");
export const vmiddleUntil = twoBounds("vmiddle until");
export const vmiddleUntilInclude = twoBounds("vmiddle until include");
export const voutside = twoBounds("voutside");
export const voutsideExclude = twoBounds("voutside exclude");
export const voutsideUntil = twoBounds("voutside until");
export const voutsideUntilExclude = twoBounds("voutside until exclude");
