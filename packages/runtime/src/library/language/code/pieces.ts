import { builtin } from "../../declare/builtin.js";
import { expression, statements } from "../../declare/parameters.js";

export const exec = builtin(
  {
    name: "exec",
    summary: "Runs statements, written out or held in a string.",
    parameters: [statements("code")],
    returns: "nothing",
    inlines: "code",
  },
  (_rt, code) => code(),
);

export const calc = builtin(
  {
    name: "calc",
    summary: "Works out an expression, written out or held in a string.",
    parameters: [expression("code")],
    returns: "any",
    inlines: "code",
  },
  (_rt, code) => code(),
);
