import { sumOf } from "./statistics.js";

/** NaN where it has no value. */
export type Curve = (x: number) => number;

const FIRST_PANELS = 16;
const MAX_PANELS = 4000;
const TOLERANCE = 1e-13;
const ACCEPTABLE = 1e-7;

/** Five-point Gauss-Legendre: each node on -1 to 1, with its weight. It never samples an end. */
const GAUSS_POINTS = [
  [0, 128 / 225],
  ...[-1, 1].flatMap((side) =>
    [-1, 1].map((ring) => [
      (side * Math.sqrt(5 + ring * 2 * Math.sqrt(10 / 7))) / 3,
      (322 - ring * 13 * Math.sqrt(70)) / 900,
    ]),
  ),
];

function gauss(curve: Curve, from: number, to: number): number {
  const radius = (to - from) / 2;
  return radius * sumOf(GAUSS_POINTS.map(([node, weight]) => weight * curve(from + radius * (1 + node))));
}

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly area: number;
  readonly error: number;
}

function panel(curve: Curve, from: number, to: number): Panel {
  const middle = (from + to) / 2;
  const area = gauss(curve, from, middle) + gauss(curve, middle, to);
  return { from, to, area, error: Math.abs(area - gauss(curve, from, to)) };
}

/** Keeps halving the panel that is least certain. NaN if the estimate does not settle. */
export function integralOf(curve: Curve, from: number, to: number): number {
  const edge = (index: number): number => from + ((to - from) * index) / FIRST_PANELS;
  const panels = Array.from({ length: FIRST_PANELS }, (_, index) => panel(curve, edge(index), edge(index + 1)));
  for (;;) {
    let [worst, error, size] = [0, 0, 0];
    panels.forEach((one, index) => {
      error += one.error;
      size += Math.abs(one.area);
      if (one.error > panels[worst].error) worst = index;
    });
    const { from: start, to: end } = panels[worst];
    const canSplit = panels.length < MAX_PANELS && Math.abs(end - start) > 1e-14 * Math.abs(end) + 1e-200;
    if (!(error > TOLERANCE * size) || !canSplit)
      return error <= ACCEPTABLE * size ? sumOf(panels.map(({ area }) => area)) : NaN;
    panels[worst] = panel(curve, start, (start + end) / 2);
    panels.push(panel(curve, (start + end) / 2, end));
  }
}

/** Central differences of the first to third order: each sample's offset in steps, with its weight. */
const STENCILS = [
  [
    [-1, -0.5],
    [1, 0.5],
  ],
  [
    [-1, 1],
    [0, -2],
    [1, 1],
  ],
  [
    [-2, -0.5],
    [-1, 1],
    [1, -1],
    [2, 0.5],
  ],
];
const SHRINK = 1.4;
const LEVELS = 12;

interface Estimate {
  readonly value: number;
  readonly error: number;
}

/** Ridders' method: extrapolates differences over shrinking steps to a step of 0. */
function extrapolate(curve: Curve, x: number, order: number, firstStep: number): Estimate {
  let best: Estimate = { value: NaN, error: Infinity };
  let previous: number[] = [];
  for (let level = 0, step = firstStep; level < LEVELS; level++, step /= SHRINK) {
    const terms = STENCILS[order - 1].map(([offset, weight]) => (weight * curve(x + offset * step)) / step ** order);
    const rounding = Number.EPSILON * sumOf(terms.map(Math.abs));
    const row = [sumOf(terms)];
    previous.forEach((coarser, column) => {
      const value = row[column] + (row[column] - coarser) / (SHRINK ** (2 * column + 2) - 1);
      const error = Math.max(Math.abs(value - row[column]), Math.abs(value - coarser), rounding);
      if (error < best.error) best = { value, error };
      row.push(value);
    });
    previous = row;
  }
  return best;
}

/** Tries ever smaller steps, since the curve's scale and domain are unknown. NaN if no step has values on both sides. */
export function derivativeOf(curve: Curve, x: number, order: number): number {
  let best: Estimate = { value: NaN, error: Infinity };
  for (const step of [Math.abs(x) / 4, 0.25, 1e-2, 1e-4, 1e-6].filter(Boolean)) {
    const estimate = extrapolate(curve, x, order, step);
    if (estimate.error <= 1e-9 * Math.abs(estimate.value)) return estimate.value;
    // A long step can jump over the curve's features and only seem precise.
    const isTrusted = step <= 0.25 || estimate.error <= 1e-5 * Math.abs(estimate.value);
    if (isTrusted && estimate.error < best.error) best = estimate;
  }
  return best.value;
}
