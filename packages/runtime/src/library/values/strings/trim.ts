import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, printed, validValue } from "../../declare/parameters.js";
import { collapseSpaces, plainWhitespace, trimText } from "../../../values/whitespace.js";
import { valueKey } from "../../../values/order.js";
import { toText } from "../../../values/text.js";
import { isSet, stringIn, withSubtypeOf, type ValueSet } from "../../../values/value.js";

function distinct(set: ValueSet): ValueSet {
  const seen = new Set<unknown>();
  return set.filter((element) => seen.size < seen.add(valueKey(element)).size);
}

function trimmer(name: string, summary: string, string: (text: string) => string): Builtin {
  return builtin(
    {
      name,
      summary,
      parameters: [validValue("value")],
      returns: "any",
      functionOnly: true,
      fast: { string, returns: "string" },
    },
    (_rt, value) => (isSet(value) ? distinct(value) : string(toText(value))),
  );
}

function eachTrimmer(name: string, trimOne: (text: string) => string): Builtin {
  const summary = `Like ${name.slice(1)}, for each string in a set.`;
  return builtin(
    { name, summary, parameters: [printed("text")], returns: "string", functionOnly: true, vectorised: 1 },
    (_rt, text) => trimOne(text),
  );
}

export const trim = trimmer("trim", "A string without white space at its ends, or a set without repeats.", trimText);
export const trimAll = trimmer(
  "trim all",
  "Like trim, and white space inside a string becomes single spaces.",
  collapseSpaces,
);
export const vtrim = eachTrimmer("vtrim", trimText);
export const vtrimAll = eachTrimmer("vtrim all", collapseSpaces);

export const clean = builtin(
  {
    name: "clean",
    summary: "Turns Unicode's other spaces and line breaks into ordinary ones; other types pass through.",
    parameters: [anyValue("value")],
    returns: "any",
    functionOnly: true,
    vectorised: 1,
  },
  (_rt, value) => {
    const text = stringIn(value);
    return text === undefined ? value : withSubtypeOf(value, plainWhitespace(text));
  },
);
