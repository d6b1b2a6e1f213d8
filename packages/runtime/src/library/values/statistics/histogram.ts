import { serialNumber } from "../../../locale/days.js";
import { builtin } from "../../declare/builtin.js";
import { convertAll, oneOf, optional, seeing, SEES_NOTHING, set } from "../../declare/parameters.js";
import { badArgument, badCall } from "../../../errors/argument.js";
import { checkSize } from "../../../errors/limits.js";
import { countBelow } from "../shared/numerics/interpolation.js";
import { checkEqualLengths } from "../shared/numerics/parameters.js";
import { isBlankDate } from "../../../operators/dates.js";
import { B4PDate } from "../../../values/date.js";
import { isSet, numberIn, type Value, type ValueSet } from "../../../values/value.js";

const positionOf = (value: Value): number | undefined =>
  value instanceof B4PDate && !isBlankDate(value) ? serialNumber(value) : numberIn(value);

const dimensionsOf = (values: ValueSet): readonly ValueSet[] =>
  values.length > 0 && values.every(isSet) ? values : [values];

function boundsOf(intervals: ValueSet): number[] {
  const bounds = convertAll(intervals, positionOf);
  if (!bounds?.length || bounds.some((bound, index) => bound <= bounds[index - 1])) {
    throw badArgument("intervals", "one or more numerals or dates in ascending order", intervals);
  }
  return bounds;
}

function nest(counts: readonly number[], [size, ...inner]: readonly number[]): ValueSet {
  if (inner.length === 0) return counts;
  const step = counts.length / size;
  return Array.from({ length: size }, (_, index) => nest(counts.slice(index * step, (index + 1) * step), inner));
}

export const histogram = builtin(
  {
    name: "histogram",
    summary:
      "Counts values below the first bound, from each bound on, and without a number, in any number of dimensions.",
    parameters: [
      seeing(SEES_NOTHING, set("values")),
      seeing(SEES_NOTHING, set("intervals")),
      optional(oneOf("comparison", [">=", ">"]), ">="),
    ],
    returns: "set",
    functionOnly: true,
  },
  (_rt, values, intervals, comparison) => {
    const series = dimensionsOf(values);
    const bounds = dimensionsOf(intervals).map(boundsOf);
    if (series.length !== bounds.length) {
      throw badCall(`The values have ${series.length} dimensions, but the intervals have ${bounds.length}.`);
    }
    for (const other of series) checkEqualLengths(series[0], other);
    const sizes = bounds.map(({ length }) => length + 2);
    const counts = new Array<number>(
      checkSize(
        "bins",
        sizes.reduce((product, size) => product * size),
      ),
    ).fill(0);
    for (let index = 0; index < series[0].length; index++) {
      let bin = 0;
      sizes.forEach((size, dimension) => {
        const position = positionOf(series[dimension][index]);
        bin =
          bin * size +
          (position === undefined ? size - 1 : countBelow(bounds[dimension], position, comparison === ">="));
      });
      counts[bin]++;
    }
    return nest(counts, sizes);
  },
);
