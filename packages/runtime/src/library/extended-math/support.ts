import { builtin, type Builtin } from "../../declare/builtin.js";
import { numeral } from "../../declare/parameters.js";

export const LIBRARY = "Extended Math";

/** A function of two numbers, or of two sets of them. */
export function binary(
  name: string,
  summary: string,
  [first, second]: [string, string],
  numbers: (first: number, second: number) => number,
): Builtin {
  return builtin(
    {
      name,
      summary,
      library: LIBRARY,
      parameters: [numeral(first), numeral(second)],
      returns: "numeral",
      functionOnly: true,
      vectorised: 2,
      fast: { numbers },
    },
    (_rt, left, right) => numbers(left, right),
  );
}

export function ofOneNumber(name: string, summary: string, number: (value: number) => number): Builtin {
  return builtin(
    {
      name,
      summary,
      library: LIBRARY,
      parameters: [numeral("value")],
      returns: "numeral",
      functionOnly: true,
      vectorised: 1,
      fast: { number },
    },
    (_rt, value) => number(value),
  );
}
