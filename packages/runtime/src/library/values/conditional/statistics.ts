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
} from "../series/reducers.js";
import { ifAll, ifAny } from "./support.js";

export const sumIf = ifAll(SUM);
export const productIf = ifAll(PRODUCT);
export const productIgnoreZeroIf = ifAll(PRODUCT, "zero");
export const productIgnoreBlanksIf = ifAll(PRODUCT, "blanks");
export const averageIf = ifAll(AVERAGE);
export const averageIgnoreZeroIf = ifAll(AVERAGE, "zero");
export const averageIgnoreBlanksIf = ifAll(AVERAGE, "blanks");
export const varianceIf = ifAll(VARIANCE);
export const varianceIgnoreZeroIf = ifAll(VARIANCE, "zero");
export const varianceIgnoreBlanksIf = ifAll(VARIANCE, "blanks");
export const deviationIf = ifAll(DEVIATION);
export const deviationIgnoreZeroIf = ifAll(DEVIATION, "zero");
export const deviationIgnoreBlanksIf = ifAll(DEVIATION, "blanks");
export const rmsIf = ifAll(RMS);
export const rmsIgnoreZeroIf = ifAll(RMS, "zero");
export const rmsIgnoreBlanksIf = ifAll(RMS, "blanks");
export const geometricMeanIf = ifAll(GEOMETRIC_MEAN);
export const geometricMeanIgnoreZeroIf = ifAll(GEOMETRIC_MEAN, "zero");
export const geometricMeanIgnoreBlanksIf = ifAll(GEOMETRIC_MEAN, "blanks");
export const medianIf = ifAll(MEDIAN);
export const medianIgnoreZeroIf = ifAll(MEDIAN, "zero");
export const parallelIf = ifAll(PARALLEL);
export const harmonicMeanIf = ifAll(HARMONIC_MEAN);
export const countIf = ifAll(COUNT);
export const countIgnoreZeroIf = ifAll(COUNT, "zero");
export const countIgnoreBlanksIf = ifAll(COUNT, "blanks");
export const countIgnoreBothIf = ifAll(COUNT, "both");

export const sumIfAny = ifAny(SUM);
export const productIfAny = ifAny(PRODUCT);
export const productIgnoreZeroIfAny = ifAny(PRODUCT, "zero");
export const productIgnoreBlanksIfAny = ifAny(PRODUCT, "blanks");
export const averageIfAny = ifAny(AVERAGE);
export const averageIgnoreZeroIfAny = ifAny(AVERAGE, "zero");
export const averageIgnoreBlanksIfAny = ifAny(AVERAGE, "blanks");
export const varianceIfAny = ifAny(VARIANCE);
export const varianceIgnoreZeroIfAny = ifAny(VARIANCE, "zero");
export const varianceIgnoreBlanksIfAny = ifAny(VARIANCE, "blanks");
export const deviationIfAny = ifAny(DEVIATION);
export const deviationIgnoreZeroIfAny = ifAny(DEVIATION, "zero");
export const deviationIgnoreBlanksIfAny = ifAny(DEVIATION, "blanks");
export const rmsIfAny = ifAny(RMS);
export const rmsIgnoreZeroIfAny = ifAny(RMS, "zero");
export const rmsIgnoreBlanksIfAny = ifAny(RMS, "blanks");
export const geometricMeanIfAny = ifAny(GEOMETRIC_MEAN);
export const geometricMeanIgnoreZeroIfAny = ifAny(GEOMETRIC_MEAN, "zero");
export const geometricMeanIgnoreBlanksIfAny = ifAny(GEOMETRIC_MEAN, "blanks");
export const medianIfAny = ifAny(MEDIAN);
export const medianIgnoreZeroIfAny = ifAny(MEDIAN, "zero");
export const parallelIfAny = ifAny(PARALLEL);
export const harmonicMeanIfAny = ifAny(HARMONIC_MEAN);
export const countIfAny = ifAny(COUNT);
export const countIgnoreZeroIfAny = ifAny(COUNT, "zero");
export const countIgnoreBlanksIfAny = ifAny(COUNT, "blanks");
export const countIgnoreBothIfAny = ifAny(COUNT, "both");
