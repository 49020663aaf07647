import type { Curves } from "../../wasm/api/curves.ts";
import { type Group, isAvailable } from "../../wasm/api/results.ts";
import { logTicks } from "./labels.ts";

export type Axis = [low: number, high: number, scale?: "log"];

export const isLog = ([, , scale]: Axis) => scale === "log";

/** `by` is a horizon. */
export function axisTitles(axis: Axis, by = "") {
  const unit = isLog(axis) ? "%, log scale" : "%";
  return { x: `Predicted risk${by} (${unit})`, y: `Observed risk${by} (${unit})` };
}

/** Beyond so many, the groups' intervals would hide the curve. */
export const mostIntervals = 50;

const mostStretch = 1.6;

/** The least of 1, 1.2, 1.5, 2 … 8 times a power of ten that is at least `value`. */
function roundedUp(value: number): number {
  const power = Math.floor(Math.log10(value));
  const ends = [1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 10].map((step) =>
    Number(`${step}e${power}`),
  );
  return ends.find((end) => end >= value) ?? value;
}

/** Whether the risks span orders of magnitude, and a plain axis would heap half the groups in a corner. */
function spansMagnitudes(groups: Group[], high: number): boolean {
  const risks = groups.map(({ predicted }) => predicted).sort((a, b) => a - b);
  const [least = 0] = risks;
  const ratio = groups.some(({ label }) => label !== undefined) ? 30 : 100;
  const middle = risks[Math.floor((risks.length - 1) / 2)] ?? 0;
  return least >= 1e-7 && (risks.at(-1) ?? 0) >= ratio * least && middle < 0.08 * high;
}

/** The foot of a logarithmic axis: a round number beneath every risk but those of 0. */
export function logFloor(risks: number[]): number {
  const least = risks.reduce((low, risk) => (risk > 0 ? Math.min(low, risk) : low), 0.1);
  const below = Math.max(1e-9, 0.8 * least);
  const power = Math.floor(Math.log10(below) + 1e-9);
  return Number(`${below >= 3 * 10 ** power ? 3 : 1}e${power}`);
}

/**
 * The span of both axes of a calibration plot. It holds nearly all predictions, every grouped point
 * and its interval, and little more, so that rare events, or rare non-events, fill the square.
 */
export function calibrationAxis(all: readonly Curves[], scale?: "plain" | "log"): Axis {
  let low = 1;
  let high = 0;
  const risks: number[] = [];
  for (const { range, groups } of all) {
    low = Math.min(low, range.lowest);
    high = Math.max(high, range.top);
    for (const { predicted, rate, lower, upper } of groups) {
      const ends = groups.length <= mostIntervals ? [lower, upper] : [];
      low = Math.min(low, rate, ...ends);
      high = Math.max(high, predicted, rate, ...ends);
      risks.push(predicted, rate, ...ends);
    }
  }
  // A band can flare where the rows run out, so it may stretch the axes only so far.
  const banded = all
    .flatMap(({ calibration }) => (isAvailable(calibration) ? calibration.points : []))
    .filter(({ predicted }) => predicted <= high)
    .reduce((most, { observed, upper = observed }) => Math.max(most, upper), high);
  if (banded <= mostStretch * high) high = banded;
  const top = high > 0 ? Math.min(1, roundedUp(high)) : 1;
  const allGroups = all.flatMap(({ groups }) => groups);
  if (scale ? scale === "log" : spansMagnitudes(allGroups, top))
    return [logFloor([...risks, top]), top, "log"];
  if (low > 0.7 && low < 1) return [Number((1 - roundedUp(1 - low)).toPrecision(12)), 1];
  return [0, top];
}

/** Where a risk lies along an axis, from 0 at its foot to 1 at its top. */
export function placeOn([low, high, scale]: Axis): (risk: number) => number {
  if (scale !== "log") return (risk) => (risk - low) / (high - low);
  return (risk) => (risk > 0 ? Math.log(risk / low) / Math.log(high / low) : 0);
}

/** A few round steps, from end to end. */
export function roundTicks([low, high, scale]: Axis, most: number): number[] {
  if (scale === "log") return logTicks(low, high, most);
  const digits = Math.round((high - low) / 10 ** (Math.floor(Math.log10(high - low) + 1e-9) - 1));
  const steps = { 12: 4, 15: 3, 20: 4, 30: 3, 40: 4, 60: 6, 70: 7, 80: 4 }[digits] ?? 5;
  return Array.from({ length: steps + 1 }, (_, index) => low + ((high - low) * index) / steps);
}
