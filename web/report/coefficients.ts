import type { Coefficient, Fit } from "../../wasm/api/report.ts";
import { formatOddsRatio, termLabel, threeDigits, twoPlaces } from "../../wasm/words/digits.ts";
import { counted, formatLevel, listed } from "../../wasm/words/format.ts";
import { figure, small, table } from "../document/content.ts";
import { type Column, numberColumn, rangeColumn, textColumn } from "../document/table.ts";
import type { ModelPart } from "./scene.ts";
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

function fitSummary({ logLik, aic, parameters, patterns, aliased }: Fit): string {
  return [
    `${counted(parameters, "parameter")}; ${counted(patterns, "distinct combination")} of the predictors.`,
    aic === undefined
      ? `Weighted log pseudo-likelihood ${twoPlaces(logLik)}; standard errors allow for the design.`
      : `Log likelihood ${twoPlaces(logLik)}; AIC ${twoPlaces(aic)} (between models on the same rows, lower is better).`,
    aliased.length > 0 && `Left out because earlier terms determine them: ${listed(aliased)}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export const coefficients: ModelPart = ({ fit }, { report, shows }) => {
  if (!fit?.coefficients.length) return undefined;
  const { alpha } = report.settings;
  const ratios = fit.coefficients.filter(({ oddsRatio }) => oddsRatio);
  const estimates = table<Coefficient>({
    name: "coefficients",
    caption: "Coefficients",
    untitled: true,
    rows: fit.coefficients,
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
  return [
    shows("coefficients") && [small(fitSummary(fit)), estimates],
    ratios.length > 0 &&
      figure({
        name: "forest",
        title: "Odds ratios",
        caption: "An interval that crosses 1 leaves the direction of that term's effect open.",
        plot: "forest",
        data: { coefficients: ratios, alpha },
        size: "large",
        numbers: { rows: ratios, columns: [termColumn, ...oddsRatioColumns(alpha)] },
      }),
  ];
};
