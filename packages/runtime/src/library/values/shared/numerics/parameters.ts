import { convertAll, inputType, SEES_NOTHING } from "../../../declare/parameters.js";
import { badCall } from "../../../../errors/argument.js";
import { isSet, numberIn, stringIn, type Value, type ValueSet } from "../../../../values/value.js";

export const isBlankText = (value: Value): boolean => stringIn(value)?.trim() === "";

const numberOrBlank = (value: Value): number | undefined => numberIn(value) ?? (isBlankText(value) ? 0 : undefined);

function arePlainNumbers(values: ValueSet): values is number[] {
  for (let at = 0; at < values.length; at++) if (typeof values[at] !== "number") return false;
  return true;
}

export const vector = inputType(
  "a set of numerals",
  (value) => (isSet(value) ? (arePlainNumbers(value) ? value.slice() : convertAll(value, numberIn)) : undefined),
  SEES_NOTHING,
);

/** Blanks count as 0. */
export const amounts = inputType(
  "a set of numerals or blanks",
  (value) => (isSet(value) ? convertAll(value, numberOrBlank) : undefined),
  SEES_NOTHING,
);

export function checkEqualLengths(first: readonly unknown[], second: readonly unknown[]): void {
  if (first.length === second.length) return;
  throw badCall(`The two sets must be equally long, but have ${first.length} and ${second.length} elements.`);
}

export function finiteResult(result: number): number {
  if (!Number.isFinite(result)) throw badCall("These values give no finite, real result.");
  return result;
}
