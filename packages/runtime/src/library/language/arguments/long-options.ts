import { builtin } from "../../declare/builtin.js";
import { parseIsoDate } from "../../../values/date.js";
import { withText } from "../../../values/literals.js";
import { parseNumeral } from "../../../values/numeral.js";
import { stringIn, type Value } from "../../../values/value.js";

function optionValue(text: string | undefined): Value {
  if (text === undefined) return null;
  if (text === "true" || text === "false") return text === "true";
  return withText(parseNumeral(text) ?? parseIsoDate(text) ?? text);
}

export const getLongOptions = builtin(
  {
    name: "get long options",
    summary: "Puts the --name=value arguments into the global structure long options[] and counts them.",
    parameters: [],
    returns: "numeral",
    reaches: "variables",
    effects: ["assigns variables", "uses the world"],
  },
  (rt) => {
    const options = rt.args.slice(1).flatMap((argument) => {
      const match = /^--([^=]+)(?:=(.*))?$/s.exec(stringIn(argument) ?? "");
      return match ? [[match[1], optionValue(match[2])] as const] : [];
    });
    if (options.length > 0) rt.globals.slot("long options").replaceMembers(new Map(options));
    return options.length;
  },
);
