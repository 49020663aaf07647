import type { Curves } from "../../wasm/api/curves.ts";
import type { Validation } from "../../wasm/api/overfitting.ts";
import type { Model } from "../../wasm/api/report.ts";
import { evidence, ifAvailable, isAvailable, type Measures } from "../../wasm/api/results.ts";
import { formatSize } from "../../wasm/words/digits.ts";
import { briefFormat, formatFixed, formatLevel, formatMeasure } from "../../wasm/words/format.ts";
import type { Figure } from "../document/figure.ts";
import {
  type Column,
  fewPoints,
  numberColumn,
  riskColumn,
  riskRangeColumn,
  textColumn,
} from "../document/table.ts";
import { type Axis, isLog } from "../plots/calibration_axis.ts";
import type { CalibrationData, CalibrationSeries } from "../plots/calibration_data.ts";
import type { RiskPoint } from "../plots/points.ts";

interface Point extends RiskPoint {
  model: string;
  label: string;
  n?: number;
}

const mostClasses = 30;
const fewestForCurve = 10;

/** Whether the predictions take only a few values, between which a curve would be invention. */
const areClasses = ({ groups }: Curves) =>
  groups.length <= mostClasses && groups.every(({ from, to }) => to - from <= 1e-9 * to);

/** Ties can merge a few values into wider groups. The ROC curve has a corner for each value, and one more. */
export const hasCurve = (curves: Curves) =>
  !areClasses(curves) && (ifAvailable(curves.roc)?.length ?? Infinity) > fewestForCurve;

interface Extras {
  isotonic?: boolean;
  validation?: Validation;
}

export function seriesOf(
  name: string,
  curves: Curves,
  { isotonic, validation }: Extras = {},
): CalibrationSeries {
  const smooth = hasCurve(curves);
  const corrected = validation?.curve.map((point) => ({ ...point, observed: point.corrected }));
  return {
    name,
    groups: curves.groups,
    curve: smooth && isAvailable(curves.calibration) ? curves.calibration : undefined,
    isotonic: isotonic ? curves.isotonic : undefined,
    corrected: smooth && corrected?.length ? corrected : undefined,
  };
}

/** Equal bins say nothing on a logarithmic axis, so there, and for classes, the groups serve as bins. */
export function histogramOf(curves: Curves, axis: Axis): Curves["histogram"] {
  const classes = areClasses(curves);
  if (!isLog(axis) && !classes) return curves.histogram;
  return curves.groups.map(({ from, to, n, observed }) => ({
    from: classes ? to : from,
    to,
    events: observed,
    nonEvents: n - observed,
  }));
}

const briefNames = { oeRatio: "O : E", intercept: "Intercept", slope: "Slope", auc: "AUC" };

/** The measures to write on a plot, so that it can stand alone. */
export function statisticsOf(
  measures: Measures,
  apparent: boolean,
  validation?: Model["validation"],
): [string, string][] {
  const keys = Object.keys(briefNames) as (keyof typeof briefNames)[];
  const rows = keys.flatMap((key): [string, string][] => {
    const measure = evidence(measures[key]);
    const name = apparent && key === "auc" ? "Apparent AUC" : briefNames[key];
    return measure ? [[name, formatMeasure(measure, briefFormat(measure))]] : [];
  });
  if (!isAvailable(validation)) return rows;
  return [
    ...rows,
    ["Corrected AUC", formatFixed(validation.auc.corrected)],
    ["Corrected slope", formatFixed(validation.slope.corrected)],
  ];
}

function pointsOf(series: CalibrationSeries[], some: <Row>(points: Row[]) => Row[]): Point[] {
  return series.flatMap(({ name: model, groups, curve, corrected = [], isotonic = [] }) => [
    ...groups.map((group, index) => ({
      ...group,
      model,
      label: group.label ?? `Group ${index + 1}`,
      observed: group.rate,
    })),
    ...some(curve?.points ?? []).map((point) => ({ ...point, model, label: "Curve" })),
    ...some(corrected).map((point) => ({ ...point, model, label: "Corrected curve" })),
    ...some(isotonic).map(({ from, observed }) => ({
      model,
      label: "Isotonic step",
      predicted: from,
      observed,
    })),
  ]);
}

type Words = Pick<Figure, "name" | "title" | "caption">;

export const riskPointColumns = (alpha: number): Column<RiskPoint & { n?: number }>[] => [
  numberColumn("Size", (point) => point.n, formatSize),
  riskColumn("Predicted", (point) => point.predicted),
  riskColumn("Observed", (point) => point.observed),
  riskRangeColumn(`${formatLevel(alpha)} CI`, (point) => [point.lower, point.upper]),
];

/** `whose` heads the column that tells several series apart. */
export function calibrationNumbers(
  series: CalibrationSeries[],
  alpha: number,
  whose = "Model",
): Figure<Point>["numbers"] {
  return {
    rows: pointsOf(series, fewPoints),
    allRows: pointsOf(series, (points) => points),
    columns: [
      ...(series.length > 1 ? [textColumn<Point>(whose, (point) => point.model)] : []),
      textColumn("Point", (point) => point.label),
      ...riskPointColumns(alpha),
    ],
  };
}

export function calibrationFigure(words: Words, data: CalibrationData): Figure<Point> {
  const numbers = calibrationNumbers(data.series, data.alpha);
  return { ...words, plot: "calibration", data, size: data.panel ? "small" : "large", numbers };
}

/** One small plot among several, under its own name. */
export function calibrationPanel(
  words: Words,
  curves: Curves,
  frame: Pick<CalibrationData, "axis" | "alpha" | "outcomes">,
) {
  const series = [seriesOf(words.title, curves)];
  const histogram = histogramOf(curves, frame.axis);
  return calibrationFigure(words, { ...frame, series, histogram, panel: true });
}
