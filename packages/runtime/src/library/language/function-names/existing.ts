import { isDefined } from "../../../run/functions/user-function.js";
import { builtin } from "../../declare/builtin.js";
import { string } from "../../declare/parameters.js";
import { badCall } from "../../../errors/argument.js";
import { findFunction } from "../../../run/functions/user-function.js";
import { builtinSignature } from "../../signatures.js";

export const functionExisting = builtin(
  {
    name: "function existing",
    summary: "Whether a built-in or user function has this name.",
    parameters: [string("name")],
    reaches: "functions",
    returns: "boolean",
    functionOnly: true,
  },
  // The compiler answers for an addition, since only it can tell whether the script means a function of its own.
  (rt, name) => isDefined(rt, name) || (builtinSignature(name) !== undefined && !builtinSignature(name)!.addition),
);

export const userFunctionExisting = builtin(
  {
    name: "user function existing",
    summary: "Whether a user function has this name.",
    parameters: [string("name")],
    reaches: "functions",
    returns: "boolean",
    functionOnly: true,
  },
  (rt, name) => isDefined(rt, name),
);

export const deleteUserFunction = builtin(
  {
    name: "delete user function",
    summary: "Frees a user function's name. Additional names for its code keep working.",
    parameters: [string("name")],
    reaches: "functions",
    returns: "nothing",
  },
  (rt, name) => {
    if (!rt.functions.has(name) && builtinSignature(name)) throw badCall(`'${name}' is not a user function.`);
    rt.functions.delete(findFunction(rt, name).name);
  },
);
