import { measure, result } from "./results.ts";
import { count, each, list, number, type Of, share, text } from "./shape.ts";

/** A figure on the rows that the model was fitted on, and the one to expect on new rows. */
const corrected = each("apparent corrected", number);

/** Harrell's bootstrap. */
export const validation = {
  ...each("runs failed", count),
  /** The runs that separated, and were refitted with Firth's penalty. */
  "penalised?": count,
  /** The mean distance by which a row's prediction moves from one refit to another. */
  instability: number,
  ...each("auc brier intercept slope", corrected),
  /** The calibration curve, point by point. */
  curve: list({ predicted: share, ...corrected }),
  /** Why the corrected figures may still be too hopeful. */
  "caution?": text,
};
export type Validation = Of<typeof validation>;

/** Rows whose prediction is at or above the threshold are positive. */
export const threshold = {
  threshold: share,
  ...each("truePositives falsePositives falseNegatives trueNegatives", count),
  /** The second is that of calling every row positive. */
  ...each("netBenefit netBenefitOfAll", number),
  ...each("sensitivity specificity ppv npv", result(measure)),
};
export type Threshold = Of<typeof threshold>;
