// How supplied predictions are off as a whole, in words.
import type { Departure } from "../api/curves.ts";
import type { Model } from "../api/report.ts";
import { isAvailable, type Measure, type Result } from "../api/results.ts";
import { counted, formatCount, formatFixed, formatPercent, formatSignificant } from "./format.ts";

export interface Words {
  /** A few words, with no full stop. */
  title: string;
  sentence: string;
}

/** Beside an observed count: a small one keeps the digits that set it apart from a whole one. */
export const formatPredictedCount = (count: number) =>
  count < 10 ? formatSignificant(count, 2) : formatCount(count);

export const hasClasses = ({ curves }: Model) => curves?.groups[0]?.label !== undefined;

export const totalOf = ({ curves }: Model, key: "n" | "observed" | "expected") =>
  (curves?.groups ?? []).reduce((sum, group) => sum + group[key], 0);

function place({ from, to, fromLowest, toHighest }: Departure): string {
  const [start, end] = [formatPercent(from), formatPercent(to)];
  if (fromLowest && toHighest) return "throughout";
  if (fromLowest) return `below ${end}`;
  if (toHighest) return `above ${start}`;
  return start === end ? `near ${start}` : `between ${start} and ${end}`;
}

/** Two risks, to enough places to tell them apart. */
export function riskPair(predicted: number, observed: number): string {
  const sizes = [Math.abs(predicted - observed), predicted, observed].filter((size) => size > 0);
  const places = Math.min(6, Math.max(0, Math.ceil(-Math.log10(50 * Math.min(...sizes)))));
  return `${formatPercent(predicted, places)} predicted, ${formatPercent(observed, places)} observed`;
}

/** The weightiest stretch where the band leaves the diagonal. A few classes make no curve. */
export function departureWords(model: Model): Words | undefined {
  const departures = model.curves?.departures;
  if (!isAvailable(departures) || hasClasses(model)) return undefined;
  const rateOf = ({ rate, observed }: Departure) => rate ?? observed;
  const weight = (one: Departure) =>
    one.share * (rateOf(one) - one.predicted) * (one.direction === "low" ? 1 : -1);
  const [most] = [...departures].sort((a, b) => weight(b) - weight(a));
  if (!most || weight(most) <= 0) return undefined;
  return {
    title: `Risks are too ${most.direction} ${place(most)}`,
    sentence: `${most.fromLowest && most.toHighest ? "Overall" : `Where the prediction is ${place(most)}`}: ${riskPair(most.predicted, rateOf(most))}.`,
  };
}

/** How many half-widths of its interval a measure lies from its ideal value. */
function distance(measure: Result<Measure>, ideal: number): number {
  if (!isAvailable(measure) || measure.byConstruction) return 0;
  const { estimate, lower, upper } = measure;
  const end = estimate > ideal ? lower : upper;
  return end === null ? 0 : Math.abs((estimate - ideal) / (estimate - end));
}

function slopeFault({ estimate: slope, upper }: Measure): string {
  const downhill = upper !== null && upper < 0 ? "the wrong way round" : "unrelated to the outcome";
  const fault = slope <= 0 ? downhill : slope < 1 ? "too extreme" : "too cautious";
  return `${fault} (slope ${formatFixed(slope, Math.abs(slope - 1) < 0.01 ? 3 : 2)})`;
}

/**
 * What the total and the slope show. Unless `atLeastOne` says that they are off together, each
 * counts only if its interval leaves out the ideal.
 */
export function overallWords(model: Model, atLeastOne = false): Words | undefined {
  const { intercept, oeRatio, slope } = model.measures;
  const totalOff = isAvailable(intercept) ? distance(intercept, 0) : distance(oeRatio, 1);
  const slopeOff = distance(slope, 1);
  const bar = atLeastOne ? Math.min(1, Math.max(totalOff, slopeOff, 0.5)) : 1;
  const tilt = slopeOff >= bar && isAvailable(slope) && slopeFault(slope);
  const [observed, expected] = [totalOf(model, "observed"), totalOf(model, "expected")];
  const where = departureWords(model)?.sentence;
  if (totalOff >= bar) {
    const predicted =
      expected < 10 ? `${formatPredictedCount(expected)} events` : counted(expected, "event");
    return {
      title: `Risks are too ${expected > observed ? "high" : "low"}: ${predicted} predicted, ${formatCount(observed)} observed`,
      sentence: [where, tilt && `They are also ${tilt}.`].filter(Boolean).join(" "),
    };
  }
  return tilt ? { title: `Risks are ${tilt}`, sentence: where ?? "" } : undefined;
}

/** Absent where the slope is not above 0, so that no recalibration would make sense. */
export function recalibrationFormula({
  measures: { slope, slopeIntercept },
}: Model): string | undefined {
  if (!isAvailable(slope) || !isAvailable(slopeIntercept) || slope.estimate <= 0) return undefined;
  return `To recalibrate: new log-odds = ${formatFixed(slopeIntercept.estimate, 3)} + ${formatFixed(slope.estimate, 3)} × old.`;
}
