import { series } from "./arguments.js";
import {
  greater,
  lesser,
  MAX,
  MAX_123,
  MAX_ABC,
  MAX_NUMERAL,
  MAX_STRING,
  MIN,
  MIN_123,
  MIN_ABC,
  MIN_NUMERAL,
  MIN_STRING,
} from "./extremes.js";

export const min = series(MIN, undefined, { isAssociative: true, fast: { numbers: lesser, returns: "numeral" } });
export const minIgnoreZero = series(MIN, "zero");
export const minIgnoreBlanks = series(MIN, "blanks");
export const max = series(MAX, undefined, { isAssociative: true, fast: { numbers: greater, returns: "numeral" } });
export const maxIgnoreZero = series(MAX, "zero");
export const maxIgnoreBlanks = series(MAX, "blanks");
export const min123 = series(MIN_123);
export const min123IgnoreZero = series(MIN_123, "zero");
export const max123 = series(MAX_123);
export const max123IgnoreZero = series(MAX_123, "zero");
export const minNumeral = series(MIN_NUMERAL);
export const minNumeralIgnoreZero = series(MIN_NUMERAL, "zero");
export const maxNumeral = series(MAX_NUMERAL);
export const maxNumeralIgnoreZero = series(MAX_NUMERAL, "zero");
export const minAbc = series(MIN_ABC);
export const minAbcIgnoreBlanks = series(MIN_ABC, "blanks");
export const minAbcIgnoreCase = series(MIN_ABC, "case");
export const minAbcIgnoreBoth = series(MIN_ABC, "both");
export const maxAbc = series(MAX_ABC);
export const maxAbcIgnoreCase = series(MAX_ABC, "case");
export const minString = series(MIN_STRING);
export const minStringIgnoreBlanks = series(MIN_STRING, "blanks");
export const minStringIgnoreCase = series(MIN_STRING, "case");
export const minStringIgnoreBoth = series(MIN_STRING, "both");
export const maxString = series(MAX_STRING);
export const maxStringIgnoreCase = series(MAX_STRING, "case");
export const max124IgnoreZero = series(MAX_123, "zero", {
  name: "max 124 ignore zero",
  summary: "Another spelling of max 123 ignore zero.",
});
