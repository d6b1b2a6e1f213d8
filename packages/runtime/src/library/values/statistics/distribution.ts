import { builtin, type Builtin } from "../../declare/builtin.js";
import { integer, numeral, optional, output, seeing, SEES_NOTHING, set } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { finiteResult } from "../shared/numerics/parameters.js";
import { quantileOf, sumOf } from "../shared/numerics/statistics.js";
import { elementsBetween, type Ignored } from "../series/arguments.js";
import { numbersAmong } from "../series/reducers.js";

const values = seeing(SEES_NOTHING, set("values"));

function quantiles(name: string, ignored: Ignored): Builtin {
  return builtin(
    {
      name,
      summary: `The value below which a share of the values${ignored === "zero" ? " other than 0" : ""} lies.`,
      parameters: [numeral("share"), values, optional(integer("first"), 0), optional(integer("last"), -1)],
      returns: "numeral",
      functionOnly: true,
    },
    (_rt, share, elements, first, last) => {
      if (!(share >= 0 && share <= 1)) throw badArgument("share", "from 0 to 1", share);
      const numbers = numbersAmong(elementsBetween(elements, first, last), ignored);
      if (numbers.length === 0) throw badArgument("values", "a set with at least one number that counts", elements);
      return quantileOf(numbers, share);
    },
  );
}

export const quantile = quantiles("quantile", "blanks");
export const quantileIgnoreZero = quantiles("quantile ignore zero", "zero");

function lorenzCurve(numbers: readonly number[]): number[] {
  const total = finiteResult(sumOf(numbers));
  let running = 0;
  const shares = numbers
    .toSorted((left, right) => left - right)
    .map((number, index) => (total === 0 ? (index + 1) / numbers.length : (running += number) / total));
  return [0].concat(shares);
}

function equality(ignored?: Ignored): Builtin {
  return builtin(
    {
      name: ignored ? `gini ignore ${ignored}` : "gini",
      summary: `How evenly amounts are spread, 1 meaning all equal${ignored ? `, ignoring ${ignored} values` : ""}.`,
      parameters: [values, optional(output("Lorenz curve"))],
      returns: "numeral",
      functionOnly: true,
    },
    (_rt, elements, curveTarget) => {
      const numbers = numbersAmong(elements, ignored);
      if (numbers.some((number) => number < 0)) throw badArgument("values", "a set without negative numbers", elements);
      const curve = lorenzCurve(numbers);
      curveTarget?.set(curve);
      return numbers.length && (2 * sumOf(curve) - 1) / numbers.length;
    },
  );
}

export const gini = equality();
export const giniIgnoreZero = equality("zero");
export const giniIgnoreBlanks = equality("blanks");
