import type { Model, Report, Settings } from "../api/report.ts";
import { capitalized, counted, formatCount, formatTrimmed, listed, present } from "./format.ts";

/** Whether its measures are known to come from the rows that it was fitted on, which flatter it. */
export function isApparent({ kind, sample }: Model, { settings }: Report): boolean {
  return kind === "formula" || (sample === "development" && !settings.defaulted.includes("sample"));
}

/** How the rows were drawn or completed, in a few words each. */
export function designFacts({ data: { survey, imputations }, settings }: Report): string[] {
  const { weight, strata, cluster, correlation } = settings;
  return present([
    weight !== undefined && `the weights "${weight}"`,
    survey &&
      strata !== undefined &&
      `${formatCount(survey.strata)} ${survey.strata === 1 ? "stratum" : "strata"} of "${strata}"`,
    survey && cluster !== undefined && `${counted(survey.clusters, "cluster")} of "${cluster}"`,
    correlation !== undefined && `an asset correlation of ${correlation}`,
    imputations !== undefined && `${formatCount(imputations)} imputed copies`,
  ]);
}

function reasons({ data, settings }: Report): [rows: number, why: string][] {
  return [
    [data.where?.excluded ?? 0, `that did not meet the condition ${settings.where}`],
    [data.where?.undecided ?? 0, "for which the condition could not be worked out"],
    [data.rowsDropped, "with missing values"],
    [data.rowsEmpty ?? 0, "with a count or weight of 0"],
  ];
}

export const rowsLeftOut = (report: Report) =>
  reasons(report).reduce((all, [rows]) => all + rows, 0);

/** "3 rows with missing values", and the like for each reason that there is. */
export const whyLeftOut = (report: Report) =>
  reasons(report).flatMap(([rows, why]) => (rows > 0 ? `${counted(rows, "row")} ${why}` : []));

/** "by 5 years", or "by time 5" where the heading gives no unit. */
export function horizonWords(horizon: number, unit?: string): string {
  const time = formatTrimmed(horizon, 6);
  return unit ? `by ${time} ${horizon === 1 ? unit.slice(0, -1) : unit}` : `by time ${time}`;
}

/** " by 5 years", to follow a label; or nothing, where there is no horizon. */
export const byHorizon = ({ settings: { horizon }, data }: Report) =>
  horizon === undefined ? "" : ` ${horizonWords(horizon, data.timeUnit)}`;

/** What had become of the rows by the horizon, as a sentence. */
export function followUpCounts(report: Report): string | undefined {
  const { n, events, censored, competing = 0 } = report.data;
  if (censored === undefined) return undefined;
  const counts = present([
    `${formatCount(events ?? 0)} had had the event`,
    competing > 0 && `${formatCount(competing)} a competing event`,
    `${formatCount(censored)} had been censored`,
    `${formatCount(n - (events ?? 0) - competing - censored)} had been followed throughout`,
  ]);
  return `${capitalized(byHorizon(report).trim())}, ${listed(counts)}.`;
}

/** Weighted counts are nobody's, and censored ones are estimates, so risks stand in for both. */
export const speaksInRisks = ({ weight, time }: Settings) =>
  weight !== undefined || time !== undefined;
