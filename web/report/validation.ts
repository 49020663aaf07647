import { measureTerms } from "../../wasm/api/measure_table.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { counted, formatEstimate, inPoints } from "../../wasm/words/format.ts";
import { figure, paragraph, sideBySide, small, table, together } from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { calibrationAxis } from "../plots/calibration_axis.ts";
import { calibrationFigure, seriesOf } from "./calibration_figure.ts";
import type { ModelPart } from "./scene.ts";
import { cautionView } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

export const validationRuns = 200;

const keys = ["auc", "brier", "slope", "intercept"] as const;
type Key = (typeof keys)[number];

/** Harrell's bootstrap: what the model's own rows say, and what new rows would. */
export const validation: ModelPart = (model, { report }) => {
  const result = ifAvailable(model.validation);
  if (!result)
    return !!report.settings.validate && whyMissing([["the correction", model.validation]]);
  const { runs, failed, penalised = 0, instability, caution } = result;
  const figures = table<Key>({
    name: "validation",
    caption: "Apparent and corrected figures",
    untitled: true,
    rows: keys,
    columns: [
      textColumn(
        "Measure",
        (key) => measureTerms[key === "intercept" ? "slopeIntercept" : key].name,
      ),
      numberColumn("Apparent", (key) => result[key].apparent, formatEstimate),
      numberColumn("Corrected", (key) => result[key].corrected, formatEstimate),
    ],
  });
  const words = [
    paragraph(
      `Refitted on another sample like this one, a row's predicted risk moves by ${inPoints(instability)} on average.`,
    ),
    small(
      `The model was refitted in ${counted(runs, "bootstrap sample")}${failed > 0 ? `; ${counted(failed, "fit")} failed` : ""}. `,
      penalised > 0 && `In ${penalised} the rows were separated, and Firth's penalty was used. `,
      "The correction does not know of predictors that were tried and dropped, or of terms chosen on these data. ",
      "If there were any, it is still too hopeful.",
      cautionView(caution),
    ),
  ];
  const { curves } = model;
  // With one model, the main plot holds the corrected curve.
  if (report.models.length === 1 || !curves) return sideBySide(figures, together(words));
  const curve = calibrationFigure(
    { name: "corrected-calibration", title: "The corrected calibration curve" },
    {
      series: [seriesOf(model.name, curves, { validation: result })],
      axis: calibrationAxis([curves]),
      alpha: report.settings.alpha,
    },
  );
  return sideBySide(together(figures, words), figure({ ...curve, size: "medium" }));
};
