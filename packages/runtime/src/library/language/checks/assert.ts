import { assertionFailed } from "../../../errors/catalogue/jobs.js";
import { describeValue } from "../../../values/text.js";
import { toSet, type ValueSet } from "../../../values/value.js";
import { builtin } from "../../declare/builtin.js";
import { inputType, printed, repeated } from "../../declare/parameters.js";

/** What the compiler puts before the sides, so that no set of a script's own passes for a comparison. */
const isComparison = ([mark, result]: ValueSet): boolean => mark === null && typeof result === "boolean";

const condition = inputType("a boolean", (value) => {
  if (typeof value === "boolean") return { holds: value, sides: [] };
  const parts = toSet(value);
  return isComparison(parts) ? { holds: parts[1] === true, sides: parts.slice(2) } : undefined;
});

function describeSides([left, right]: ValueSet): string | undefined {
  if (left === undefined) return undefined;
  const other = right === undefined ? "" : `, and the right side is ${describeValue(right)}`;
  return `The left side is ${describeValue(left)}${other}.`;
}

export const assert = builtin(
  {
    name: "assert",
    summary: "Fails the run with the message unless the condition holds, and shows both sides of a comparison.",
    parameters: [condition("condition"), repeated(printed("message"))],
    returns: "nothing",
    addition: true,
    showsSides: true,
    effects: ["uses the world"],
  },
  (_rt, { holds, sides }, message) => {
    if (!holds) throw assertionFailed(message.join(""), describeSides(sides));
  },
);
