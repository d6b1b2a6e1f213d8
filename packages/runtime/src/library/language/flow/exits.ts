import { Exit, Thrown } from "../../../run/signals.js";
import { builtin } from "../../declare/builtin.js";
import { anyValue, integer, optional, repeated, validValue } from "../../declare/parameters.js";

const EXIT_CODE = optional(integer("exit code"), 0);
const LEAVES = ["signals", "never returns"] as const;

export const exit = builtin(
  { name: "exit", summary: "Ends the whole run.", parameters: [EXIT_CODE], returns: "nothing", effects: LEAVES },
  (_rt, code) => {
    throw new Exit(code, true);
  },
);

export const end = builtin(
  {
    name: "end",
    summary: "Ends this program and returns to the one that started it, if any.",
    parameters: [EXIT_CODE],
    returns: "nothing",
    effects: LEAVES,
  },
  (_rt, code) => {
    throw new Exit(code, false);
  },
);

export const abort = builtin(
  {
    name: "abort",
    summary: "Ends the whole run with exit code -1.",
    parameters: [],
    returns: "nothing",
    effects: LEAVES,
  },
  () => {
    throw new Exit(-1, true);
  },
);

export const throwValue = builtin(
  {
    name: "throw",
    summary: "Skips everything up to the next catch, which receives the value.",
    parameters: [optional(validValue("value"), 0)],
    returns: "nothing",
    effects: LEAVES,
  },
  (_rt, value) => {
    throw new Thrown(value);
  },
);

export const nullValue = builtin(
  {
    name: "null",
    summary: "Does nothing and gives void.",
    parameters: [repeated(anyValue("ignored"))],
    returns: "any",
    effects: [],
  },
  () => null,
);
