import type { Coefficient } from "../../wasm/api/report.ts";
import { formatOddsRatio, termLabel, threeDigits, twoPlaces } from "../../wasm/words/digits.ts";
import { formatLevel } from "../../wasm/words/format.ts";
import { figure, fold, table } from "../document/content.ts";
import { type Column, numberColumn, rangeColumn, textColumn } from "../document/table.ts";
import { equationView, fitSummary } from "./fit_summary.ts";
import type { ModelPart } from "./scene.ts";
import { namedCoefficients } from "./term_names.ts";
import { pColumn } from "./test_columns.ts";

const termColumn = textColumn("Term", termLabel);

function oddsRatioColumns(alpha: number): Column<Coefficient>[] {
  const end = ({ oddsRatio }: Coefficient, which: "estimate" | "lower" | "upper") =>
    oddsRatio && (oddsRatio[which] ?? Infinity);
  return [
    numberColumn("Odds ratio", (row) => end(row, "estimate"), formatOddsRatio),
    rangeColumn(
      `${formatLevel(alpha)} CI`,
      (row) => [end(row, "lower"), end(row, "upper")],
      formatOddsRatio,
    ),
  ];
}

export function coefficientTable(rows: Coefficient[], alpha: number) {
  return table<Coefficient>({
    name: "coefficients",
    caption: "Coefficients",
    untitled: true,
    rows,
    columns: [
      termColumn,
      numberColumn("Estimate", (row) => row.estimate, threeDigits),
      numberColumn("SE", (row) => row.se, threeDigits),
      numberColumn("z", (row) => row.z, twoPlaces),
      pColumn("p", (row) => row.p, alpha),
      ...oddsRatioColumns(alpha),
    ],
    footnote:
      "Estimates are log odds; SE is their standard error, and z the estimate in standard errors. An odds ratio is the factor on the odds for one unit more, or against the first level.",
  });
}

export const coefficients: ModelPart = (model, { report, shows, picked, terse }) => {
  const { fit } = model;
  if (!fit?.coefficients.length) return undefined;
  const { alpha } = report.settings;
  const rows = namedCoefficients(model);
  const ratios = rows.filter(({ oddsRatio }) => oddsRatio);
  const forest =
    ratios.length > 0 &&
    figure({
      name: "forest",
      title: "Odds ratios",
      caption: "An interval that crosses 1 leaves the direction of that term's effect open.",
      plot: "forest",
      data: { coefficients: ratios, alpha },
      size: "large",
      numbers: { rows: ratios, columns: [termColumn, ...oddsRatioColumns(alpha)] },
    });
  return [
    shows("coefficients") && [
      coefficientTable(rows, alpha),
      fitSummary(fit, alpha),
      equationView(model),
    ],
    picked ? forest : forest && !terse && fold({ summary: "Plot of the odds ratios" }, forest),
  ];
};
