import { builtin } from "../../declare/builtin.js";
import { anyValue, inputOutput, output, repeated, variable, using } from "../../declare/parameters.js";
import type { Runtime } from "../../../run/runtime.js";
import type { Value } from "../../../values/value.js";
import type { Target } from "../../../variables/place.js";

function writeAll(_rt: Runtime, value: Value, targets: readonly Target[]): Value {
  for (const target of targets) target.set(value);
  return value;
}

export const assign = builtin(
  {
    name: "assign",
    summary: "Writes a value to variables and passes it on.",
    parameters: [anyValue("value"), repeated(using("sets", variable("destination")), 1)],
    returns: "any",
  },
  writeAll,
);

export const tableAssign = builtin(
  {
    name: "table assign",
    summary: "Writes a value to table cells and passes it on.",
    parameters: [anyValue("value"), repeated(using("sets", output("destination")), 1)],
    returns: "any",
  },
  writeAll,
);

export const copy = builtin(
  {
    name: "copy",
    summary: "Writes a value to variables or table cells.",
    parameters: [anyValue("value"), repeated(using("sets", output("destination")))],
    returns: "nothing",
  },
  (rt, value, targets) => void writeAll(rt, value, targets),
);

export const exchange = builtin(
  {
    name: "exchange",
    summary: "Swaps the values of two variables or table cells, but not their members.",
    parameters: [using("swaps", inputOutput("first")), using("swaps", inputOutput("second"))],
    returns: "nothing",
  },
  (_rt, first, second) => {
    const [firstValue, secondValue] = [first.get(), second.get()];
    first.set(secondValue);
    second.set(firstValue);
  },
);
