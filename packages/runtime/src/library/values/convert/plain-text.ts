import { builtin, type Declaration } from "../../declare/builtin.js";
import { printed } from "../../declare/parameters.js";
import { formatNumber } from "../../../values/numeral.js";
import { Soft } from "../../../values/value.js";

// Without a template, these stand in for their namesakes in the format chapter, and spare loading it.
const TWIN = {
  summary: "A value as text.",
  parameters: [printed("value")],
  functionOnly: true,
  standsIn: { argument: 1, unless: "^" },
} as const satisfies Partial<Declaration>;

export const str = builtin(
  { ...TWIN, name: "str", returns: "string", fast: { number: formatNumber, string: (text) => text } },
  (_rt, text) => text,
);
export const soft = builtin({ ...TWIN, name: "soft", returns: "any" }, (_rt, text) => new Soft(text));
