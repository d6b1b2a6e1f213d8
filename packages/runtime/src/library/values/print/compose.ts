import { builtin, type Builtin } from "../../declare/builtin.js";
import { printed, repeated } from "../../declare/parameters.js";

function composer(name: string, summary: string, ending: string): Builtin {
  return builtin(
    { name, summary, parameters: [repeated(printed("value"))], returns: "string", indirect: true },
    (_rt, texts) => texts.join("") + ending,
  );
}

export const compose = composer("compose", "The text that print would show.", "");
export const composeLine = composer("compose line", "The text that print line would show, with its line end.", "\n");
