import { formatPercent } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { intervalRows } from "./interval_rows.ts";
import { percentTick } from "./labels.ts";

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
