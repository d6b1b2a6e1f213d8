import {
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
} from "../series/extremes.js";
import { ifAll, ifAny } from "./support.js";

export const minIf = ifAll(MIN);
export const minIgnoreZeroIf = ifAll(MIN, "zero");
export const minIgnoreBlanksIf = ifAll(MIN, "blanks");
export const maxIf = ifAll(MAX);
export const maxIgnoreZeroIf = ifAll(MAX, "zero");
export const maxIgnoreBlanksIf = ifAll(MAX, "blanks");
export const min123If = ifAll(MIN_123);
export const min123IgnoreZeroIf = ifAll(MIN_123, "zero");
export const max123If = ifAll(MAX_123);
export const max123IgnoreZeroIf = ifAll(MAX_123, "zero");
export const minNumeralIf = ifAll(MIN_NUMERAL);
export const minNumeralIgnoreZeroIf = ifAll(MIN_NUMERAL, "zero");
export const maxNumeralIf = ifAll(MAX_NUMERAL);
export const maxNumeralIgnoreZeroIf = ifAll(MAX_NUMERAL, "zero");
export const minAbcIf = ifAll(MIN_ABC);
export const minAbcIgnoreBlanksIf = ifAll(MIN_ABC, "blanks");
export const minAbcIgnoreCaseIf = ifAll(MIN_ABC, "case");
export const minAbcIgnoreBothIf = ifAll(MIN_ABC, "both");
export const maxAbcIf = ifAll(MAX_ABC);
export const maxAbcIgnoreCaseIf = ifAll(MAX_ABC, "case");
export const minStringIf = ifAll(MIN_STRING);
export const minStringIgnoreBlanksIf = ifAll(MIN_STRING, "blanks");
export const minStringIgnoreCaseIf = ifAll(MIN_STRING, "case");
export const minStringIgnoreBothIf = ifAll(MIN_STRING, "both");
export const maxStringIf = ifAll(MAX_STRING);
export const maxStringIgnoreCaseIf = ifAll(MAX_STRING, "case");

export const minIfAny = ifAny(MIN);
export const minIgnoreZeroIfAny = ifAny(MIN, "zero");
export const minIgnoreBlanksIfAny = ifAny(MIN, "blanks");
export const maxIfAny = ifAny(MAX);
export const maxIgnoreZeroIfAny = ifAny(MAX, "zero");
export const maxIgnoreBlanksIfAny = ifAny(MAX, "blanks");
export const min123IfAny = ifAny(MIN_123);
export const min123IgnoreZeroIfAny = ifAny(MIN_123, "zero");
export const max123IfAny = ifAny(MAX_123);
export const max123IgnoreZeroIfAny = ifAny(MAX_123, "zero");
export const minNumeralIfAny = ifAny(MIN_NUMERAL);
export const minNumeralIgnoreZeroIfAny = ifAny(MIN_NUMERAL, "zero");
export const maxNumeralIfAny = ifAny(MAX_NUMERAL);
export const maxNumeralIgnoreZeroIfAny = ifAny(MAX_NUMERAL, "zero");
export const minAbcIfAny = ifAny(MIN_ABC);
export const minAbcIgnoreBlanksIfAny = ifAny(MIN_ABC, "blanks");
export const minAbcIgnoreCaseIfAny = ifAny(MIN_ABC, "case");
export const minAbcIgnoreBothIfAny = ifAny(MIN_ABC, "both");
export const maxAbcIfAny = ifAny(MAX_ABC);
export const maxAbcIgnoreCaseIfAny = ifAny(MAX_ABC, "case");
export const minStringIfAny = ifAny(MIN_STRING);
export const minStringIgnoreBlanksIfAny = ifAny(MIN_STRING, "blanks");
export const minStringIgnoreCaseIfAny = ifAny(MIN_STRING, "case");
export const minStringIgnoreBothIfAny = ifAny(MIN_STRING, "both");
export const maxStringIfAny = ifAny(MAX_STRING);
export const maxStringIgnoreCaseIfAny = ifAny(MAX_STRING, "case");
