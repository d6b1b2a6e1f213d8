import { carriedCompiler } from "../../../run/carried-compiler.js";
import { arityOf, builtin, type Builtin } from "../../declare/builtin.js";
import { integer, optional, set, string, validValue, type Argument } from "../../declare/parameters.js";
import { acceptsCount, describeCount, parameterAt } from "../../declare/signature.js";
import { badCall, wrongCountMessage } from "../../../errors/argument.js";
import { callFunction } from "../../../run/functions/user-function.js";
import { expectString } from "../../../operators/expect.js";
import type { Runtime } from "../../../run/runtime.js";
import { isSet, type Value, type ValueSet } from "../../../values/value.js";
import { Place } from "../../../variables/place.js";
import { Variable } from "../../../variables/variable.js";

/** Code pieces arrive as strings, and what is written to an output is dropped. */
function callByName(rt: Runtime, name: string, values: ValueSet): Value {
  const compiler = carriedCompiler(rt, name);
  const callee = compiler.builtin(name, values.length);
  if (!callee) return callFunction(rt, name, values);
  const arity = arityOf(callee.declaration);
  if (!acceptsCount(arity, values.length) && !callee.declaration.indirect) {
    throw badCall(wrongCountMessage(name, describeCount(arity), values.length));
  }
  const args = values.map((value, index): Argument => {
    const kind = parameterAt(arity, index)?.kind ?? "input";
    if (kind === "input") return value;
    if (kind === "io" || kind === "output") return new Place(new Variable("result", value), []);
    const piece = compiler.piece(kind, expectString(value, "Code passed by name"));
    return (kind === "variable" ? piece() : piece) as Argument;
  });
  return callee(rt, ...args);
}

export const call = builtin(
  {
    name: "call",
    summary: "Calls the function whose name is in a string.",
    parameters: [string("name"), optional(set("arguments"), [])],
    returns: "any",
    reaches: "code",
  },
  callByName,
);

function callDeeply(name: string, summary: string, repeats: boolean): Builtin {
  const parameters = [
    string("name"),
    set("arguments"),
    optional(integer("depth"), 1),
    optional(validValue("padding"), 0),
  ] as const;
  return builtin({ name, summary, parameters, returns: "any", reaches: "code" }, (rt, callee, args, depth, padding) => {
    const descend = (values: ValueSet, levels: number): Value => {
      const sets = values.filter(isSet);
      if (levels <= 0 || sets.length === 0) return callByName(rt, callee, values);
      const elementOf = (value: Value, index: number): Value => {
        const element = isSet(value) ? value[repeats ? index % value.length : index] : value;
        return element === undefined ? padding : element;
      };
      const length = sets.reduce((longest, { length }) => Math.max(longest, length), 0);
      return Array.from({ length }, (_, index) =>
        descend(
          values.map((value) => elementOf(value, index)),
          levels - 1,
        ),
      );
    };
    return descend(args, depth);
  });
}

export const deep = callDeeply("deep", "Calls a function for each element of sets, padding the shorter ones.", false);
export const deepr = callDeeply(
  "deepr",
  "Calls a function for each element of sets, repeating the shorter ones.",
  true,
);
