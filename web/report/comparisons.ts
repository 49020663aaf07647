import { measureTerms } from "../../wasm/api/measure_table.ts";
import type { Comparison } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { twoPlaces } from "../../wasm/words/digits.ts";
import { formatLevel } from "../../wasm/words/format.ts";
import { isMended } from "../../wasm/words/mended.ts";
import { aicOf } from "../../wasm/words/results_paragraph.ts";
import { sentences, table } from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { fullName } from "./each_model.ts";
import { measureColumn } from "./measure_columns.ts";
import type { ReportPart } from "./scene.ts";
import { briefPColumn, cautionView, pColumn, testColumns } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

/** The first model has a row too, where there is an AIC to show. */
type Row = Partial<Comparison> & { model: string; aic?: number };

const differenceOf = (key: "auc" | "brier" | "logLoss") => (row: Row) => {
  const gain = ifAvailable(row[key]);
  return gain && { ...gain, estimate: gain.difference };
};
const aucGain = differenceOf("auc");

function lossTable(rows: Row[], first: string, alpha: number) {
  const losses = (["brier", "logLoss"] as const).filter((key) =>
    rows.some((row) => differenceOf(key)(row)?.lower != null),
  );
  if (losses.length === 0) return undefined;
  return table<Row>({
    name: "loss-differences",
    caption: `Each model's error, less that of ${first}`,
    rows,
    columns: [
      textColumn("Model", (row) => row.model),
      ...losses.flatMap((key) => [
        measureColumn(measureTerms[key].name, differenceOf(key)),
        briefPColumn<Row>(measureTerms[key].name, (row) => differenceOf(key)(row)?.p, alpha),
      ]),
    ],
    footnote: `Below 0, this model is the more accurate. The intervals are at ${formatLevel(alpha)}.`,
  });
}

const cautionOf = ({ auc, likelihoodRatio }: Row) =>
  sentences(ifAvailable(likelihoodRatio)?.caution, ifAvailable(auc)?.caution);

export const comparisons: ReportPart = ({ report }) => {
  const { models } = report;
  const [first] = models;
  if (!first || report.comparisons.length === 0) return undefined;
  const hasAic = models.some(({ name }) => aicOf(name, models) !== undefined);
  const rows: Row[] = [...(hasAic ? [{ model: first.name }] : []), ...report.comparisons].map(
    (row) => ({ ...row, model: fullName(row.model, report), aic: aicOf(row.model, models) }),
  );
  const { alpha } = report.settings;
  const nested = rows.some((row) => ifAvailable(row.likelihoodRatio));
  const ranked = rows.some(aucGain);
  const missing = whyMissing(
    rows.flatMap(({ model, auc, likelihoodRatio }) => [
      [`the likelihood ratio of ${model}`, likelihoodRatio],
      [`the AUC gain of ${model}`, auc],
    ]),
  );
  if (!nested && !ranked && !hasAic) return missing;
  const gainHeading = report.data.survey ? "p of the gain" : "DeLong's p";
  const gainP = (row: Row) => aucGain(row)?.p;
  const results = table<Row>({
    name: "comparisons",
    caption: `Each model against ${first.name}`,
    rows,
    columns: [
      textColumn("Model", (row) => row.model),
      ...(hasAic ? [numberColumn<Row>("AIC", (row) => row.aic, twoPlaces)] : []),
      ...(nested
        ? testColumns<Row>("Likelihood ratio", (row) => ifAvailable(row.likelihoodRatio), alpha)
        : []),
      ...(ranked ? [measureColumn("AUC gain", aucGain)] : []),
      ...(rows.some((row) => gainP(row) != null) ? [pColumn(gainHeading, gainP, alpha)] : []),
    ],
    remark: (row) => cautionOf(row) && cautionView(cautionOf(row)),
    remarkFields: [["Caution", cautionOf]],
    footnote: sentences(
      hasAic && "A lower AIC is better: it rewards fit, and charges for each parameter.",
      nested && "The likelihood ratio asks whether the larger of two nested models fits better.",
      ranked &&
        `The AUC gain is this model's minus the first's, with its ${formatLevel(alpha)} interval where there is one.`,
      models.some((model) => isMended(model, report)) &&
        "A model that was chosen on these data comes out better here than it would on new data.",
    ),
  });
  return [results, lossTable(rows.slice(hasAic ? 1 : 0), first.name, alpha), missing];
};
