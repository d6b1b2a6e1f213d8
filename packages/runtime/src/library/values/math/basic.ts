import { serialNumber } from "../../../locale/days.js";
import { builtin } from "../../declare/builtin.js";
import { anyValue, integer, numeral, optional, printed } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { sliceText } from "../../../values/code-points.js";
import { B4PDate } from "../../../values/date.js";
import { numberIn } from "../../../values/value.js";
import { reject } from "./unary.js";

const MAX_HEX_DIGITS = 16;

export const abs = builtin(
  {
    name: "abs",
    summary: "A number without its sign; of a date, Excel's serial number; of a boolean, 0 or 1.",
    parameters: [anyValue("value")],
    returns: "any",
    functionOnly: true,
    vectorised: 1,
    fast: { number: Math.abs, returns: "numeral" },
  },
  (_rt, value) => {
    const number = typeof value === "boolean" ? Number(value) : numberIn(value);
    return number !== undefined ? Math.abs(number) : value instanceof B4PDate ? serialNumber(value) : value;
  },
);

function remainder(dividend: number, divisor: number): number {
  return divisor !== 0 ? dividend % divisor : reject("mod", "divisor", "a number other than 0", divisor);
}

export const mod = builtin(
  {
    name: "mod",
    operator: "%",
    summary: "The remainder of a division, with the sign of the dividend.",
    parameters: [numeral("dividend"), numeral("divisor")],
    returns: "numeral",
    functionOnly: true,
    vectorised: 2,
    fast: { numbers: remainder },
  },
  (_rt, dividend, divisor) => remainder(dividend, divisor),
);

export const zebra = builtin(
  {
    name: "zebra",
    summary: "Stripes for row numbers: false for the first width, true for the second, and so on.",
    parameters: [numeral("number"), optional(numeral("first width"), 1), optional(numeral("second width"))],
    returns: "boolean",
    functionOnly: true,
    vectorised: 1,
  },
  (_rt, number, firstWidth, secondWidth) => {
    const [position, first, second] = [number, firstWidth, secondWidth ?? firstWidth].map((part) =>
      Math.max(0, Math.trunc(part)),
    );
    return first > 0 && (second === 0 || position % (first + second) >= first);
  },
);

export const hexToDecimal = builtin(
  {
    name: "hex to decimal",
    summary: "The number that the hexadecimal digits in a text spell; other characters are skipped.",
    parameters: [printed("text"), optional(integer("start"), 0), optional(integer("count"), Infinity)],
    returns: "numeral",
    functionOnly: true,
    vectorised: 1,
  },
  (_rt, text, start, count) => {
    const digits = sliceText(sliceText(text, start), 0, Math.max(0, count))
      .replace(/[^\da-f]/gi, "")
      .replace(/^0+/, "");
    if (digits.length > MAX_HEX_DIGITS) throw badArgument("text", `at most ${MAX_HEX_DIGITS} hexadecimal digits`, text);
    return Number(`0x0${digits}`);
  },
);
