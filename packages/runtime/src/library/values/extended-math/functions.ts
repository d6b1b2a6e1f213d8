import { builtin } from "../../declare/builtin.js";
import { numeral, optional } from "../../declare/parameters.js";
import { badArgument } from "../../../errors/argument.js";
import { errorComplement, errorFunction } from "../shared/numerics/error-function.js";
import { dotOf } from "../shared/numerics/linear-algebra.js";
import { checkEqualLengths, finiteResult, vector } from "../shared/numerics/parameters.js";
import { finite, reject } from "../math/unary.js";
import { binary, ofOneNumber, TRAITS } from "./support.js";

const positive = (name: string, x: number): number => (x > 0 ? x : reject(name, "value", "more than 0", x));

export const erf = ofOneNumber("erf", "The error function.", errorFunction);
export const erfc = ofOneNumber("erfc", "One minus the error function, accurate for large values.", errorComplement);
export const expm1 = ofOneNumber("expm1", "exp(x) - 1, accurate near 0.", (x) => finite(Math.expm1(x), "expm1", x));
export const log1p = ofOneNumber("log1p", "ln(1 + x), accurate near 0.", (x) =>
  x > -1 ? Math.log1p(x) : reject("log1p", "value", "more than -1", x),
);
export const log2 = ofOneNumber("log2", "The logarithm to base 2.", (x) => Math.log2(positive("log2", x)));
export const sign = ofOneNumber("sign", "-1, 0 or 1, as the number is negative, zero or positive.", Math.sign);
export const truncate = ofOneNumber("truncate", "A number without its fraction.", Math.trunc);
export const fraction = ofOneNumber(
  "fraction",
  "What follows the decimal point, with the number's sign.",
  (x) => x - Math.trunc(x),
);
export const cot = ofOneNumber("cot", "The cotangent of an angle in radians.", (x) =>
  finite(1 / Math.tan(x), "cot", x),
);
export const sec = ofOneNumber("sec", "The secant of an angle in radians.", (x) => 1 / Math.cos(x));
export const csc = ofOneNumber("csc", "The cosecant of an angle in radians.", (x) => finite(1 / Math.sin(x), "csc", x));
export const sinc = ofOneNumber("sinc", "sin(x) / x, and 1 at 0.", (x) => (x === 0 ? 1 : Math.sin(x) / x));
export const degToRad = ofOneNumber("deg to rad", "Degrees as radians.", (x) => (x / 180) * Math.PI);
export const radToDeg = ofOneNumber("rad to deg", "Radians as degrees.", (x) => (x / Math.PI) * 180);
export const degToGrad = ofOneNumber(
  "deg to grad",
  "Degrees as gradians, of which a right angle has 100.",
  (x) => (x * 10) / 9,
);
export const gradToDeg = ofOneNumber("grad to deg", "Gradians as degrees.", (x) => (x * 9) / 10);

// Adding 0 turns -0, which a script cannot see, into 0, so that the angle is not -180 degrees.
const angleOf = (y: number, x: number): number => Math.atan2(y + 0, x + 0);

export const atan2 = binary("atan2", "The angle of the point (x, y) in radians.", ["y", "x"], angleOf);
export const atan2Deg = binary(
  "atan2 deg",
  "Like atan2, in degrees.",
  ["y", "x"],
  (y, x) => (angleOf(y, x) / Math.PI) * 180,
);
export const hypot = binary("hypot", "The square root of the sum of two squares.", ["x", "y"], (x, y) =>
  finite(Math.hypot(x, y), "hypot", x),
);

/** The nearest whole number, if that is the exact answer. */
const preferWhole = (result: number, isExact: (whole: number) => boolean): number =>
  isExact(Math.round(result)) ? Math.round(result) : result;

export const logBase = binary("log base", "The logarithm to any base.", ["value", "base"], (x, base) => {
  if (!(base > 0) || base === 1) reject("log base", "base", "more than 0 and other than 1", base);
  return preferWhole(Math.log(positive("log base", x)) / Math.log(base), (exponent) => base ** exponent === x);
});

export const root = binary("root", "The n-th root; of a negative number, for odd n.", ["value", "n"], (x, n) => {
  if (n === 0) reject("root", "n", "a number other than 0", n);
  if (x < 0 && Math.abs(n % 2) !== 1) reject("root", "value", "0 or more unless n is odd", x);
  const size = finite(Math.abs(x) ** (1 / n), "root", x);
  return preferWhole(x < 0 ? -size : size, (whole) => whole ** n === x);
});

export const normalCdf = builtin(
  {
    name: "normal cdf",
    summary: "The probability that a normally distributed quantity is at most the value.",
    parameters: [numeral("value"), optional(numeral("mean"), 0), optional(numeral("deviation"), 1)],
    ...TRAITS,
    vectorised: 1,
  },
  (_rt, x, mean, deviation) => {
    if (!(deviation > 0)) throw badArgument("deviation", "more than 0", deviation);
    return errorComplement((mean - x) / (deviation * Math.SQRT2)) / 2;
  },
);

const BOUNDED = [numeral("value"), numeral("lower"), numeral("upper")] as const;

export const clamp = builtin(
  { name: "clamp", summary: "A number kept within two bounds.", parameters: BOUNDED, ...TRAITS, vectorised: 1 },
  (_rt, x, lower, upper) => {
    if (upper < lower) throw badArgument("upper", "no less than the lower bound", upper);
    return Math.min(Math.max(x, lower), upper);
  },
);

export const inRange = builtin(
  {
    name: "in range",
    summary: "Whether a number lies within two bounds, both included.",
    parameters: BOUNDED,
    ...TRAITS,
    returns: "boolean",
    vectorised: 1,
  },
  (_rt, x, lower, upper) => x >= lower && x <= upper,
);

export const dotProduct = builtin(
  {
    name: "dot product",
    summary: "The sum of the products of two sets' elements.",
    parameters: [vector("first"), vector("second")],
    ...TRAITS,
  },
  (_rt, left, right) => {
    checkEqualLengths(left, right);
    return finiteResult(dotOf(left, right));
  },
);
