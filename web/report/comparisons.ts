import type { Comparison } from "../../wasm/api/report.ts";
import { formatLevel } from "../../wasm/words/format.ts";
import { table } from "../document/content.ts";
import { textColumn } from "../document/table.ts";
import { had, measureColumn } from "./measure_column.ts";
import type { ReportPart } from "./scene.ts";
import { cautionView, pColumn, testColumns } from "./test_columns.ts";
import { whyMissing } from "./unavailable.ts";

function aucGain({ auc }: Comparison) {
  const gain = had(auc);
  return gain && { ...gain, estimate: gain.difference };
}

const cautionOf = ({ auc, likelihoodRatio }: Comparison) =>
  [had(likelihoodRatio)?.caution, had(auc)?.caution].filter(Boolean).join(" ");

export const comparisons: ReportPart = ({ report }) => {
  const rows = report.comparisons;
  const { alpha } = report.settings;
  const nested = rows.some((row) => had(row.likelihoodRatio));
  const ranked = rows.some(aucGain);
  const missing = whyMissing(
    rows.flatMap(({ model, auc, likelihoodRatio }) => [
      [`the likelihood ratio of ${model}`, likelihoodRatio],
      [`the AUC gain of ${model}`, auc],
    ]),
  );
  if (!nested && !ranked) return missing;
  const results = table<Comparison>({
    name: "comparisons",
    caption: `Each model against ${rows[0]?.against}`,
    rows,
    columns: [
      textColumn("Model", (row) => row.model),
      ...(nested
        ? testColumns<Comparison>("Likelihood ratio", (row) => had(row.likelihoodRatio), alpha)
        : []),
      ...(ranked ? [measureColumn("AUC gain", aucGain)] : []),
      ...(rows.some((row) => typeof aucGain(row)?.p === "number")
        ? [pColumn<Comparison>("DeLong's p", (row) => aucGain(row)?.p, alpha)]
        : []),
    ],
    remark: (row) => cautionOf(row) && cautionView(cautionOf(row)),
    remarkFields: [["Caution", cautionOf]],
    footnote: [
      nested && "The likelihood ratio asks whether the larger of two nested models fits better.",
      ranked &&
        `The AUC gain is this model's minus the first's, with its ${formatLevel(alpha)} interval where there is one.`,
    ]
      .filter(Boolean)
      .join(" "),
  });
  return [results, missing];
};
