// The Methods paragraph's sentences on follow-up times, periods and correlated defaults.
import type { Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import { byHorizon } from "./facts.ts";
import { counted, listed, type MaybeText } from "./format.ts";
import type { Cite } from "./references.ts";

export function followUpSentences(report: Report, cite: Cite): MaybeText[] {
  const { settings, data, models, notes } = report;
  if (settings.time === undefined) return [];
  const competing = [settings.competing ?? []].flat().map((level) => `"${level}"`);
  const estimator =
    competing.length > 0
      ? `Aalen–Johansen estimates${cite("aalenJohansen")}, with the status ${listed(competing)} as a competing event`
      : "Kaplan–Meier estimates";
  return [
    `The risks were those of the event${byHorizon(report)} in "${settings.time}", before which ${counted(data.censored ?? 0, "observation")} ${data.censored === 1 ? "was" : "were"} censored.`,
    `Observed risks were ${estimator}${models.some(({ tests }) => isAvailable(tests.hosmerLemeshow)) ? ", and each group entered the grouped test at its effective size" : ""}.`,
    `For the other measures, observations with a known outcome were weighted by the inverse probability of remaining uncensored${cite("censoringWeights")}, estimated ${settings.censoring === "groups" ? "within each group of predicted risk" : "by one Kaplan–Meier curve"} and taken as fixed.`,
    notes.some(({ code, message }) => code === "short-follow-up" && message.includes("left out")) &&
      "Groups in which nobody was followed to the horizon were left out.",
    models.some(({ measures }) => isAvailable(measures.concordance)) &&
      `Harrell's C${models.some(({ measures }) => isAvailable(measures.coxSlope)) ? " and the slope in Cox's model" : ""} used follow-up up to the horizon${cite("survivalValidation")}.`,
  ];
}

export function periodSentences({ settings, models }: Report, cite: Cite): MaybeText[] {
  const count = models.find(({ periods }) => periods)?.periods?.length ?? 0;
  const periods = `${counted(count, "period")} of "${settings.over}"`;
  if (count === 0) return [];
  const hasAuc = models.some(({ periods }) =>
    periods?.some(({ measures }) => isAvailable(measures.auc)),
  );
  if (settings.correlation === undefined)
    return [
      `The ratio of observed to expected events ${hasAuc ? "and the AUC were" : "was"} also given for ${periods}.`,
    ];
  return [
    `Defaults were allowed to move together by the one-factor model${cite("vasicek")}, with an asset correlation of ${settings.correlation}${count > 1 ? ` and an independent factor in each of ${periods}` : " and one factor for all observations"}.`,
    models.some(({ tests }) => isAvailable(tests.defaultShape)) &&
      "The test of shape took the most favourable of five correlations from 0 to that value, and the two tests shared the significance level.",
  ];
}
