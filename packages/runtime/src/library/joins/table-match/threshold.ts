import { numberIn } from "../../../values/value.js";
import { inputType, SEES_NOTHING } from "../../declare/parameters.js";

export const threshold = inputType(
  "a similarity above 0 and at most 1",
  (value) => {
    const number = numberIn(value) ?? NaN;
    return number > 0 && number <= 1 ? number : undefined;
  },
  SEES_NOTHING,
)("threshold");
