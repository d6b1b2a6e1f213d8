import { SEES_NOTHING } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { finiteResult, isBlankText } from "../shared/numerics/parameters.js";
import { meanOf, quantileOf, sumOf, varianceOf, type Numbers } from "../shared/numerics/statistics.js";
import { isBlankDate } from "../../../operators/dates.js";
import { B4PDate } from "../../../values/date.js";
import { isSet, numberIn, type Value, type ValueSet } from "../../../values/value.js";
import type { Ignored, Reducer } from "./arguments.js";

export function arePlainNumbers(values: ValueSet): values is readonly number[] {
  for (let index = 0; index < values.length; index++) if (typeof values[index] !== "number") return false;
  return true;
}

/** Blanks count as 0 unless they are ignored, and ignoring zeros ignores them too. */
export function numbersAmong(values: ValueSet, ignored?: Ignored): readonly number[] {
  if (ignored !== "zero" && arePlainNumbers(values)) return values;
  const numbers: number[] = [];
  for (const value of values) {
    const number = typeof value === "boolean" ? Number(value) : numberIn(value);
    if (number === undefined && !isBlankText(value)) throw badArgument("value", "a numeral or blank", value);
    if (ignored === "zero" ? number : !ignored || number !== undefined) numbers.push(number ?? 0);
  }
  return numbers;
}

function statistic(name: string, what: string, measure: (numbers: Numbers) => number, always?: Ignored): Reducer {
  const reduce = (values: ValueSet, ignored = always): number => finiteResult(measure(numbersAmong(values, ignored)));
  const ofNumbers = always === "zero" ? undefined : (numbers: Numbers): number => finiteResult(measure(numbers));
  return { name, what, returns: "numeral", sees: SEES_NOTHING, reduce, ofNumbers };
}

/** In logarithms, because the product of a long series overflows. */
function geometricMean(numbers: Numbers): number {
  if (numbers.length === 0 || numbers.includes(0)) return 0;
  const negatives = numbers.filter((number) => number < 0);
  if (negatives.length % 2 === 1) throw badArgument("value", "such that the product is not negative", negatives[0]);
  const product = Math.abs(productOf(numbers));
  if (product > 1e-300 && product < Infinity) return product ** (1 / numbers.length);
  return Math.exp(meanOf(numbers.map((number) => Math.log(Math.abs(number)))));
}

function productOf(numbers: Numbers): number {
  let product = 1;
  for (let index = 0; index < numbers.length; index++) product *= numbers[index];
  return product;
}

const inParallel = (numbers: Numbers): number => numbers.length && 1 / sumOf(numbers.map((number) => 1 / number));

export const SUM = statistic("sum", "The sum", sumOf);
export const PRODUCT = statistic("product", "The product", productOf);
export const AVERAGE = statistic("average", "The arithmetic mean", meanOf);
export const VARIANCE = statistic("variance", "The sample variance", varianceOf);
export const DEVIATION = statistic("deviation", "The sample standard deviation", (numbers) =>
  Math.sqrt(varianceOf(numbers)),
);
export const RMS = statistic("rms", "The root mean square", (numbers) => Math.sqrt(meanOf(numbers.map((x) => x * x))));
export const GEOMETRIC_MEAN = statistic("geometric mean", "The geometric mean", geometricMean);
export const MEDIAN = statistic("median", "The median", (numbers) => quantileOf(numbers, 0.5), "blanks");
export const PARALLEL = statistic("parallel", "The reciprocal of the summed reciprocals", inParallel, "zero");
export const HARMONIC_MEAN = statistic(
  "harmonic mean",
  "The harmonic mean",
  (numbers) => numbers.length * inParallel(numbers),
  "zero",
);

const isNoDate = (value: Value): boolean => value instanceof B4PDate && isBlankDate(value);
export const isZero = (value: Value): boolean => numberIn(value) === 0 || value === false || isNoDate(value);
const isBlank = (value: Value): boolean =>
  isBlankText(value) || isNoDate(value) || (isSet(value) && value.length === 0);

export const COUNT: Reducer = {
  name: "count",
  what: "The number",
  returns: "numeral",
  sees: SEES_NOTHING,
  reduce(values, ignored) {
    if (!ignored) return values.length;
    return values.filter((value) => !(ignored !== "blanks" && isZero(value)) && !(ignored !== "zero" && isBlank(value)))
      .length;
  },
};
