import { inputType } from "../../declare/parameters.js";
import { isSet, isVoid, Soft, type Value, type ValueSet } from "../../../values/value.js";

function elementsIn(value: Value): ValueSet | undefined {
  if (value instanceof Soft) return value.text === "" ? [] : value.text.split(",").map((part) => new Soft(part.trim()));
  return isSet(value) ? value : isVoid(value) ? undefined : [value];
}

/** A softquoted string lists its elements between commas. Any other single value is a set of one. */
export const elements = inputType("a set or a string", elementsIn);
