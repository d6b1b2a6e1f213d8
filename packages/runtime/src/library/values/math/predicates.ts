import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, seeing, SEES_NOTHING } from "../../declare/parameters.js";
import { exactNumber } from "../../../locale/formatting/parse-number.js";
import { numberIn, stringIn } from "../../../values/value.js";
import { unary } from "./unary.js";

export const even = unary("even", "Whether a number is whole and even.", (x) => x % 2 === 0, "boolean");
export const odd = unary("odd", "Whether a number is whole and odd.", (x) => Math.abs(x % 2) === 1, "boolean");
export const whole = unary("whole", "Whether a number has no fraction.", Number.isInteger, "boolean");

/** The name says what counts: "integer" only whole numbers, "strictly" no strings, "or blank" the empty string. */
function numberTest(name: string): Builtin {
  const [needsWhole, isStrict, allowsBlank] = ["integer", "strictly", "or blank"].map((word) => name.includes(word));
  const what = `a ${needsWhole ? "whole " : ""}numeral${isStrict ? "" : " or a string that spells one"}`;
  return builtin(
    {
      name,
      summary: `Whether a value is ${what}${allowsBlank ? ", or blank" : ""}.`,
      parameters: [seeing(SEES_NOTHING, anyValue("value"))],
      returns: "boolean",
      functionOnly: true,
      vectorised: 1,
    },
    (_rt, value) => {
      const text = stringIn(value);
      if (text === "") return allowsBlank;
      const number = text === undefined || isStrict ? numberIn(value) : exactNumber(text);
      return needsWhole ? Number.isInteger(number) : number !== undefined;
    },
  );
}

export const isNumeric = numberTest("is numeric");
export const isInteger = numberTest("is integer");
export const isNumericOrBlank = numberTest("is numeric or blank");
export const isIntegerOrBlank = numberTest("is integer or blank");
export const isStrictlyNumeric = numberTest("is strictly numeric");
export const isStrictlyInteger = numberTest("is strictly integer");
export const isStrictlyNumericOrBlank = numberTest("is strictly numeric or blank");
export const isStrictlyIntegerOrBlank = numberTest("is strictly integer or blank");
