import { builtin } from "../../declare/builtin.js";
import { numeral, optional } from "../../declare/parameters.js";
import type { Value } from "../../../values/value.js";
import { finite, INFINITE, NEGATIVE_ROOT, orVoid, reject, unary } from "./unary.js";

const DEGREES_PER_RADIAN = 180 / Math.PI;

const negativeRoot = (): Value => NEGATIVE_ROOT;

export const sqrt = unary(
  "sqrt",
  "The square root; void below 0.",
  (x) => (x >= 0 ? Math.sqrt(x) : negativeRoot()),
  "numeral or void",
);
export const cbrt = unary("cbrt", "The cube root.", Math.cbrt);
export const exp = unary("exp", "e to the power of a number.", (x) => finite(Math.exp(x), "exp", x));
// Parsing is exact where `10 ** x` can be off by one digit.
export const tenP = unary("10p", "10 to the power of a number.", (x) =>
  finite(Number.isInteger(x) ? Number(`1e${x}`) : 10 ** x, "10p", x),
);
export const ln = unary(
  "ln",
  "The natural logarithm; void from 0 down.",
  (x) => orVoid(Math.log(x)),
  "numeral or void",
);
export const log = unary(
  "log",
  "The logarithm to base 10; void from 0 down.",
  (x) => orVoid(Math.log10(x)),
  "numeral or void",
);

function power(base: number, exponent: number): number {
  const result = base ** exponent;
  return Number.isFinite(result) ? result : noPower(base, exponent);
}

function noPower(base: number, exponent: number): never {
  return reject("pow", "exponent", `one that gives ${base} a finite, real power`, exponent);
}

export const pow = builtin(
  {
    name: "pow",
    summary: "A number raised to a power.",
    parameters: [numeral("base"), optional(numeral("exponent"), 1)],
    returns: "numeral",
    functionOnly: true,
    vectorised: 2,
    fast: { numbers: power },
  },
  (_rt, base, exponent) => power(base, exponent),
);

/** Exact at every multiple of 90 degrees. */
function sine(degrees: number): number {
  const angle = degrees % 360;
  return angle % 180 === 0 ? 0 : Math.sin(angle / DEGREES_PER_RADIAN);
}

const cosine = (degrees: number): number => sine((degrees % 360) + 90);
const tangent = (degrees: number): Value => (cosine(degrees) === 0 ? INFINITE : sine(degrees) / cosine(degrees));

export const sin = unary("sin", "The sine of an angle in radians.", Math.sin);
export const cos = unary("cos", "The cosine of an angle in radians.", Math.cos);
export const tan = unary("tan", "The tangent of an angle in radians.", Math.tan);
export const asin = unary(
  "asin",
  "The arc sine in radians; void outside -1 to 1.",
  (x) => orVoid(Math.asin(x)),
  "numeral or void",
);
export const acos = unary(
  "acos",
  "The arc cosine in radians; void outside -1 to 1.",
  (x) => orVoid(Math.acos(x)),
  "numeral or void",
);
export const atan = unary("atan", "The arc tangent in radians.", Math.atan);
export const sinDeg = unary("sin deg", "The sine of an angle in degrees.", sine);
export const cosDeg = unary("cos deg", "The cosine of an angle in degrees.", cosine);
export const tanDeg = unary(
  "tan deg",
  "The tangent of an angle in degrees; void at right angles.",
  tangent,
  "numeral or void",
);
export const asinDeg = unary(
  "asin deg",
  "Like asin, in degrees.",
  (x) => orVoid(Math.asin(x) * DEGREES_PER_RADIAN),
  "numeral or void",
);
export const acosDeg = unary(
  "acos deg",
  "Like acos, in degrees.",
  (x) => orVoid(Math.acos(x) * DEGREES_PER_RADIAN),
  "numeral or void",
);
export const atanDeg = unary("atan deg", "Like atan, in degrees.", (x) => Math.atan(x) * DEGREES_PER_RADIAN);

export const sinh = unary("sinh", "The hyperbolic sine.", (x) => finite(Math.sinh(x), "sinh", x));
export const cosh = unary("cosh", "The hyperbolic cosine.", (x) => finite(Math.cosh(x), "cosh", x));
export const tanh = unary("tanh", "The hyperbolic tangent.", Math.tanh);
export const asinh = unary("asinh", "The inverse of sinh.", Math.asinh);
export const acosh = unary(
  "acosh",
  "The inverse of cosh; void below 1.",
  (x) => orVoid(Math.acosh(x)),
  "numeral or void",
);
export const atanh = unary(
  "atanh",
  "The inverse of tanh; void unless between -1 and 1.",
  (x) => orVoid(Math.atanh(x)),
  "numeral or void",
);
