import { convertAll, inputType, SEES_NOTHING } from "../../declare/parameters.js";
import { MAX_COLUMNS, MAX_ROWS } from "../../../errors/limits.js";
import { isSet, numberIn, type Value } from "../../../values/value.js";

/** The corners of a sub-table, both inside it. */
export type Area = readonly [left: number, top: number, right: number, bottom: number];

function wholeNumbers(value: Value): number[] | undefined {
  return isSet(value) ? convertAll(value, numberIn)?.map(Math.round) : undefined;
}

function toArea(value: Value): Area | undefined {
  const corners = wholeNumbers(value);
  if (corners?.length !== 4) return undefined;
  const [left, top, right, bottom] = corners;
  const isValid = corners.every((corner, index) => corner >= 0 && corner < (index % 2 ? MAX_ROWS : MAX_COLUMNS));
  return isValid ? [left, top, right, bottom] : undefined;
}

export const areas = inputType(
  "a set of {left, top, right, bottom} sets of column and row numbers",
  (value) => (isSet(value) ? convertAll(value, toArea) : undefined),
  SEES_NOTHING,
);

export const limits = inputType(
  "a set of at most 4 numerals",
  (value) => (isSet(value) && value.length <= 4 ? wholeNumbers(value) : undefined),
  SEES_NOTHING,
);
