import type { Curves } from "../../wasm/api/curves.ts";
import type { Model, Report } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { byHorizon } from "../../wasm/words/facts.ts";
import { formatEstimate, present } from "../../wasm/words/format.ts";
import { figure, sideBySide, together } from "../document/content.ts";
import type { Figure } from "../document/figure.ts";
import { type Column, curveRows, numberColumn, riskColumn, textColumn } from "../document/table.ts";
import { fullName } from "./each_model.ts";
import type { ReportPart } from "./scene.ts";
import { classification, thresholdSlider } from "./thresholds.ts";
import { whyMissing } from "./unavailable.ts";

/** The models that have curves. Each keeps its place, and so its colour, in every plot. */
function curvesOf<Point>({ models }: Report, points: (curves: Curves) => Point[] | undefined) {
  const drawn = models.flatMap((model) =>
    model.curves ? { model, points: points(model.curves) ?? [] } : [],
  );
  return drawn.some((each) => each.points.length > 1) ? drawn : undefined;
}

/** Their points as one table, which starts with the model and the threshold. */
function curveNumbers<Point extends { threshold: number }>(
  drawn: { model: Model; points: Point[] }[],
  report: Report,
  columns: Column<Point>[],
): Figure<Point & { name: string }>["numbers"] {
  const named = drawn.map(({ model, points }) =>
    points.map((point) => ({ ...point, name: fullName(model.name, report) })),
  );
  const name = textColumn<{ name: string }>("Model", (point) => point.name);
  const threshold = riskColumn<Point>("Threshold", (point) => point.threshold);
  return {
    ...curveRows(named),
    columns: [...(report.models.length > 1 ? [name] : []), threshold, ...columns],
  };
}

function rocFigure(report: Report) {
  const drawn = curvesOf(report, ({ roc }) => ifAvailable(roc));
  if (!drawn) return undefined;
  const label = ({ name, measures }: Model) => {
    const auc = ifAvailable(measures.auc);
    const whose = (report.models.length > 1 || !auc) && fullName(name, report);
    return present([whose, auc && `AUC ${formatEstimate(auc.estimate)}`]).join(", ");
  };
  return figure({
    name: "roc",
    title: `ROC curve${byHorizon(report)}`,
    caption:
      "The events caught against the false alarms raised, at every threshold. It shows ranking, not calibration.",
    plot: "roc",
    data: drawn.map(({ model, points }) => ({ label: label(model), points })),
    size: "medium",
    numbers: curveNumbers(drawn, report, [
      riskColumn("True positives", (point) => point.truePositiveRate),
      riskColumn("False positives", (point) => point.falsePositiveRate),
    ]),
  });
}

function decisionFigure(report: Report) {
  const drawn = curvesOf(report, ({ decision }) => ifAvailable(decision));
  if (!drawn) return undefined;
  return figure({
    name: "decision",
    title: `Decision curve${byHorizon(report)}`,
    caption:
      "Net benefit is the true positives, less the false ones weighted by the threshold's odds. A model helps where it lies above both other lines.",
    plot: "decision",
    data: drawn.map(({ model, points }) => ({
      label: report.models.length > 1 ? fullName(model.name, report) : "Model",
      points,
      chosen: ifAvailable(model.thresholds),
    })),
    size: "medium",
    numbers: curveNumbers(drawn, report, [
      numberColumn("Net benefit", (point) => point.model, formatEstimate),
      numberColumn("Of treating all", (point) => point.all, formatEstimate),
    ]),
  });
}

export const discrimination: ReportPart = ({ shows, report }) => {
  const decision = shows("decision") && decisionFigure(report);
  const slider = shows("thresholds") && thresholdSlider(report);
  return [
    sideBySide(shows("roc") && rocFigure(report), decision && together(decision, slider)),
    shows("thresholds") && [!decision && slider, classification(report)],
    whyMissing(
      report.models.flatMap(({ curves }) => [
        ["the ROC curve", shows("roc") ? curves?.roc : undefined],
        ["the decision curve", shows("decision") ? curves?.decision : undefined],
      ]),
    ),
  ];
};
