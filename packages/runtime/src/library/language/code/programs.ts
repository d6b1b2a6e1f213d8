import { carriedCompiler } from "../../../run/carried-compiler.js";
import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, repeated, string } from "../../declare/parameters.js";

// A call with a constant file name is compiled along with its caller and never arrives here.
const runFile = (name: "include" | "start", summary: string): Builtin =>
  builtin(
    {
      name,
      summary,
      parameters: [string("program"), repeated(anyValue("argument"))],
      returns: "any",
      indirect: true,
      reaches: "code",
      loads: name,
    },
    (rt, program, args) => carriedCompiler(rt, program).runFile(name, [program, ...args]),
  );

export const include = runFile("include", "Runs another B4P file and keeps its functions and variables.");
export const start = runFile("start", "Runs another B4P file and then forgets its functions and local variables.");
