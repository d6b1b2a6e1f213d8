import { builtin } from "../../declare/builtin.js";
import { inputOutput, inputType, integer, numeral, optional, SEES_NOTHING } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { amounts, finiteResult } from "../shared/numerics/parameters.js";
import { sumOf } from "../shared/numerics/statistics.js";
import { stringIn } from "../../../values/value.js";

const PERIODS_PER_YEAR = new Map(Object.entries({ year: 1, semester: 2, quarter: 4, month: 12 }));

/** Received as periods per year. */
const timeBase = optional(
  inputType(
    "'years', 'semesters', 'quarters' or 'months'",
    (value) => PERIODS_PER_YEAR.get(stringIn(value)?.replace(/s$/, "") ?? ""),
    SEES_NOTHING,
  )("time base"),
  1,
);

export const cagr = builtin(
  {
    name: "cagr",
    summary: "The compound annual growth rate from the first to the last value, or group of values.",
    parameters: [amounts("values"), optional(integer("grouping"), 1), timeBase],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, values, grouping, perYear) => {
    if (values.length < 2) return 0;
    const group = Math.max(1, Math.min(grouping, values.length >> 1));
    const growth = sumOf(values.slice(-group)) / sumOf(values.slice(0, group));
    if (!(growth >= 0 && growth < Infinity))
      throw badArgument("values", "a series that neither starts at 0 nor changes sign", values);
    return finiteResult(growth ** (perYear / (values.length - group)) - 1);
  },
);

const SEARCH_STEP = 1.02;
const LARGEST_FACTOR = 1e12;

/** The growth factor nearest to 1 at which the flows' present value is 0. Bisection, unlike Newton, cannot run away. */
function breakEvenFactor(flows: readonly number[]): number | undefined {
  const signAt = (factor: number): number => Math.sign(flows.reduceRight((later, flow) => flow + later / factor, 0));
  const startSign = signAt(1);
  if (startSign === 0) return 1;
  for (let reach = SEARCH_STEP; reach < LARGEST_FACTOR; reach *= SEARCH_STEP) {
    let far = [reach, 1 / reach].find((factor) => signAt(factor) === -startSign);
    if (far === undefined) continue;
    let near = 1;
    for (let middle = (near + far) / 2; middle !== near && middle !== far; middle = (near + far) / 2) {
      if (signAt(middle) === startSign) near = middle;
      else far = middle;
    }
    return far;
  }
  return undefined;
}

export const irr = builtin(
  {
    name: "irr",
    summary: "The internal rate of return per year of a series of cash flows.",
    parameters: [amounts("cash flows"), timeBase],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, flows, perYear) => {
    const factor = breakEvenFactor(flows);
    if (factor === undefined) throw badArgument("cash flows", "payments and returns that some rate balances", flows);
    return factor ** perYear - 1;
  },
);

export const tv = builtin(
  {
    name: "tv",
    summary: "The terminal value of a cash flow that grows for ever.",
    parameters: [numeral("cash flow"), numeral("growth rate"), numeral("cost of capital")],
    returns: "numeral",
    functionOnly: true,
  },
  (_rt, flow, growth, cost) => {
    if (cost === growth) throw badArgument("cost of capital", "other than the growth rate", cost);
    return finiteResult((flow * (1 + growth)) / (cost - growth));
  },
);

export const discount = builtin(
  {
    name: "discount",
    summary: "Reduces each value of a series by a rate per year since the first.",
    parameters: [inputOutput("values"), numeral("rate"), timeBase],
    returns: "nothing",
  },
  (rt, target, rate, perYear) => {
    const values = amounts("values").convert(target.get(), rt);
    target.set(values.map((value, period) => finiteResult(value * (1 - rate) ** (period / perYear))));
  },
);
