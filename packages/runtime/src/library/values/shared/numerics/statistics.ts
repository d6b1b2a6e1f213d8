import { nthSmallest } from "../../../../values/order.js";

export type Numbers = readonly number[] | Float64Array;

export function sumOf(numbers: Numbers): number {
  let total = 0;
  for (let index = 0; index < numbers.length; index++) total += numbers[index];
  return total;
}

/** 0 for no numbers, as are the other measures here. */
export const meanOf = (numbers: Numbers): number => (numbers.length === 0 ? 0 : sumOf(numbers) / numbers.length);

/** The sample covariance. Centring first keeps the digits that a sum of squares would cancel. */
export function covarianceOf(left: Numbers, right: Numbers): number {
  if (left.length < 2) return 0;
  const [leftMean, rightMean] = [meanOf(left), meanOf(right)];
  let total = 0;
  for (let index = 0; index < left.length; index++) total += (left[index] - leftMean) * (right[index] - rightMean);
  return total / (left.length - 1);
}

export const varianceOf = (numbers: Numbers): number => covarianceOf(numbers, numbers);

/** The inverse of the empirical distribution, averaged where that has a step. */
export function quantileOf(numbers: Numbers, share: number): number {
  const count = numbers.length;
  if (count === 0) return 0;
  const copy = new Float64Array(numbers);
  const rank = Math.round(count * share);
  if (Math.abs(count * share - rank) > count * Number.EPSILON) return nthSmallest(copy, Math.ceil(count * share) - 1);
  return nthSmallest(copy, Math.max(0, rank - 1)) / 2 + nthSmallest(copy, Math.min(count - 1, rank)) / 2;
}
