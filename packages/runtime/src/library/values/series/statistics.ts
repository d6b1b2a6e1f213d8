import { series } from "./arguments.js";
import {
  AVERAGE,
  COUNT,
  DEVIATION,
  GEOMETRIC_MEAN,
  HARMONIC_MEAN,
  MEDIAN,
  PARALLEL,
  PRODUCT,
  RMS,
  SUM,
  VARIANCE,
} from "./reducers.js";

export const sum = series(SUM);
export const product = series(PRODUCT);
export const productIgnoreZero = series(PRODUCT, "zero");
export const productIgnoreBlanks = series(PRODUCT, "blanks");
export const average = series(AVERAGE);
export const averageIgnoreZero = series(AVERAGE, "zero");
export const averageIgnoreBlanks = series(AVERAGE, "blanks");
export const variance = series(VARIANCE);
export const varianceIgnoreZero = series(VARIANCE, "zero");
export const varianceIgnoreBlanks = series(VARIANCE, "blanks");
export const deviation = series(DEVIATION);
export const deviationIgnoreZero = series(DEVIATION, "zero");
export const deviationIgnoreBlanks = series(DEVIATION, "blanks");
export const rms = series(RMS);
export const rmsIgnoreZero = series(RMS, "zero");
export const rmsIgnoreBlanks = series(RMS, "blanks");
export const geometricMean = series(GEOMETRIC_MEAN);
export const geometricMeanIgnoreZero = series(GEOMETRIC_MEAN, "zero");
export const geometricMeanIgnoreBlanks = series(GEOMETRIC_MEAN, "blanks");
export const median = series(MEDIAN);
export const medianIgnoreZero = series(MEDIAN, "zero");
export const parallel = series(PARALLEL);
export const harmonicMean = series(HARMONIC_MEAN);
export const count = series(COUNT);
export const countIgnoreZero = series(COUNT, "zero");
export const countIgnoreBlanks = series(COUNT, "blanks");
export const countIgnoreBoth = series(COUNT, "both");
