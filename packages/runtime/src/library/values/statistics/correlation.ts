import { builtin, type Builtin } from "../../declare/builtin.js";
import { oneOf, optional } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { amounts, checkEqualLengths, finiteResult, vector } from "../shared/numerics/parameters.js";
import { covarianceOf, meanOf, varianceOf } from "../shared/numerics/statistics.js";

function relation(name: string, summary: string, measure: (left: number[], right: number[]) => number): Builtin {
  return builtin(
    { name, summary, parameters: [vector("first"), vector("second")], returns: "numeral", functionOnly: true },
    (_rt, left, right) => {
      checkEqualLengths(left, right);
      return finiteResult(measure(left, right));
    },
  );
}

export const covariance = relation("covariance", "The sample covariance of two sets.", covarianceOf);
export const correlation = relation(
  "correlation",
  "Pearson's correlation of two sets; 0 if one does not vary.",
  (left, right) => {
    const spread = Math.sqrt(varianceOf(left) * varianceOf(right));
    return spread && covarianceOf(left, right) / spread;
  },
);

function fittedLine(values: readonly number[]): number[] {
  const positions = values.map((_, index) => index - (values.length - 1) / 2);
  const slope = values.length < 2 ? 0 : covarianceOf(positions, values) / varianceOf(positions);
  const mean = meanOf(values);
  return positions.map((position) => mean + slope * position);
}

export const regression = builtin(
  {
    name: "regression",
    summary: "The straight or exponential curve that fits evenly spaced values best, at the same points.",
    parameters: [amounts("values"), optional(oneOf("method", ["linear", "exponential"]), "linear")],
    returns: "set",
    functionOnly: true,
  },
  (_rt, values, method) => {
    if (method === "linear") return fittedLine(values).map(finiteResult);
    if (values.some((value) => value <= 0)) throw badArgument("values", "above 0 for an exponential curve", values);
    return fittedLine(values.map(Math.log)).map(Math.exp).map(finiteResult);
  },
);
