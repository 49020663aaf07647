import type { Coefficient } from "../../wasm/api/report.ts";
import type { Measure } from "../../wasm/api/results.ts";
import { formatOddsRatio, termLabel } from "../../wasm/words/digits.ts";
import { formatFixed, formatLevel, formatMeasure, formatPercent } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { intervalRows } from "./interval_rows.ts";
import { logScale, percentTick } from "./labels.ts";

interface ForestData {
  coefficients: Coefficient[];
  alpha: number;
}

/** One predictor in tiny units must not squeeze all the others onto 1. */
const widest = 1000;

/** Odds ratios with their intervals, on a logarithmic axis. */
export function forestPlot({ coefficients, alpha }: ForestData, canvas: Canvas): SVGSVGElement {
  const rows = coefficients.flatMap((coefficient) => {
    if (!coefficient.oddsRatio) return [];
    const { estimate, lower, upper } = coefficient.oddsRatio;
    return {
      label: termLabel(coefficient),
      estimate: estimate ?? Infinity,
      lower: lower ?? Infinity,
      upper: upper ?? Infinity,
      text: `${formatOddsRatio(estimate)} (${formatOddsRatio(lower)} to ${formatOddsRatio(upper)})`,
    };
  });
  const low = Math.max(1 / widest, Math.min(1, ...rows.map((row) => row.lower)) / 1.15);
  const high = Math.min(widest, Math.max(1, ...rows.map((row) => row.upper)) * 1.15);
  const label = `Odds ratio, ${formatLevel(alpha)} CI`;
  const scale = { ...logScale(low, high, canvas.width / 70), label };
  return intervalRows(rows, { scale, reference: { value: 1, label: "No effect" } }, canvas);
}

interface RatioData {
  rows: (Measure & { label: string })[];
  alpha: number;
}

/** Observed over expected events in some sets of rows, on a logarithmic axis. */
export function ratioPlot({ rows, alpha }: RatioData, canvas: Canvas): SVGSVGElement {
  const shown = rows.map((row) => ({
    ...row,
    lower: row.lower ?? row.estimate,
    upper: row.upper ?? row.estimate,
    text: formatMeasure(row, formatFixed),
  }));
  const low = Math.max(0.05, Math.min(0.8, ...shown.map(({ lower }) => lower)) / 1.1);
  const high = Math.min(20, Math.max(1.25, ...shown.map(({ upper }) => upper)) * 1.1);
  const label = `Observed : expected, ${formatLevel(alpha)} CI`;
  const scale = { ...logScale(low, high, canvas.width / 90), label };
  return intervalRows(shown, { scale, reference: { value: 1, label: "As predicted" } }, canvas);
}

interface RejectionData {
  rates: { label: string; rate: number; error: number }[];
  alpha: number;
}

/** Each test's rejection rate, give or take two Monte Carlo errors, beside the nominal level. */
export function rejectionPlot({ rates, alpha }: RejectionData, canvas: Canvas): SVGSVGElement {
  const rows = rates.map(({ label, rate, error }) => ({
    label,
    estimate: rate,
    lower: rate - 2 * error,
    upper: rate + 2 * error,
    text: `${formatPercent(rate, 1)}, with an error of ${formatPercent(error, 1)}`,
  }));
  // Few possible ends, so that the axis holds still while the rates settle.
  const needed = Math.max(2 * alpha, ...rows.map((row) => row.upper));
  const top = [0.1, 0.2, 0.5].find((end) => end >= needed) ?? 1;
  const domain: [number, number] = [0, top];
  const scale = { domain, label: "Runs rejected (%)", tickFormat: percentTick, tickSpacing: 50 };
  const reference = { value: alpha, label: `Nominal level, ${formatPercent(alpha)}` };
  return intervalRows(rows, { scale, reference }, canvas);
}
