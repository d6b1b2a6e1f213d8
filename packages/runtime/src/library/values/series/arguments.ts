import { builtin, type Builtin, type Declaration, type FastForms } from "../../declare/builtin.js";
import { anyValue, repeated, seeing } from "../../declare/parameters.js";
import { attributeTo } from "../../../errors/argument.js";
import { NumberList } from "../../../tables/access/number-list.js";
import { isSet, numberIn, toSet, type Value, type ValueSet } from "../../../values/value.js";

/** What the "ignore ..." in a function's name leaves out. */
export type Ignored = "zero" | "blanks" | "case" | "both";

/** A way to combine values, from which the series functions and their "if" and "if any" forms are made. */
export interface Reducer {
  readonly name: string;
  /** Starts a summary: "The sum". */
  readonly what: string;
  readonly returns: "numeral" | "string" | "set" | "any";
  readonly sees: number;
  reduce(values: ValueSet, ignored?: Ignored): Value;
  /** `reduce` for some numbers, none of which is ignored. If `returns` is "any", it gives one of them. */
  readonly ofNumbers?: (numbers: Float64Array) => number;
}

export const nameOf = ({ name }: Reducer, ignored?: Ignored): string => (ignored ? `${name} ignore ${ignored}` : name);

export function ignoring({ name }: Reducer, ignored?: Ignored): string {
  const both = name === "count" ? "blanks and zeros" : "blanks and case";
  return ignored ? `, ignoring ${{ zero: "zeros", blanks: "blanks", case: "case", both }[ignored]}` : "";
}

/** The elements from `first` to `last`, both included. Negative positions count from the end. */
export function elementsBetween(values: ValueSet, first = 0, last = -1): ValueSet {
  if (first === 0 && last === -1) return values;
  return values.slice(first, Math.max(0, (last < 0 ? last + values.length : last) + 1));
}

/** A series is the arguments themselves, or a set followed by at most two positions in it. */
function seriesIn(args: ValueSet): ValueSet {
  const [first] = args;
  if (!isSet(first) || args.length > 3) return args;
  const positions = args.slice(1).map((value) => Math.round(numberIn(value) ?? NaN));
  return positions.includes(NaN) ? args : elementsBetween(first, ...positions);
}

function seriesForm(name: string, { reduce, ofNumbers, returns }: Reducer, ignored?: Ignored): FastForms {
  if (!ofNumbers || ignored === "zero") return {};
  return {
    series(cells) {
      try {
        if (!(cells instanceof NumberList)) return reduce(toSet(cells), ignored);
        const number = ofNumbers(cells.numbers);
        return returns === "any" && cells.keepsText ? cells.asWritten(number) : number;
      } catch (error) {
        throw attributeTo(name, error);
      }
    },
  };
}

export function series(
  reducer: Reducer,
  ignored?: Ignored,
  more?: Partial<Pick<Declaration, "name" | "summary" | "fast" | "isAssociative">>,
): Builtin {
  const name = more?.name ?? nameOf(reducer, ignored);
  const fast = { ...more?.fast, ...seriesForm(name, reducer, ignored) };
  return builtin(
    {
      name,
      summary: `${reducer.what} of the parameters or of a set${ignoring(reducer, ignored)}.`,
      parameters: [repeated(seeing(reducer.sees, anyValue("value")), 1)],
      returns: reducer.returns,
      functionOnly: true,
      ...more,
      fast: Object.keys(fast).length > 0 ? fast : undefined,
    },
    (_rt, args) => reducer.reduce(seriesIn(args), ignored),
  );
}
