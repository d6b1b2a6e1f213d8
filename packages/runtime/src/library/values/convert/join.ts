import { builtin, type Builtin } from "../../declare/builtin.js";
import { optional, seeing, SEES_NUMERAL_TEXT, set, string } from "../../declare/parameters.js";
import { joinValues, type JoinOptions } from "../../../locale/formatting/join.js";

function joiner(name: string, which: string, options: JoinOptions): Builtin {
  return builtin(
    {
      name,
      summary: `Joins ${which} into a string, with a separator, or with an opening, a separator and a closing.`,
      parameters: [
        seeing(SEES_NUMERAL_TEXT, set("values")),
        optional(string("separator or opening")),
        optional(string("separator")),
        optional(string("closing")),
      ],
      returns: "string",
      functionOnly: true,
    },
    (_rt, values, first = "", separator, closing = "") =>
      joinValues(values, separator === undefined ? [first] : [first, separator, closing], options),
  );
}

export const join = joiner("join", "a set's elements", {});
export const joinUnique = joiner("join unique", "distinct elements", { unique: true });
export const joinIgnoreBlanks = joiner("join ignore blanks", "non-blank elements", { ignoreBlanks: true });
export const joinUniqueIgnoreBlanks = joiner("join unique ignore blanks", "distinct, non-blank elements", {
  unique: true,
  ignoreBlanks: true,
});
