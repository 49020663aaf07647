import { choiceOf } from "./options.ts";
import { group, result } from "./results.ts";
import {
  boolean,
  count,
  each,
  list,
  number,
  numberOrText,
  type Of,
  oneOf,
  orNull,
  type Shape,
  share,
  text,
} from "./shape.ts";

/** A stretch of predictions over which the spline's band leaves the diagonal. */
const departure = {
  ...each("from to", share),
  /** It runs down to the lowest prediction; up to the highest. */
  ...each("fromLowest toHighest", boolean),
  /** What the predictions are, there. */
  direction: oneOf("high", "low"),
  /** The means of the predictions, of the curve and of the outcome over its rows, and their share of all. */
  ...each("predicted observed rate? share", share),
};
export type Departure = Of<typeof departure>;

/** The core thins every curve to a few hundred points. */
const points = <S extends Shape>(point: S) => list(point, 0, 1000);

const calibration = {
  smooth: choiceOf("smooth"),
  /** Lowess has no band, and may leave [0, 1]. */
  points: points({ predicted: share, observed: number, ...each("lower? upper?", share) }),
};
export type CalibrationCurve = Of<typeof calibration>;

/** What the plots draw. */
export const curves = {
  /** The grouped points. They stand even where the test on them is unavailable. */
  groups: list(group),
  calibration: result(calibration),
  /** From low to high; empty when the band holds the diagonal throughout. */
  departures: result(points(departure)),
  /** The isotonic fit, as steps. */
  isotonic: list(each("from to observed", share)),
  /** Equal bins from 0 to `range.top`; the last also takes whatever lies above. */
  histogram: points({ ...each("from to", share), ...each("events nonEvents", count) }),
  /** The predictions' extremes, and an axis end that holds nearly all of them. */
  range: each("lowest highest top", share),
  roc: result(points({ threshold: number, ...each("falsePositiveRate truePositiveRate", share) })),
  /** Net benefit. That of treating nobody is 0. */
  decision: result(list({ threshold: share, ...each("model all", number) }, 0, 200)),
};
export type Curves = Of<typeof curves>;

/** Mean of y − p in bins. Under a true model, 1 − alpha of them lie within ± `bound`. */
export const residuals = {
  /** A predictor's name; null for the prediction itself. */
  against: orNull(text),
  /** `x` is the bin's mean, or the level of a category. */
  bins: list({ x: numberOrText, n: count, ...each("residual bound", number) }),
};
export type BinnedResiduals = Of<typeof residuals>;
