import type { Smooth } from "./options.ts";
import type { Group, Result } from "./results.ts";

/** A stretch of predictions over which the spline's band leaves the diagonal. */
export interface Departure {
  from: number;
  to: number;
  /** It runs down to the lowest prediction; up to the highest. */
  fromLowest: boolean;
  toHighest: boolean;
  /** What the predictions are, there. */
  direction: "high" | "low";
  /** The mean prediction and the mean of the curve, over the rows in the stretch. */
  predicted: number;
  observed: number;
  /** The share of events among those rows. */
  rate?: number;
  /** The share of all rows that lie in it. */
  share: number;
}

export interface CalibrationCurve {
  smooth: Smooth;
  /** Lowess has no band, and may leave [0, 1]. */
  points: { predicted: number; observed: number; lower?: number; upper?: number }[];
}

/** What the plots draw, thinned to a few hundred points at any N. */
export interface Curves {
  /** The grouped points. They stand even where the test on them is unavailable. */
  groups: Group[];
  calibration: Result<CalibrationCurve>;
  /** From low to high; empty when the band holds the diagonal throughout. */
  departures: Result<Departure[]>;
  /** The isotonic fit, as steps. */
  isotonic: { from: number; to: number; observed: number }[];
  /** Equal bins from 0 to `range.top`; the last also takes whatever lies above. */
  histogram: { from: number; to: number; events: number; nonEvents: number }[];
  /** The predictions' extremes, and an axis end that holds nearly all of them. */
  range: { lowest: number; highest: number; top: number };
  roc: Result<{ threshold: number; falsePositiveRate: number; truePositiveRate: number }[]>;
  /** Net benefit. That of treating nobody is 0. */
  decision: Result<{ threshold: number; model: number; all: number }[]>;
}

/** Mean of y − p in bins. Under a true model, 1 − alpha of them lie within ± `bound`. */
export interface BinnedResiduals {
  /** A predictor's name; null for the prediction itself. */
  against: string | null;
  /** `x` is the bin's mean, or the level of a category. */
  bins: { x: number | string; n: number; residual: number; bound: number }[];
}
