import { builtin, type Builtin } from "../../declare/builtin.js";
import { printed, repeated } from "../../declare/parameters.js";

function printer(name: string, summary: string, ending: string, indirect: boolean): Builtin {
  return builtin(
    { name, summary, parameters: [repeated(printed("value"))], returns: "string", indirect },
    (rt, texts) => {
      const text = texts.join("") + ending;
      rt.output.print(text);
      return text;
    },
  );
}

export const echo = printer("echo", "Prints its parameters and ends the line.", "\n", false);
export const print = printer("print", "Prints its parameters and stays on the line.", "", true);
export const printLine = printer("print line", "Like echo, but a lone set is printed element by element.", "\n", true);
