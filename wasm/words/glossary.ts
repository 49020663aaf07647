import type { Grouping, MeasureKey } from "../api/results.ts";
import type { Term } from "../api/test_table.ts";

const term = (name: string, explanation: string): Term => ({ name, explanation });

/** In the order in which a report lists them. */
export const measureTerms: Record<MeasureKey, Term> = {
  intercept: term(
    "Calibration intercept",
    "Ideally 0. Below 0, predictions are too high on average; above 0, too low.",
  ),
  slope: term(
    "Calibration slope",
    "Ideally 1. Below 1, predictions are too extreme; above 1, too cautious.",
  ),
  oeRatio: term("Observed : expected", "Events that happened for each one predicted. Ideally 1."),
  auc: term(
    "AUC",
    "How often an event has a higher prediction than a non-event: 0.5 is chance, 1 is perfect.",
  ),
  brier: term("Brier score", "The mean squared error of the predictions. Lower is better."),
  scaledBrier: term(
    "Scaled Brier score",
    "The gain over giving everyone the average risk: 0 is none, 1 is perfect.",
  ),
  logLoss: term("Log loss", "An error that punishes confident mistakes hardest. Lower is better."),
  miscalibration: term(
    "Brier: miscalibration",
    "The part of the Brier score that recalibration would remove.",
  ),
  discrimination: term(
    "Brier: discrimination",
    "What telling high risks from low takes off the Brier score.",
  ),
  uncertainty: term("Brier: uncertainty", "The Brier score of giving everyone the average risk."),
  ici: term("ICI", "The mean gap between a prediction and the calibration curve."),
  e50: term("E50", "Half of the predictions are at most this far from the calibration curve."),
  e90: term("E90", "Nine in ten predictions are at most this far from the calibration curve."),
  emax: term("Emax", "The largest gap between a prediction and the calibration curve."),
  iciBound: term(
    "Bound on the ICI",
    "The most that this mean gap can be, by the curve's band. Subgroups can be further off.",
  ),
  ece: term(
    "Expected calibration error",
    "The mean gap between observed and predicted risk over the groups. Chance alone makes it above 0.",
  ),
  slopeIntercept: term(
    "Intercept of the slope's fit",
    "Goes with the slope in the recalibration formula. It is not the calibration intercept.",
  ),
};

const otherIntervals = {
  coefficient: "A coefficient",
  curve: "The calibration curve's band",
  group: "A group's rate",
  epsilon: "Epsilon",
  aucDifference: "A difference in AUC",
};

/** The name of an interval whose coverage a simulation counts. */
export function coverageName(key: MeasureKey | keyof typeof otherIntervals): string {
  return key in otherIntervals
    ? otherIntervals[key as keyof typeof otherIntervals]
    : measureTerms[key as MeasureKey].name;
}

/** The measures that a short report leads with. */
export const mainMeasures: MeasureKey[] = ["intercept", "slope", "oeRatio", "auc", "brier"];

/** Each explanation completes "Groups were formed …". */
export const groupingTerms: Record<Grouping, Term> = {
  quantile: term("R (quantiles)", "at the quantiles of the predictions, as in R"),
  stata: term("Stata", "by cumulative frequency, as in Stata"),
  sas: term("SAS", "to a target size, as SAS's documentation describes"),
  spss: term("SPSS", "to a target size, as SPSS appears to form them"),
  variance: term("Equal variance", "so that each holds about the same binomial variance"),
  width: term("Equal width", "at fixed, equally spaced cuts"),
  column: term("Own classes", "from the classes in the data"),
  table: term("Own table", "as in the table supplied"),
};

/** Words that stand beside many results. */
export const generalTerms = {
  p: term("p-value", "The chance of a misfit at least this large if the model were true."),
  df: term("df", "Degrees of freedom: about the statistic that a true model gives on average."),
  epsilon: term("Epsilon", "The size of the misfit, on a scale that does not grow with N."),
  epsilon0: term("Tolerance", "The misfit that would just reach significance in n0 rows."),
  byConstruction: term(
    "By construction",
    "The fit forces this value on its own rows, so it is no evidence.",
  ),
} satisfies Record<string, Term>;
