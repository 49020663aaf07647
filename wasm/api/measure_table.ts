import { term } from "./test_table.ts";

/** In the order in which a report lists them. Each key is also a field of `Measures`, and of a saved report. */
export const measureTerms = {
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
  observedRisk: term(
    "Observed risk",
    "The share with the event by the horizon, allowing for those who were followed for less.",
  ),
  coxSlope: term(
    "Cox slope",
    "The calibration slope that survival papers print, over all times up to the horizon. Ideally 1.",
  ),
  concordance: term(
    "Harrell's C",
    "How often the earlier of two people to have the event had the higher prediction.",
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
