/** The tolerance with room for binary rounding, by which 10.05 - 10 is a little more than 0.05. */
export const reachAround = (number: number, tolerance: number): number =>
  tolerance && tolerance + 2 * Number.EPSILON * (Math.abs(number) + tolerance);

/** False if either is NaN. */
export const isWithin = (number: number, other: number, tolerance: number): boolean =>
  Math.abs(number - other) <= reachAround(number, tolerance);
