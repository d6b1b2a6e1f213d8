import { numberIn } from "../../../values/value.js";
import { inputType, SEES_NOTHING } from "../../declare/parameters.js";

export const tolerance = inputType(
  "a numeral that is not negative",
  (value) => {
    const number = numberIn(value) ?? NaN;
    return number >= 0 && Number.isFinite(number) ? number : undefined;
  },
  SEES_NOTHING,
)("tolerance");
