import type { Curves } from "../../wasm/api/curves.ts";
import type { Model } from "../../wasm/api/report.ts";
import type { Measure } from "../../wasm/api/results.ts";
import { formatFixed, formatLevel, formatMeasure, formatPercent } from "../../wasm/words/format.ts";
import { figure, panels, small } from "../document/content.ts";
import { calibrationAxis, type Span } from "../plots/calibration_axis.ts";
import { calibrationFigure, calibrationPanel, seriesOf } from "./calibration_figure.ts";
import { had } from "./measure_column.ts";
import type { ReportPart, Scene } from "./scene.ts";
import { whyMissing } from "./unavailable.ts";

const howToRead = "Below the diagonal the predictions are too high; above it, too low.";

function caption(all: Curves[], [, top]: Span, weighted: boolean): string {
  const highest = Math.max(...all.map(({ range }) => range.highest));
  return [
    howToRead,
    all.length > 1 && "Lines are smooth curves, and points are groups of rows.",
    weighted && "Risks are weighted by the survey's design.",
    all.length === 1 &&
      "The bars show how the predictions are spread, each outcome on its own scale.",
    highest > top && `A few predictions lie beyond the axis, up to ${formatPercent(highest)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const cornerNames = { oeRatio: "O : E", intercept: "Intercept", slope: "Slope", auc: "AUC" };

/** To two places, or to three where two would make a narrow interval look like none. */
function briefly(measure: Measure): string {
  const narrow = (measure.upper ?? 1) - (measure.lower ?? 0) < 0.04;
  return formatMeasure(measure, (value) => formatFixed(value, narrow ? 3 : 2));
}

function cornerMeasures([only, ...others]: Model[]): [string, string][] {
  if (!only || others.length > 0) return [];
  return (Object.keys(cornerNames) as (keyof typeof cornerNames)[]).flatMap((key) => {
    const measure = had(only.measures[key]);
    return measure && !measure.byConstruction ? [[cornerNames[key], briefly(measure)]] : [];
  });
}

function levelPanels(levels: NonNullable<Model["levels"]>, { report }: Scene) {
  const { alpha } = report.settings;
  const figures = levels.map(({ level, curves }, index) =>
    calibrationPanel({ name: `calibration-level-${index + 1}`, title: level }, curves, {
      alpha,
      axis: calibrationAxis([curves]),
      outcomes: ["Level", "Others"],
    }),
  );
  return [
    small(`Each level against all the others, with ${formatLevel(alpha)} intervals. ${howToRead}`),
    panels(figures),
    whyMissing(levels.map(({ level, curves }) => [`the curve for ${level}`, curves.calibration])),
  ];
}

/** One plot for all the models; or, with more than two outcomes, one for each level. */
export const calibration: ReportPart = (scene) => {
  const { report } = scene;
  const levels = report.models[0]?.levels;
  if (levels?.length) return levelPanels(levels, scene);

  const drawn = report.models.flatMap(({ name, curves }) =>
    curves?.groups.length ? { name, curves } : [],
  );
  if (drawn.length === 0) return undefined;
  const all = drawn.map(({ curves }) => curves);
  const axis = calibrationAxis(all);
  const words = {
    name: "calibration",
    title: "Calibration plot",
    caption: caption(all, axis, report.data.survey !== undefined),
  };
  const plot = (isotonic: boolean) =>
    figure(
      calibrationFigure(words, {
        series: drawn.map(({ name, curves }) => seriesOf(name, curves, isotonic)),
        histogram: all.length === 1 ? all[0]?.histogram : undefined,
        measures: cornerMeasures(report.models),
        named: report.models.length > 1,
        axis,
        alpha: report.settings.alpha,
      }),
    );
  const hasSteps = all.some(({ isotonic }) => isotonic.length > 1);
  const curveOf = (name: string) =>
    report.models.length > 1 ? `the curve of ${name}` : "the curve";
  const label = "Show the isotonic fit, the closest rising staircase";
  return [
    hasSteps ? { kind: "option", label, body: plot } : plot(false),
    whyMissing(drawn.map(({ name, curves }) => [curveOf(name), curves.calibration])),
  ];
};
