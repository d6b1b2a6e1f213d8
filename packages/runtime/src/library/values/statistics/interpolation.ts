import { builtin, type Builtin } from "../../declare/builtin.js";
import { inputType, optional, seeing, SEES_NOTHING, validValue } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import {
  naturalSpline,
  polynomial,
  steps,
  straightLines,
  type Interpolation,
} from "../shared/numerics/interpolation.js";
import { checkEqualLengths, finiteResult, vector } from "../shared/numerics/parameters.js";
import { formatNumber } from "../../../values/numeral.js";
import { isSet, numberIn, stringIn, type Value } from "../../../values/value.js";

/** A number is the slope of a straight continuation. */
type Beyond = "reject" | "continue" | "zero" | number;

const beyond = inputType<Beyond>(
  "'reject', 'flat', 'continue', 'zero' or a slope",
  (value) => {
    const word = stringIn(value);
    return word === "reject" || word === "continue" || word === "zero" ? word : word === "flat" ? 0 : numberIn(value);
  },
  SEES_NOTHING,
);

function interpolator(kind: string, how: string, fit: Interpolation): Builtin {
  return builtin(
    {
      name: `${kind} interpolation`,
      summary: `The value at x, or at each x of a set, ${how}.`,
      parameters: [
        seeing(SEES_NOTHING, validValue("x")),
        vector("known x"),
        vector("known y"),
        optional(beyond("beyond left"), "reject"),
        optional(beyond("beyond right")),
      ],
      returns: "any",
      functionOnly: true,
    },
    (_rt, positions, xs, ys, left, right) => {
      checkEqualLengths(xs, ys);
      if (xs.length === 0 || xs.some((x, index) => x <= xs[index - 1])) {
        throw badArgument("known x", "one or more numbers in ascending order", xs);
      }
      const curve = xs.length === 1 ? () => ys[0] : fit(xs, ys);
      const last = xs.length - 1;
      const at = (position: Value): Value => {
        if (isSet(position)) return position.map(at);
        const x = numberIn(position);
        if (x === undefined) throw badArgument("x", "a numeral or a set of numerals", position);
        const [rule, edge]: [Beyond, number] =
          x < xs[0] ? [left, 0] : x > xs[last] ? [right ?? left, last] : ["continue", 0];
        if (rule === "reject") throw badArgument("x", `from ${formatNumber(xs[0])} to ${formatNumber(xs[last])}`, x);
        return finiteResult(rule === "continue" ? curve(x) : rule === "zero" ? 0 : ys[edge] + rule * (x - xs[edge]));
      };
      return at(positions);
    },
  );
}

export const linearInterpolation = interpolator("linear", "on straight lines between known points", straightLines);
export const splineInterpolation = interpolator(
  "spline",
  "on the natural cubic spline through known points",
  naturalSpline,
);
export const polynomialInterpolation = interpolator(
  "polynomial",
  "on the polynomial through all known points",
  polynomial,
);
export const leftNeighborInterpolation = interpolator(
  "left neighbor",
  "of the known point to its left",
  steps((share) => share >= 1),
);
export const rightNeighborInterpolation = interpolator(
  "right neighbor",
  "of the known point to its right",
  steps((share) => share > 0),
);
export const nearestLeftNeighborInterpolation = interpolator(
  "nearest left neighbor",
  "of the nearest known point, the left one in a tie",
  steps((share) => share > 0.5),
);
export const nearestRightNeighborInterpolation = interpolator(
  "nearest right neighbor",
  "of the nearest known point, the right one in a tie",
  steps((share) => share >= 0.5),
);
