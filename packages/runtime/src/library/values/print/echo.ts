import type { Runtime } from "../../../run/runtime.js";
import { toText } from "../../../values/text.js";
import type { Value } from "../../../values/value.js";
import { builtin, type Builtin, type Declaration } from "../../declare/builtin.js";
import { printed, repeated, type Argument } from "../../declare/parameters.js";

function printText(rt: Runtime, text: string): string {
  rt.output.print(text);
  return text;
}

function printer(name: string, summary: string, ending: string): Builtin {
  return builtin(
    { name, summary, parameters: [repeated(printed("value"))], returns: "string", indirect: true },
    (rt, texts) => printText(rt, texts.join("") + ending),
  );
}

const ECHO: Declaration = {
  name: "echo",
  summary: "Prints its parameters and ends the line.",
  parameters: [repeated(printed("value"))],
  returns: "string",
};

/** No argument can be wrong, so it does without the checks of `builtin`, which weigh on the smallest bundles. */
export const echo: Builtin = Object.assign(
  (rt: Runtime, ...values: Argument[]) => printText(rt, `${(values as Value[]).map(toText).join("")}\n`),
  { declaration: ECHO },
);
export const print = printer("print", "Prints its parameters and stays on the line.", "");
export const printLine = printer("print line", "Like echo, but a lone set is printed element by element.", "\n");
