import { builtin, type Builtin } from "../../declare/builtin.js";
import { anyValue, inputType, seeing } from "../../declare/parameters.js";
import { isSet, isVoid } from "../../../values/value.js";
import { nameOf, type Ignored, type Reducer } from "./arguments.js";
import {
  MAX,
  MAX_123,
  MAX_ABC,
  MAX_NUMERAL,
  MAX_STRING,
  MIN,
  MIN_123,
  MIN_ABC,
  MIN_NUMERAL,
  MIN_STRING,
  orderAlike,
} from "./extremes.js";

function pairwise(reducer: Reducer, ignored?: Ignored): Builtin {
  const name = nameOf(reducer, ignored);
  return builtin(
    {
      name: `v${name}`,
      summary: `Like ${name} for two values, or for two sets element by element.`,
      parameters: [seeing(reducer.sees, anyValue("first")), seeing(reducer.sees, anyValue("second"))],
      returns: reducer.returns,
      functionOnly: true,
      vectorised: 2,
    },
    (_rt, first, second) => reducer.reduce([first, second], ignored),
  );
}

export const vmin = pairwise(MIN);
export const vmax = pairwise(MAX);
export const vmin123 = pairwise(MIN_123);
export const vmax123 = pairwise(MAX_123);
export const vminNumeral = pairwise(MIN_NUMERAL);
export const vmaxNumeral = pairwise(MAX_NUMERAL);
export const vminAbc = pairwise(MIN_ABC);
export const vminAbcIgnoreCase = pairwise(MIN_ABC, "case");
export const vmaxAbc = pairwise(MAX_ABC);
export const vmaxAbcIgnoreCase = pairwise(MAX_ABC, "case");
export const vminString = pairwise(MIN_STRING);
export const vminStringIgnoreCase = pairwise(MIN_STRING, "case");
export const vmaxString = pairwise(MAX_STRING);
export const vmaxStringIgnoreCase = pairwise(MAX_STRING, "case");

const bound = inputType("a numeral, string, date or boolean", (value) =>
  isSet(value) || isVoid(value) ? undefined : value,
);

export const limit = builtin(
  {
    name: "limit",
    summary: "A value kept within two bounds; unchanged if the lower bound lies above the upper.",
    parameters: [anyValue("value"), bound("lower"), bound("upper")],
    returns: "any",
    functionOnly: true,
    vectorised: 1,
  },
  (_rt, value, lower, upper) => {
    const isBelow = orderAlike(value, lower) < 0;
    if (orderAlike(upper, lower) < 0) return value;
    return isBelow ? lower : orderAlike(value, upper) > 0 ? upper : value;
  },
);
