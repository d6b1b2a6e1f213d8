type Numbers = readonly number[];

/** Makes the curve through at least two points, whose `xs` ascend. Outside them, the nearest piece continues. */
export type Interpolation = (xs: Numbers, ys: Numbers) => (x: number) => number;

/** How many of the ascending numbers are below `x`, or with `orEqual` not above it. */
export function countBelow(numbers: Numbers, x: number, orEqual: boolean): number {
  let [low, high] = [0, numbers.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < x || (orEqual && numbers[middle] === x)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A curve made of one piece for each pair of neighbouring points. `share` runs from 0 to 1 across the piece. */
function piecewise(xs: Numbers, evaluate: (left: number, share: number) => number): (x: number) => number {
  return (x) => {
    const left = Math.max(0, Math.min(xs.length - 2, countBelow(xs, x, true) - 1));
    return evaluate(left, (x - xs[left]) / (xs[left + 1] - xs[left]));
  };
}

export const straightLines: Interpolation = (xs, ys) =>
  piecewise(xs, (left, share) => ys[left] * (1 - share) + ys[left + 1] * share);

export function steps(takesRight: (share: number) => boolean): Interpolation {
  return (xs, ys) => piecewise(xs, (left, share) => ys[takesRight(share) ? left + 1 : left]);
}

/** The second derivatives of the natural cubic spline, by the Thomas algorithm. */
function curvatures(xs: Numbers, ys: Numbers): number[] {
  const result = xs.map(() => 0);
  const factors = xs.map(() => 0);
  for (let at = 1; at < xs.length - 1; at++) {
    const [before, after] = [xs[at] - xs[at - 1], xs[at + 1] - xs[at]];
    const bend = (ys[at + 1] - ys[at]) / after - (ys[at] - ys[at - 1]) / before;
    const pivot = 2 * (before + after) - before * factors[at - 1];
    factors[at] = after / pivot;
    result[at] = (6 * bend - before * result[at - 1]) / pivot;
  }
  for (let at = xs.length - 2; at > 0; at--) result[at] -= factors[at] * result[at + 1];
  return result;
}

export const naturalSpline: Interpolation = (xs, ys) => {
  const bends = curvatures(xs, ys);
  return piecewise(xs, (left, share) => {
    const rest = 1 - share;
    const bow = (rest ** 3 - rest) * bends[left] + (share ** 3 - share) * bends[left + 1];
    return ys[left] * rest + ys[left + 1] * share + (bow * (xs[left + 1] - xs[left]) ** 2) / 6;
  });
};

/** Lagrange's form, which needs no coefficients and is exact at the points. */
export const polynomial: Interpolation = (xs, ys) => (x) =>
  ys.reduce(
    (sum, y, at) =>
      sum + xs.reduce((term, other, index) => (index === at ? term : (term * (x - other)) / (xs[at] - other)), y),
    0,
  );
