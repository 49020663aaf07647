import type { CalibrationCurve, Curves } from "../../wasm/api/curves.ts";
import type { Group } from "../../wasm/api/results.ts";
import { type Axis, mostIntervals } from "./calibration_axis.ts";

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
