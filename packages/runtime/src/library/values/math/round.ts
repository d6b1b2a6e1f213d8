import { builtin, type Builtin } from "../../declare/builtin.js";
import { numeral, optional } from "../../declare/parameters.js";
import { reject } from "./unary.js";

/** A few units in the last place: how far a quotient such as 0.3 / 0.1 can miss the number that was meant. */
const SLACK = 4 * Number.EPSILON;

/** From here on the slack would reach into digits that a number really has. */
const MOST_FORGIVEN = 1e13;

// 19.99 * 100 is a little less than 1999. These move such a value across the edge that it just misses.
const grown = (value: number): number => (Math.abs(value) < MOST_FORGIVEN ? value * (1 + SLACK) : value);
const shrunk = (value: number): number => (Math.abs(value) < MOST_FORGIVEN ? value * (1 - SLACK) : value);

const nearest = (value: number): number => (value < 0 ? 0 - Math.round(-value) : Math.round(value));
const awayFromZero = (value: number): number => (value < 0 ? Math.floor(value) : Math.ceil(value));
const towardsZero = (value: number): number => Math.trunc(value) + 0;

function toFraction(name: string, value: number, interval: number, toWhole: (value: number) => number): number {
  if (!(interval > 0)) reject(name, "interval", "more than 0", interval);
  const quotient = value / interval;
  if (!(Math.abs(quotient) < Number.MAX_SAFE_INTEGER)) return value;
  const nearestHalf = Math.round(quotient * 2) / 2;
  const steps = toWhole(Math.abs(quotient - nearestHalf) <= SLACK * Math.abs(quotient) ? nearestHalf : quotient);
  // 3 / 10 is 0.3, but 3 * 0.1 is not.
  const perUnit = Math.round(1 / interval);
  return 1 / perUnit === interval ? steps / perUnit : Number((steps * interval).toPrecision(15));
}

function rounding(
  name: string,
  direction: string,
  number: (value: number) => number,
  numbers: (value: number, interval: number) => number,
): Builtin {
  return builtin(
    {
      name,
      summary: `Rounds to a multiple of the interval, ${direction}.`,
      parameters: [numeral("value"), optional(numeral("interval"), 1)],
      returns: "numeral",
      functionOnly: true,
      vectorised: 2,
      fast: { number, numbers },
    },
    (_rt, value, interval) => numbers(value, interval),
  );
}

const isWholeStep = (interval: number): boolean => interval >= 1 && Number.isInteger(interval);

// Each has a function of its own, which V8 can inline where a shared closure would be polymorphic.
export const round = rounding(
  "round",
  "halves away from zero",
  (value) => nearest(grown(value)),
  (value, step) =>
    isWholeStep(step) ? nearest(grown(value) / step) * step : toFraction("round", value, step, nearest),
);
export const roundUp = rounding(
  "round up",
  "away from zero",
  (value) => awayFromZero(shrunk(value)),
  (value, step) =>
    isWholeStep(step) ? awayFromZero(shrunk(value) / step) * step : toFraction("round up", value, step, awayFromZero),
);
export const roundDown = rounding(
  "round down",
  "towards zero",
  (value) => towardsZero(grown(value)),
  (value, step) =>
    isWholeStep(step) ? towardsZero(grown(value) / step) * step : toFraction("round down", value, step, towardsZero),
);
