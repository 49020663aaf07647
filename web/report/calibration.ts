import type { Curves } from "../../wasm/api/curves.ts";
import type { Model, Settings } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { byHorizon, isApparent } from "../../wasm/words/facts.ts";
import { formatLevel, formatPercent } from "../../wasm/words/format.ts";
import { figure, panels, sentences, small } from "../document/content.ts";
import { type Axis, axisTitles, calibrationAxis } from "../plots/calibration_axis.ts";
import {
  calibrationFigure,
  calibrationPanel,
  hasCurve,
  histogramOf,
  seriesOf,
  statisticsOf,
} from "./calibration_figure.ts";
import { shortName } from "./each_model.ts";
import { outcomeLabel } from "./outcomes.ts";
import type { ReportPart, Scene } from "./scene.ts";
import { whyMissing } from "./unavailable.ts";

const howToRead = "Below the diagonal the predictions are too high; above it, too low.";

function caption(all: Curves[], [, top, log]: Axis, settings: Settings): string {
  const highest = Math.max(...all.map(({ range }) => range.highest));
  return sentences(
    howToRead,
    all.length > 1 &&
      all.some(hasCurve) &&
      "Lines are smooth curves, and points are groups of rows.",
    log &&
      all.some(({ groups }) => groups.some(({ rate }) => rate === 0)) &&
      "A hollow point on the floor had no events.",
    settings.weight !== undefined && "Risks are weighted.",
    settings.time !== undefined && "Observed risks allow for censoring.",
    settings.correlation !== undefined && "The intervals do not allow for the economy.",
    all.length === 1 &&
      "The bars show how the predictions are spread, each outcome on its own scale.",
    highest > top && `A few predictions lie beyond the axis, up to ${formatPercent(highest)}.`,
  );
}

function levelPanels(model: Model, { report }: Scene) {
  const { alpha, family } = report.settings;
  // A report of an earlier release has only each level against the rest.
  const levels =
    model.outcomes?.map(({ level, curves }) => ({
      level: outcomeLabel(level, report.settings),
      curves,
    })) ??
    model.levels ??
    [];
  const isCumulative = model.outcomes && family !== "nominal";
  const figures = levels.map(({ level, curves }, index) =>
    calibrationPanel({ name: `calibration-level-${index + 1}`, title: level }, curves, {
      alpha,
      axis: calibrationAxis([curves]),
      outcomes: [isCumulative ? "Above" : "Level", "Others"],
    }),
  );
  return [
    panels(figures),
    small(
      `${isCumulative ? "The outcome being above each level" : "Each level against all the others"}${report.models.length > 1 ? ` under ${shortName(model, report)}` : ""}, with ${formatLevel(alpha)} intervals. ${howToRead}`,
    ),
    whyMissing(levels.map(({ level, curves }) => [`the curve for ${level}`, curves.calibration])),
  ];
}

/** One plot for all the models; or, with more than two outcomes, one for each level. */
export const calibration: ReportPart = (scene) => {
  const { report } = scene;
  const [leading] = report.models;
  if (leading?.levels?.length) return levelPanels(leading, scene);

  const drawn = report.models.flatMap((model) =>
    model.curves?.groups.length
      ? { model, name: scene.picked ? model.name : shortName(model, report), curves: model.curves }
      : [],
  );
  const [first] = drawn;
  if (!first) return undefined;
  const alone = report.models.length === 1;
  const all = drawn.map(({ curves }) => curves);
  const axis = calibrationAxis(all);
  const { model } = first;
  const measures = alone
    ? statisticsOf(model.measures, isApparent(model, report), model.validation)
    : [];
  const validation = alone ? ifAvailable(model.validation) : undefined;
  const words = {
    name: "calibration",
    title: "Calibration plot",
    caption: caption(all, axis, report.settings),
  };
  const plot = (isotonic: boolean) =>
    figure(
      calibrationFigure(words, {
        series: drawn.map(({ name, curves }) => seriesOf(name, curves, { isotonic, validation })),
        histogram: all.length === 1 ? histogramOf(first.curves, axis) : undefined,
        measures,
        named: !alone,
        titles: axisTitles(axis, byHorizon(report)),
        axis,
        alpha: report.settings.alpha,
      }),
    );
  const hasSteps = all.some(({ isotonic }) => isotonic.length > 1) && all.some(hasCurve);
  const curveOf = (name: string) =>
    report.models.length > 1 ? `the curve of ${name}` : "the curve";
  const label = "Show the isotonic fit, a rising staircase";
  return [
    hasSteps ? { kind: "option", label, body: plot } : plot(false),
    whyMissing(
      drawn
        .filter(({ curves }) => hasCurve(curves))
        .map(({ name, curves }) => [curveOf(name), curves.calibration]),
    ),
  ];
};
