import type { Curves } from "../../wasm/api/curves.ts";
import type { Model, Report } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { formatEstimate } from "../../wasm/words/format.ts";
import { byHorizon } from "../../wasm/words/horizon.ts";
import { figure, sideBySide } from "../document/content.ts";
import { curveRows, numberColumn, riskColumn, textColumn } from "../document/table.ts";
import type { DecisionSeries } from "../plots/decision_plot.ts";
import type { RocSeries } from "../plots/roc_plot.ts";
import type { ReportPart, Scene } from "./scene.ts";
import { fullName } from "./short_name.ts";
import { classification, thresholdSlider, thresholdsOf } from "./thresholds.ts";
import { whyMissing } from "./unavailable.ts";

/** The models that have this curve. Each keeps its place, and so its colour, in every plot. */
function curvesOf<Point>(report: Report, points: (curves: Curves) => Point[] | undefined) {
  const { models } = report;
  const drawn = models.flatMap((model) =>
    model.curves ? { model, points: points(model.curves) ?? [] } : [],
  );
  return {
    drawn,
    any: drawn.some((each) => each.points.length > 1),
    rows: curveRows(
      drawn.map((each) =>
        each.points.map((point) => ({ ...point, name: fullName(each.model.name, report) })),
      ),
    ),
    nameColumns:
      models.length > 1 ? [textColumn<{ name: string }>("Model", (point) => point.name)] : [],
  };
}

type RocPoint = RocSeries["points"][number] & { name: string };
type DecisionPoint = DecisionSeries["points"][number] & { name: string };

const thresholdColumn = riskColumn<{ threshold: number }>("Threshold", (point) => point.threshold);

function rocFigure({ report }: Scene) {
  const { models } = report;
  const { drawn, any, rows, nameColumns } = curvesOf(report, ({ roc }) => ifAvailable(roc));
  const label = ({ name, measures }: Model) => {
    const auc = ifAvailable(measures.auc);
    return [
      models.length > 1 || !auc ? fullName(name, report) : "",
      auc && `AUC ${formatEstimate(auc.estimate)}`,
    ]
      .filter(Boolean)
      .join(", ");
  };
  return (
    any &&
    figure<RocPoint>({
      name: "roc",
      title: `ROC curve${byHorizon(report)}`,
      caption:
        "The events caught against the false alarms raised, at every threshold. It shows ranking, not calibration.",
      plot: "roc",
      data: drawn.map(({ model, points }) => ({ label: label(model), points })),
      size: "medium",
      numbers: {
        ...rows,
        columns: [
          ...nameColumns,
          thresholdColumn,
          riskColumn("True positives", (point) => point.truePositiveRate),
          riskColumn("False positives", (point) => point.falsePositiveRate),
        ],
      },
    })
  );
}

function decisionFigure({ report }: Scene) {
  const { models } = report;
  const { drawn, any, rows, nameColumns } = curvesOf(report, ({ decision }) =>
    ifAvailable(decision),
  );
  return (
    any &&
    figure<DecisionPoint>({
      name: "decision",
      title: `Decision curve${byHorizon(report)}`,
      caption:
        "Net benefit is the true positives, less the false ones weighted by the threshold's odds. A model helps where it lies above both other lines.",
      plot: "decision",
      data: drawn.map(({ model, points }) => ({
        label: models.length > 1 ? fullName(model.name, report) : "Model",
        points,
        chosen: thresholdsOf([model]).map(({ threshold, netBenefit }) => ({
          threshold,
          netBenefit,
        })),
      })),
      size: "medium",
      numbers: {
        ...rows,
        columns: [
          ...nameColumns,
          thresholdColumn,
          numberColumn("Net benefit", (point) => point.model, formatEstimate),
          numberColumn("Of treating all", (point) => point.all, formatEstimate),
        ],
      },
    })
  );
}

export const discrimination: ReportPart = (scene) => {
  const { shows, report } = scene;
  const decision = shows("decision") && decisionFigure(scene);
  return [
    sideBySide(
      shows("roc") && rocFigure(scene),
      decision && {
        kind: "group",
        body: [decision, shows("thresholds") && thresholdSlider(report)],
      },
    ),
    shows("thresholds") && [!decision && thresholdSlider(report), classification(report)],
    whyMissing(
      report.models.flatMap(({ curves }) => [
        ["the ROC curve", shows("roc") ? curves?.roc : undefined],
        ["the decision curve", shows("decision") ? curves?.decision : undefined],
      ]),
    ),
  ];
};
