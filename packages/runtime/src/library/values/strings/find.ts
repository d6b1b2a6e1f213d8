import { builtin, type Builtin, type FastForms } from "../../declare/builtin.js";
import { integer, optional, output, seeing, SEES_NUMERAL_TEXT, validValue } from "../../declare/parameters.js";
import { equal, fold, same, type ComparisonOptions } from "../../../operators/compare.js";
import { foldedSet, positionIn } from "../../../operators/set-index.js";
import { codePoints } from "../../../values/code-points.js";
import { toText } from "../../../values/text.js";
import { isSet, Soft, withSubtypeOf, type Value, type ValueSet } from "../../../values/value.js";
import { clampPosition, describeFolding, findInText, foldingOf, textPattern } from "./pattern.js";

function findElement(set: ValueSet, wanted: Value, start: number, options?: ComparisonOptions): number {
  const isLoose = wanted instanceof Soft;
  const folded = options ? fold(wanted, options) : wanted;
  return positionIn(foldedSet(set, options), folded, isLoose ? equal : same, isLoose, clampPosition(start, set.length));
}

/** Where the first of the patterns occurs, and which one it is. */
function findText(
  value: Value,
  wanted: Value,
  start: number,
  options?: ComparisonOptions,
): [position: number, which: number] {
  const folded = (part: Value): Value => (options ? fold(withSubtypeOf(part, toText(part)), options) : part);
  const text = toText(folded(value));
  const patterns = isSet(wanted) ? wanted.map((part) => toText(folded(part))) : [textPattern(folded(wanted))];
  const { length } = codePoints(text);
  let best: [number, number] = [-1, -1];
  if (start > length) return best;
  patterns.forEach((pattern, which) => {
    const span = findInText(text, pattern, clampPosition(start, length));
    if (span && (best[0] < 0 || span.start < best[0])) best = [span.start, which];
  });
  return best;
}

function finder(name: string, fast?: FastForms): Builtin {
  const options = foldingOf(name);
  return builtin(
    {
      name,
      summary: `The position of a text in a string, or of an element in a set${describeFolding(name)}; -1 if there is none.`,
      parameters: [
        seeing(SEES_NUMERAL_TEXT, validValue("string or set")),
        validValue("wanted"),
        optional(integer("start"), 0),
        optional(output("pattern number")),
      ],
      returns: "numeral",
      functionOnly: true,
      fast,
    },
    (_rt, value, wanted, start, patternNumber) => {
      if (isSet(value)) return findElement(value, wanted, start, options);
      if (typeof value === "string" && typeof wanted === "string" && !patternNumber) {
        const text = options ? (fold(value, options) as string) : value;
        const part = options ? (fold(wanted, options) as string) : wanted;
        if (start >= 0 && start <= text.length && typeof codePoints(text) === "string")
          return text.indexOf(part, start);
      }
      const [position, which] = findText(value, wanted, start, options);
      patternNumber?.set(which);
      return position;
    },
  );
}

function indexOfText(text: string, wanted: string): number {
  const index = text.indexOf(wanted);
  return index <= 0 || typeof codePoints(text) === "string" ? index : [...text.slice(0, index)].length;
}

export const find = finder("find", { strings: indexOfText });
export const findIgnoreCase = finder("find ignore case");
export const findIgnoreBlanks = finder("find ignore blanks");
export const findIgnoreBoth = finder("find ignore both");
