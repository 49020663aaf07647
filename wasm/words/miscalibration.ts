import type { Departure } from "../api/curves.ts";
import type { Model } from "../api/report.ts";
import { isAvailable, type Measure, type Result } from "../api/results.ts";
import { formatFixed, formatPercent, formatPoints, formatSignificant } from "./format.ts";

const mostDepartures = 3;

function place({ from, to, fromLowest, toHighest }: Departure): string {
  const [start, end] = [formatPercent(from), formatPercent(to)];
  if (fromLowest && toHighest) return "throughout";
  if (fromLowest) return `below ${end}`;
  if (toHighest) return `above ${start}`;
  return start === end ? `near ${start}` : `between ${start} and ${end}`;
}

function departureClause(departure: Departure): string {
  const gap = Math.abs(departure.predicted - departure.observed);
  const points = gap >= 0.02 ? formatFixed(100 * gap, 0) : formatPoints(gap);
  // Enough places to tell the two means apart.
  const places = Math.min(6, Math.max(0, Math.ceil(-Math.log10(50 * gap))));
  return (
    `${place(departure)}, predicted risks are about ${points} point${points === "1" ? "" : "s"} ` +
    `too ${departure.direction} (on average ${formatPercent(departure.predicted, places)} ` +
    `predicted, ${formatPercent(departure.observed, places)} observed)`
  );
}

/** A clause for each of the weightiest stretches where the band leaves the diagonal, low to high. */
export function departureClauses({ curves }: Model): string[] {
  if (!curves || !isAvailable(curves.departures)) return [];
  const weight = (one: Departure) => one.share * Math.abs(one.predicted - one.observed);
  return curves.departures
    .filter((one) => weight(one) > 0)
    .sort((a, b) => weight(b) - weight(a))
    .slice(0, mostDepartures)
    .sort((a, b) => a.from - b.from)
    .map(departureClause);
}

/** The estimate, if its interval leaves out the ideal value. */
function offFrom(ideal: number, measure: Result<Measure> | undefined): number | undefined {
  if (!isAvailable(measure) || measure.byConstruction) return undefined;
  const { estimate, lower, upper } = measure;
  if (lower === null || upper === null) return undefined;
  return lower > ideal || upper < ideal ? estimate : undefined;
}

export interface Recalibration {
  /** What is off: "too extreme (calibration slope 0.52)". */
  faults: string[];
  /** Absent where the slope is not above 0, so that no recalibration would make sense. */
  formula?: string;
}

/** What the calibration intercept and slope show, if either is off. */
export function recalibration({ measures }: Model): Recalibration | undefined {
  const intercept = offFrom(0, measures.intercept);
  const slope = offFrom(1, measures.slope);
  const faults: string[] = [];
  if (intercept !== undefined) {
    const side = intercept < 0 ? "high" : "low";
    faults.push(
      `too ${side} on average (calibration intercept ${formatSignificant(intercept, 2)})`,
    );
  }
  if (slope !== undefined) {
    const fault =
      slope <= 0
        ? "unrelated to the risk, or reversed"
        : slope < 1
          ? "too extreme"
          : "too cautious";
    faults.push(
      `${fault} (calibration slope ${formatFixed(slope, Math.abs(slope - 1) < 0.01 ? 3 : 2)})`,
    );
  }
  if (faults.length === 0) return undefined;

  if (slope === undefined) {
    return { faults, formula: `new logit = ${formatFixed(intercept ?? 0, 3)} + logit(p)` };
  }
  if (slope <= 0 || !isAvailable(measures.slopeIntercept)) return { faults };
  const start = formatFixed(measures.slopeIntercept.estimate, 3);
  return { faults, formula: `new logit = ${start} + ${formatFixed(slope, 3)} × logit(p)` };
}
