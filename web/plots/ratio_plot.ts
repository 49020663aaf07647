import type { Measure } from "../../wasm/api/results.ts";
import { formatFixed, formatLevel, formatMeasure } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { intervalRows } from "./interval_rows.ts";
import { logScale } from "./labels.ts";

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
