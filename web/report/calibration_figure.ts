import type { Curves } from "../../wasm/api/curves.ts";
import { isAvailable } from "../../wasm/api/results.ts";
import { formatSize } from "../../wasm/words/digits.ts";
import { formatLevel } from "../../wasm/words/format.ts";
import type { Figure } from "../document/figure.ts";
import {
  fewPoints,
  numberColumn,
  riskColumn,
  riskRangeColumn,
  textColumn,
} from "../document/table.ts";
import type { CalibrationData, CalibrationSeries } from "../plots/calibration_plot.ts";

interface Point {
  model: string;
  label: string;
  n?: number;
  predicted: number;
  observed: number;
  lower?: number;
  upper?: number;
}

export function seriesOf(name: string, curves: Curves, isotonic = false): CalibrationSeries {
  return {
    name,
    groups: curves.groups,
    curve: isAvailable(curves.calibration) ? curves.calibration : undefined,
    isotonic: isotonic ? curves.isotonic : undefined,
  };
}

function pointsOf(series: CalibrationSeries[], some: <Row>(points: Row[]) => Row[]): Point[] {
  return series.flatMap(({ name: model, groups, curve, isotonic = [] }) => [
    ...groups.map((group, index) => ({
      ...group,
      model,
      label: group.label ?? `Group ${index + 1}`,
      observed: group.rate,
    })),
    ...some(curve?.points ?? []).map((point) => ({ ...point, model, label: "Curve" })),
    ...some(isotonic).map(({ from, observed }) => ({
      model,
      label: "Isotonic step",
      predicted: from,
      observed,
    })),
  ]);
}

type Words = Pick<Figure, "name" | "title" | "caption">;

export function calibrationFigure(words: Words, data: CalibrationData): Figure<Point> {
  return {
    ...words,
    plot: "calibration",
    data,
    size: data.panel ? "small" : "large",
    numbers: {
      rows: pointsOf(data.series, fewPoints),
      allRows: pointsOf(data.series, (points) => points),
      columns: [
        ...(data.series.length > 1 ? [textColumn<Point>("Model", (point) => point.model)] : []),
        textColumn("Point", (point) => point.label),
        numberColumn("Size", (point) => point.n, formatSize),
        riskColumn("Predicted", (point) => point.predicted),
        riskColumn("Observed", (point) => point.observed),
        riskRangeColumn(`${formatLevel(data.alpha)} CI`, (point) => [point.lower, point.upper]),
      ],
    },
  };
}

/** One small plot among several, under its own name. */
export function calibrationPanel(
  words: Words,
  curves: Curves,
  frame: Pick<CalibrationData, "axis" | "alpha" | "outcomes">,
) {
  const series = [seriesOf(words.title, curves)];
  return calibrationFigure(words, { ...frame, series, histogram: curves.histogram, panel: true });
}
