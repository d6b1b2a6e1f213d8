import type { Matcher, RE2JS } from "re2js";
import { badCall } from "../../../errors/argument.js";
import { invalidPattern } from "../../../errors/catalogue/jobs.js";
import { engine } from "../../../formats/engines/load.js";
import { PATTERN_TYPE } from "../../../formats/regex-check.js";
import { compilePattern } from "../../../formats/regex.js";
import type { Runtime } from "../../../run/runtime.js";
import { numberIn, stringIn } from "../../../values/value.js";
import { inputType, SEES_NOTHING } from "../../declare/parameters.js";

const MOST_KEPT = 200;

const keptPatterns = (): Map<string, RE2JS> => new Map();

function compiled(rt: Runtime, source: string): RE2JS {
  const kept = rt.state(keptPatterns);
  const known = kept.get(source);
  if (known) return known;
  const made = compilePattern(engine("regex"), source);
  if (typeof made === "string") throw invalidPattern(source, made);
  if (kept.size >= MOST_KEPT) kept.clear();
  kept.set(source, made);
  return made;
}

/** The compiler knows this type, and checks a constant. */
export const pattern = inputType(
  PATTERN_TYPE,
  (value, rt) => {
    const source = stringIn(value);
    return source === undefined ? undefined : compiled(rt, source);
  },
  SEES_NOTHING,
);

export const group = inputType("a group's number or name", (value) => numberIn(value) ?? stringIn(value), SEES_NOTHING);

export function groupNumber(regex: RE2JS, wanted: number | string): number {
  const number = typeof wanted === "number" ? wanted : regex.namedGroups()[wanted];
  if (Number.isInteger(number) && number >= 0 && number <= regex.groupCount()) return number;
  throw badCall(`The pattern has no group '${wanted}'.`, "Groups are in parentheses and count from 1.");
}

/** Visits the matches from left to right. As in RE2, an empty one right after another does not count. */
export function eachMatch(regex: RE2JS, text: string, visit: (match: Matcher) => void): void {
  const matcher = regex.matcher(text);
  for (let previousEnd = -1; matcher.find(); previousEnd = matcher.end()) {
    if (matcher.end() > previousEnd) visit(matcher);
  }
}

/** A replacement as its plain texts and the numbers of the groups between them. */
export function replacementParts(regex: RE2JS, replacement: string): (string | number)[] {
  return replacement.split(/\$(\$|\d+|\{\w+\})/).map((part, index) => {
    if (index % 2 === 0 || part === "$") return part;
    const name = part.replace(/[{}]/g, "");
    return groupNumber(regex, /^\d+$/.test(name) ? Number(name) : name);
  });
}
