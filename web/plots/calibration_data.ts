import type { CalibrationCurve, Curves } from "../../wasm/api/curves.ts";
import type { Group } from "../../wasm/api/results.ts";
import { capitalized, formatLevel } from "../../wasm/words/format.ts";
import { type Axis, mostIntervals } from "./calibration_axis.ts";
import { type Palette, referenceStyle, seriesStyle } from "./canvas.ts";
import type { LegendItem } from "./legend.ts";

export interface CalibrationSeries {
  name: string;
  groups: Group[];
  curve?: CalibrationCurve;
  isotonic?: Curves["isotonic"];
  /** The curve, corrected for overfitting. */
  corrected?: { predicted: number; observed: number }[];
}

export interface CalibrationData {
  series: CalibrationSeries[];
  histogram?: Curves["histogram"];
  axis: Axis;
  alpha: number;
  /** Names and values for a corner, so that the picture can stand alone in a paper. */
  measures?: [string, string][];
  /** What the histogram's two sides count. */
  outcomes?: [string, string];
  /** The legend names the models, though only one could be drawn. */
  named?: boolean;
  /** One of several small panels, whose caption stands in for a legend. */
  panel?: boolean;
  /** The axes' titles, if the reader has changed them. */
  titles?: { x?: string; y?: string };
}

export function showsIntervals({ series }: CalibrationData): boolean {
  return series.length === 1 && series.every(({ groups }) => groups.length <= mostIntervals);
}

export const correctedStyle = (palette: Palette) => seriesStyle(1, palette);
export const isotonicStyle = (palette: Palette) => ({
  stroke: palette["series-3"],
  strokeWidth: 1.25,
});

export function calibrationLegend(data: CalibrationData, palette: Palette): LegendItem[] {
  const ideal = { label: "Ideal", line: referenceStyle(palette) };
  const [only, ...others] = data.series;
  if (!only || others.length > 0 || data.named) {
    return [
      ...data.series.map(({ name }, index) => ({ label: name, line: seriesStyle(index, palette) })),
      ideal,
    ];
  }
  const level = formatLevel(data.alpha);
  const line = seriesStyle(0, palette);
  const items: LegendItem[] = [];
  const banded = only.curve?.points.some(({ lower }) => lower !== undefined);
  if (banded) items.push({ label: `Spline, ${level} band`, line, band: line.stroke });
  else if (only.curve) items.push({ label: `${capitalized(only.curve.smooth)} curve`, line });
  const points = only.groups.some(({ label }) => label !== undefined) ? "Classes" : "Groups";
  items.push(
    { label: showsIntervals(data) ? `${points}, ${level} CI` : points, dot: palette.text },
    ideal,
  );
  if (only.corrected)
    items.push({ label: "Corrected for overfitting", line: correctedStyle(palette) });
  if (only.isotonic) items.push({ label: "Isotonic fit", line: isotonicStyle(palette) });
  return items;
}
