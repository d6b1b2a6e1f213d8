/** The series converges quickly below this, and the continued fraction above. */
const CROSSOVER = 1.5;
const FRACTION_DEPTH = 150;

const bell = (x: number): number => Math.exp(-x * x) / Math.sqrt(Math.PI);

/** All its terms have one sign, so nothing cancels. */
function bySeries(x: number): number {
  let sum = 0;
  for (let term = x, odd = 3; sum + term !== sum; term *= (2 * x * x) / odd, odd += 2) sum += term;
  return 2 * bell(x) * sum;
}

function tailByFraction(x: number): number {
  let denominator = x;
  for (let level = FRACTION_DEPTH; level > 0; level--) denominator = x + level / 2 / denominator;
  return bell(x) / denominator;
}

export const errorFunction = (x: number): number =>
  Math.abs(x) < CROSSOVER ? bySeries(x) : Math.sign(x) * (1 - tailByFraction(Math.abs(x)));

/** One minus the error function, accurate far into the tail. */
export const errorComplement = (x: number): number => (x >= CROSSOVER ? tailByFraction(x) : 1 - errorFunction(x));
