import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, comparison, repeatedGroup, validValue } from "../../declare/parameters.js";
import { EAGER, LAZY, valueOf, type Flavour } from "./flavours.js";

const byComparison = ({ verb, choice, note }: Flavour): Builtin =>
  builtin(
    {
      name: `compare ${verb}`,
      summary: `The result after the first test that the value passes, or else the default.${note}`,
      parameters: [validValue("value"), choice("default"), repeatedGroup([comparison("test"), choice("result")], 1)],
      returns: "any",
    },
    (_rt, value, fallback, branches) => {
      const branch = branches.find(([test]) => test(value));
      return valueOf(branch ? branch[1] : fallback);
    },
  );

export const compareSelect = byComparison(EAGER);
export const comparePick = byComparison(LAZY);

export const compare = builtin(
  {
    name: "compare",
    summary: "Whether a value passes a test such as >5 or 1..3.",
    parameters: [anyValue("value"), comparison("test")],
    returns: "boolean",
    functionOnly: true,
  },
  (_rt, value, test) => test(value),
);

export const replaceIf = builtin(
  {
    name: "replace if",
    summary: "The replacement if the value passes a test, or else the value.",
    parameters: [anyValue("value"), anyValue("replacement"), comparison("test")],
    returns: "any",
    functionOnly: true,
    vectorised: 2,
  },
  (_rt, value, replacement, test) => (test(value) ? replacement : value),
);
