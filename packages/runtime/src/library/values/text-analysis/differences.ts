import { builtin } from "../../declare/builtin.js";
import { oneOf, optional, output, string } from "../../declare/parameters.js";

/** The characters that make up one unit, which a difference is widened to. */
const UNITS = { characters: undefined, words: /[\p{L}\p{M}]/u, numbers: /\d/, spaces: /\S/ };
const [EQUAL, DIFFERENT, ONE_IS_EMPTY, WIDENED] = [0, 1, 2, 3];

const option = optional(oneOf("option", Object.keys(UNITS) as (keyof typeof UNITS)[]), "characters");

interface Difference {
  readonly result: number;
  readonly start: number;
  readonly parts: readonly string[][];
}

function differenceOf(firstText: string, secondText: string, unit: keyof typeof UNITS): Difference {
  if (firstText === secondText) return { result: EQUAL, start: 0, parts: [[], []] };
  const [first, second] = [[...firstText], [...secondText]];
  const shorter = Math.min(first.length, second.length);
  let [head, tail] = [0, 0];
  while (head < shorter && first[head] === second[head]) head++;
  while (head + tail < shorter && first.at(-1 - tail) === second.at(-1 - tail)) tail++;
  const cutOut = (): string[][] => [first, second].map((text) => text.slice(head, text.length - tail));
  const inUnit = (character: string | undefined): boolean => !!character && !!UNITS[unit]?.test(character);

  const exact = cutOut();
  const shared = head + tail;
  if (exact.some((part) => inUnit(part[0]))) {
    while (inUnit(first[head - 1])) head--;
    if (unit === "numbers" && first[head - 1] === "-") head--;
  }
  if (exact.some((part) => inUnit(part.at(-1)) || (unit === "numbers" && part.at(-1) === "-"))) {
    while (inUnit(first[first.length - tail])) tail--;
  }
  const result = head + tail < shared ? WIDENED : shared === shorter ? ONE_IS_EMPTY : DIFFERENT;
  return { result, start: head, parts: cutOut() };
}

export const getDifferences = builtin(
  {
    name: "get differences",
    summary:
      "The parts in which two strings differ: 0 if none, 1, 2 if one part is blank, 3 if widened to whole units.",
    parameters: [
      string("first"),
      string("second"),
      optional(output("first part")),
      optional(output("second part")),
      option,
    ],
    returns: "numeral",
  },
  (_rt, first, second, firstPart, secondPart, unit) => {
    const { result, parts } = differenceOf(first, second, unit);
    firstPart?.set(parts[0].join(""));
    secondPart?.set(parts[1].join(""));
    return result;
  },
);

export const locateDifferences = builtin(
  {
    name: "locate differences",
    summary: "Like get differences, but gives the start and the lengths of the parts.",
    parameters: [
      string("first"),
      string("second"),
      optional(output("start")),
      optional(output("first length")),
      optional(output("second length")),
      option,
    ],
    returns: "numeral",
  },
  (_rt, first, second, start, firstLength, secondLength, unit) => {
    const difference = differenceOf(first, second, unit);
    start?.set(difference.start);
    firstLength?.set(difference.parts[0].length);
    secondLength?.set(difference.parts[1].length);
    return difference.result;
  },
);
