import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  convertAll,
  inputOutput,
  inputType,
  integer,
  optional,
  SEES_SOFTNESS,
  string,
  strings,
  type Parameter,
} from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { codePoints } from "../../../values/code-points.js";
import { toText } from "../../../values/text.js";
import { isSet, Soft, stringIn, toSet, type Value } from "../../../values/value.js";
import { clampPosition, textPattern, unitIndex, unitSpan } from "./pattern.js";

type Pattern = string | RegExp;

/** Nobody replaces every character, so '?' or '#' alone means that sign. */
const unlessBare = (value: Value): Pattern =>
  value instanceof Soft && /[^?#^]/.test(value.text) ? textPattern(value) : toText(value);

/** `lone` reads a string that is not in a set. */
const patterns = (lone: (value: Value) => Pattern): Parameter<Pattern[]> =>
  inputType<Pattern[]>(
    "a string or a set of strings",
    (value) => {
      const read = isSet(value) ? unlessBare : lone;
      return convertAll(toSet(value), (element) => (stringIn(element) === undefined ? undefined : read(element)));
    },
    SEES_SOFTNESS,
  )("old");

function replaceText(text: string, old: string, replacement: string, isEvery: boolean): string {
  let result = "";
  let from = 0;
  for (let at = old === "" ? -1 : text.indexOf(old); at >= 0; at = isEvery ? text.indexOf(old, from) : -1) {
    result += text.slice(from, at) + replacement;
    from = at + old.length;
  }
  return from === 0 ? text : result + text.slice(from);
}

function replaceOne(text: string, pattern: Pattern, replacement: string, isEvery: boolean): string {
  if (typeof pattern === "string") return replaceText(text, pattern, replacement, isEvery);
  let result = "";
  let from = 0;
  do {
    const span = unitSpan(text, pattern, from, false);
    if (!span) break;
    result += text.slice(from, span.start) + replacement;
    from = span.end;
  } while (isEvery);
  return result + text.slice(from);
}

/** Each pattern in turn works on the result of the one before. */
function replaced(
  text: string,
  old: readonly Pattern[],
  fresh: readonly string[],
  start: number,
  isEvery: boolean,
): string {
  if (fresh.length !== 1 && fresh.length !== old.length) {
    throw badCall(`Give one replacement, or one for each of the ${old.length} texts to replace, not ${fresh.length}.`);
  }
  const split = start && unitIndex(text, clampPosition(start, codePoints(text).length));
  let rest = split === 0 ? text : text.slice(split);
  for (let at = 0; at < old.length; at++) rest = replaceOne(rest, old[at], fresh[fresh.length > 1 ? at : 0], isEvery);
  return split === 0 ? rest : text.slice(0, split) + rest;
}

function replacer(name: string, isEvery: boolean): Builtin {
  return builtin(
    {
      name,
      summary: `A string with ${isEvery ? "every" : "the first"} occurrence of a text or pattern, or of several texts, replaced.`,
      parameters: [string("text"), patterns(unlessBare), strings("new"), optional(integer("start"), 0)],
      returns: "string",
      functionOnly: true,
      vectorised: 1,
      fast: { threeStrings: (text, old, fresh) => replaceText(text, old, fresh, isEvery) },
    },
    (_rt, text, old, fresh, start) => replaced(text, old, fresh, start, isEvery),
  );
}

function substituter(name: string, isEvery: boolean): Builtin {
  const text = string("text");
  return builtin(
    {
      name,
      summary: `Replaces ${isEvery ? "every" : "the first"} occurrence of a text or pattern within a variable or cell.`,
      parameters: [inputOutput("text"), patterns(textPattern), strings("new"), optional(integer("start"), 0)],
      returns: "nothing",
    },
    (rt, target, old, fresh, start) => target.set(replaced(text.convert(target.get(), rt), old, fresh, start, isEvery)),
  );
}

export const replace = replacer("replace", false);
export const replaceAll = replacer("replace all", true);
export const substitute = substituter("substitute", false);
export const substituteAll = substituter("substitute all", true);
