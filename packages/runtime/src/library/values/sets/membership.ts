import { builtin, type Builtin } from "../../declare/builtin.js";
import { validValue } from "../../declare/parameters.js";
import { equal, fold } from "../../../operators/compare.js";
import { foldedSet, positionIn } from "../../../operators/set-index.js";
import { memberTest } from "../../../operators/sets.js";
import { isSet, type Value, type ValueSet } from "../../../values/value.js";
import { describeFolding, foldingOf } from "../strings/pattern.js";
import { elements } from "./support.js";

function counter(name: string): Builtin {
  const options = foldingOf(name);
  return builtin(
    {
      name,
      summary: `How many elements of a set equal a value or match a pattern${describeFolding(name)}.`,
      parameters: [elements("set"), validValue("wanted")],
      returns: "numeral",
      functionOnly: true,
    },
    (_rt, set, wanted) => {
      const [searched, folded] = [foldedSet(set, options), options ? fold(wanted, options) : wanted];
      let count = 0;
      for (let at = -1; (at = positionIn(searched, folded, equal, true, at + 1)) >= 0;) count++;
      return count;
    },
  );
}

export const countElements = counter("count elements");
export const countElementsIgnoreCase = counter("count elements ignore case");
export const countElementsIgnoreBlanks = counter("count elements ignore blanks");
export const countElementsIgnoreBoth = counter("count elements ignore both");

function containsAll(whole: ValueSet, part: ValueSet, isRecursive: boolean): boolean {
  const isMember = memberTest(whole, part);
  let nested: ValueSet[] | undefined;
  const isInside = (element: Value): boolean =>
    isMember(element) ||
    (isRecursive &&
      isSet(element) &&
      (nested ??= whole.filter(isSet)).some((inner) => containsAll(inner, element, true)));
  return part.every(isInside);
}

function subsetTest(name: string): Builtin {
  const options = foldingOf(name);
  const isRecursive = name.includes("recursive");
  return builtin(
    {
      name,
      summary: `Whether the first set has every element of the second${isRecursive ? ", in nested sets too" : ""}${describeFolding(name)}.`,
      parameters: [elements("set"), elements("part")],
      returns: "boolean",
      functionOnly: true,
    },
    (_rt, whole, part) => containsAll(foldedSet(whole, options), foldedSet(part, options), isRecursive),
  );
}

export const subset = subsetTest("subset");
export const subsetIgnoreCase = subsetTest("subset ignore case");
export const subsetIgnoreBlanks = subsetTest("subset ignore blanks");
export const subsetIgnoreBoth = subsetTest("subset ignore both");
export const subsetRecursive = subsetTest("subset recursive");
export const subsetRecursiveIgnoreCase = subsetTest("subset recursive ignore case");
export const subsetRecursiveIgnoreBlanks = subsetTest("subset recursive ignore blanks");
export const subsetRecursiveIgnoreBoth = subsetTest("subset recursive ignore both");
