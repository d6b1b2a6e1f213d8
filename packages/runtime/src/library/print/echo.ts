import { builtin } from "../../declare/builtin.js";
import { printed, repeated } from "../../declare/parameters.js";

export const echo = builtin(
  {
    name: "echo",
    summary: "Prints its parameters and ends the line.",
    parameters: [repeated(printed("value"))],
    returns: "string",
  },
  (rt, texts) => {
    const text = texts.join("");
    rt.output.print(`${text}\n`);
    return text;
  },
);
