import { inputType, SEES_SOFTNESS, type Parameter } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { didYouMean } from "../../../errors/nearest.js";
import { Soft, stringIn, toSet, type Value, type ValueSet } from "../../../values/value.js";

/** A set as it is; a softquoted string cut at its commas; anything else as a set of one. */
export function commaList(value: Value): ValueSet {
  if (!(value instanceof Soft) || !value.text.includes(",")) return toSet(value);
  return value.text.split(",").map((part) => new Soft(part.trim()));
}

export function choose<const Choice extends string>(what: string, word: string, choices: readonly Choice[]): Choice {
  if ((choices as readonly string[]).includes(word)) return word as Choice;
  const hint = didYouMean(word, choices) ?? `Choose from ${choices.map((choice) => `'${choice}'`).join(", ")}.`;
  throw badCall(`'${word}' is not a valid ${what}.`, hint);
}

export const YES_OR_NO = ["yes", "no", "true", "false"];
export const isYes = (what: string, word: string): boolean => /yes|true/.test(choose(what, word, YES_OR_NO));

/** Any number of keywords, as a set or a softquoted list. `what` names one of them in an error. */
export function keywords<const Choice extends string>(
  name: string,
  what: string,
  choices: readonly Choice[],
): Parameter<Choice[]> {
  const convert = (value: Value): Choice[] | undefined => {
    const words = commaList(value).map(stringIn);
    if (words.includes(undefined)) return undefined;
    return words.length === 1 && words[0] === "" ? [] : words.map((word) => choose(what, word!, choices));
  };
  return { ...inputType("a string or a set of strings", convert, SEES_SOFTNESS)(name), keywords: choices };
}

export function refuseTogether<Choice extends string>(given: readonly Choice[], first: Choice, second: Choice): void {
  if (given.includes(first) && given.includes(second)) {
    throw badCall(`The options '${first}' and '${second}' cannot be combined.`);
  }
}

export const keysOf = <Key extends string>(record: Record<Key, unknown>): Key[] => Object.keys(record) as Key[];
