import { builtin, type Builtin } from "../../declare/builtin.js";
import {
  boolean,
  expression,
  numeral,
  optional,
  repeated,
  variable,
  type ExpressionPiece,
  using,
} from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { invalidArgument } from "../../../errors/catalogue/language.js";
import { B4PError } from "../../../errors/error.js";
import { derivativeOf, integralOf, type Curve } from "../shared/numerics/calculus.js";
import { formatNumber } from "../../../values/numeral.js";
import { numberIn } from "../../../values/value.js";
import type { Place } from "../../../variables/place.js";
import { TRAITS } from "./support.js";

function shortCircuit(name: string, summary: string, decisive: boolean): Builtin {
  const condition = boolean("condition");
  return builtin(
    { name, summary, parameters: [repeated(expression("condition"), 2)], ...TRAITS, returns: "boolean" },
    (rt, pieces) => pieces.some((piece) => condition.convert(piece(), rt) === decisive) === decisive,
  );
}

export const andThen = shortCircuit(
  "and then",
  "Whether all conditions hold; stops at the first that does not.",
  false,
);
export const orElse = shortCircuit("or else", "Whether any condition holds; stops at the first that does.", true);

/** Lets `use` sample a formula at values of its variable, which then gets its earlier value back. */
function sampling(formula: ExpressionPiece, place: Place, use: (curve: Curve) => number): number {
  const earlier = place.current();
  try {
    return use((x) => {
      place.set(x);
      const result = formula();
      const number = numberIn(result);
      if (number === undefined) throw badArgument("formula", `a numeral at ${formatNumber(x)}`, result);
      return number;
    });
  } finally {
    place.set(earlier);
  }
}

export const integrate = builtin(
  {
    name: "integrate",
    summary: "The integral of a formula as its variable runs between two bounds.",
    parameters: [expression("formula"), using("borrows", variable("variable")), numeral("from"), numeral("to")],
    ...TRAITS,
  },
  (_rt, formula, place, from, to) => {
    const area = from === to ? 0 : sampling(formula, place, (curve) => integralOf(curve, from, to));
    if (!Number.isFinite(area)) throw badCall("The integral does not converge.");
    return area;
  },
);

/** A step may leave the formula's domain; a shorter one is then tried. */
function tolerant(curve: Curve): Curve {
  return (x) => {
    try {
      return curve(x);
    } catch (error) {
      if (error instanceof B4PError && error.code === invalidArgument.code) return NaN;
      throw error;
    }
  };
}

function differentiator(name: string, order: number): Builtin {
  return builtin(
    {
      name,
      summary: `The ${name} of a formula at a point, or at its variable's current value.`,
      parameters: [expression("formula"), using("borrows", variable("variable")), optional(numeral("at"))],
      ...TRAITS,
    },
    (rt, formula, place, at) => {
      const x = at ?? numeral("variable").convert(place.get(), rt);
      const slope = sampling(formula, place, (curve) => {
        curve(x);
        return derivativeOf(tolerant(curve), x, order);
      });
      if (!Number.isFinite(slope)) throw badArgument("at", "a point with values of the formula on both sides", x);
      return slope;
    },
  );
}

export const derivative = differentiator("derivative", 1);
export const secondDerivative = differentiator("second derivative", 2);
export const thirdDerivative = differentiator("third derivative", 3);
