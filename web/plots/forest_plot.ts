import type { Coefficient } from "../../wasm/api/report.ts";
import { formatOddsRatio, termLabel } from "../../wasm/words/digits.ts";
import { formatLevel } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { intervalRows } from "./interval_rows.ts";
import { logScale } from "./labels.ts";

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
