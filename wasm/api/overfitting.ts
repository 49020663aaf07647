import type { Measure, Result } from "./results.ts";

/** A figure on the rows that the model was fitted on, and the one to expect on new rows. */
export interface Corrected {
  apparent: number;
  corrected: number;
}

/** Harrell's bootstrap. */
export interface Validation {
  runs: number;
  failed: number;
  /** The mean distance by which a row's prediction moves from one refit to another. */
  instability: number;
  auc: Corrected;
  brier: Corrected;
  intercept: Corrected;
  slope: Corrected;
  /** The calibration curve, point by point. */
  curve: (Corrected & { predicted: number })[];
  /** Why the corrected figures may still be too hopeful. */
  caution?: string;
}

/** Rows whose prediction is at or above the threshold are positive. */
export interface Threshold {
  threshold: number;
  truePositives: number;
  falsePositives: number;
  falseNegatives: number;
  trueNegatives: number;
  netBenefit: number;
  /** That of calling every row positive. */
  netBenefitOfAll: number;
  sensitivity: Result<Measure>;
  specificity: Result<Measure>;
  ppv: Result<Measure>;
  npv: Result<Measure>;
}
