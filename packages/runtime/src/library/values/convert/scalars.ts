import { builtin } from "../../declare/builtin.js";
import { anyValue, boolean, numeral, optional, seeing, SEES_NOTHING, validValue } from "../../declare/parameters.js";
import { attributeTo, badArgument } from "../../../errors/argument.js";
import { toNumber } from "../../../locale/formatting/parse-number.js";
import { parseList, parseScalar, parseSet } from "../../../locale/formatting/parse-value.js";
import { meansTrue } from "../../../locale/words.js";
import { isBlankDate } from "../../../operators/dates.js";
import { B4PDate } from "../../../values/date.js";
import { stringIn, toSet, type Value } from "../../../values/value.js";

function finiteNumber(value: Value): number {
  const number = toNumber(value);
  if (!Number.isFinite(number)) throw attributeTo("num", badArgument("value", "a number of at most 308 digits", value));
  return number;
}

export const num = builtin(
  {
    name: "num",
    summary: "A value as a plain numeral; of a string, the number that it starts with.",
    parameters: [seeing(SEES_NOTHING, anyValue("value"))],
    returns: "numeral",
    functionOnly: true,
    vectorised: 1,
    fast: { number: (value) => value, string: finiteNumber },
  },
  (_rt, value) => (typeof value === "number" ? value : finiteNumber(value)),
);

export const bool = builtin(
  {
    name: "bool",
    summary: "A value as a boolean: true for yes or true in any supported language, a date, or a number other than 0.",
    parameters: [seeing(SEES_NOTHING, validValue("value"))],
    returns: "boolean",
    functionOnly: true,
    vectorised: 1,
  },
  (rt, value) => {
    if (value instanceof B4PDate) return !isBlankDate(value);
    if (typeof value === "boolean") return value;
    const text = stringIn(value);
    return text === undefined ? Math.abs(toNumber(value)) > rt.settings.epsilon : meansTrue(text);
  },
);

export const scientific = builtin(
  {
    name: "scientific",
    summary: "A number as text with 16 decimals and an exponent.",
    parameters: [numeral("value")],
    returns: "string",
    functionOnly: true,
    vectorised: 1,
  },
  (_rt, value) => value.toExponential(16).replace(/(e[-+])(\d)$/, "$10$2"),
);

export const set = builtin(
  {
    name: "set",
    summary: "Reads a set from comma-separated text, or puts a single value into a set.",
    parameters: [validValue("value")],
    returns: "set",
    functionOnly: true,
  },
  (_rt, value) => {
    const text = stringIn(value);
    return text !== undefined ? parseSet(text) : toSet(value);
  },
);

export const bestType = builtin(
  {
    name: "best type",
    summary: "The numeral, boolean, date or, on request, set that a string spells; otherwise the value itself.",
    parameters: [anyValue("value"), optional(boolean("read sets"), false)],
    returns: "any",
    functionOnly: true,
  },
  (_rt, value, readsSets) => {
    const text = stringIn(value);
    if (text === undefined) return value;
    const list = readsSets && /^\s*\{/.test(text) ? parseList(text) : undefined;
    return list?.length === 1 ? list[0] : (parseScalar(text) ?? value);
  },
);
