import type { Report, Settings } from "../api/report.ts";
import { capitalized, formatCount, formatTrimmed, listed, present } from "./format.ts";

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
