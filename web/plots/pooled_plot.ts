import type { PooledKey, PooledMeasure } from "../../wasm/api/pooling.ts";
import { twoPlaces } from "../../wasm/words/digits.ts";
import { formatInterval, formatMeasure } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { type IntervalRow, intervalRows } from "./interval_rows.ts";
import { logScale } from "./labels.ts";

interface PooledData {
  key: PooledKey;
  measure: PooledMeasure;
  axisLabel: string;
  /** Names the row of the range to expect. */
  newOne: string;
}

const references = {
  oeRatio: { value: 1, label: "Ideal" },
  intercept: { value: 0, label: "Ideal" },
  slope: { value: 1, label: "Ideal" },
  auc: { value: 0.5, label: "Chance" },
};

/** It holds every estimate, but lets no single vast interval squeeze the rest onto a point. */
function extentOf(rows: IntervalRow[], reference: number, scaled: (value: number) => number) {
  const estimates = [reference, ...rows.map(({ estimate }) => estimate)].map(scaled);
  const widths = rows
    .filter(({ role }) => !role)
    .map(({ lower, upper }) => scaled(upper) - scaled(lower));
  const [least, most] = [Math.min(...estimates), Math.max(...estimates)];
  const reach = (widths.toSorted((a, b) => a - b)[widths.length >> 1] ?? 0) + (most - least) / 2;
  const low = Math.max(least - reach, Math.min(least, ...rows.map(({ lower }) => scaled(lower))));
  const high = Math.min(most + reach, Math.max(most, ...rows.map(({ upper }) => scaled(upper))));
  const margin = 0.04 * (high - low) || 0.1;
  return [low - margin, high + margin];
}

const safeLog = (ratio: number) => Math.log(Math.min(1e6, Math.max(1e-6, ratio)));

/** A forest plot of one measure: each part, their pooled value, and the range for a new one. */
export function pooledPlot({ key, measure, axisLabel, newOne }: PooledData, canvas: Canvas) {
  const { estimate, prediction, parts } = measure;
  const range = { lower: prediction[0], upper: prediction[1] };
  const rows: IntervalRow[] = [
    ...parts.map((part) => ({ ...part, label: part.name, text: formatMeasure(part, twoPlaces) })),
    { ...measure, role: "pooled", label: "Pooled", text: formatMeasure(measure, twoPlaces) },
    { role: "range", label: newOne, estimate, ...range, text: formatInterval(range, twoPlaces) },
  ];
  const reference = references[key];
  const isLog = key === "oeRatio";
  const extent = extentOf(rows, reference.value, isLog ? safeLog : Number);
  const [low = 0, high = 1] = isLog ? extent.map(Math.exp) : extent;
  const domain: [number, number] =
    key === "auc" ? [Math.max(0, low), Math.min(1, high)] : [low, high];
  const scale = { domain, label: axisLabel, ticks: 4, ...(isLog && logScale(low, high, 5)) };
  return intervalRows(rows, { scale, reference, texts: true }, canvas);
}
