import { builtin, type Builtin } from "../../declare/builtin.js";
import { numeral } from "../../declare/parameters.js";

export const TRAITS = { library: "Extended Math", returns: "numeral", functionOnly: true } as const;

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
      parameters: [numeral(first), numeral(second)],
      ...TRAITS,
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
      parameters: [numeral("value")],
      ...TRAITS,
      vectorised: 1,
      fast: { number },
    },
    (_rt, value) => number(value),
  );
}
