import type { Threshold } from "../../wasm/api/overfitting.ts";
import type { Model, Report } from "../../wasm/api/report.ts";
import { ifAvailable } from "../../wasm/api/results.ts";
import { formatSize } from "../../wasm/words/digits.ts";
import { byHorizon, isApparent, speaksInRisks } from "../../wasm/words/facts.ts";
import {
  counted,
  formatEstimate,
  formatLevel,
  formatPercent,
  present,
} from "../../wasm/words/format.ts";
import { type Content, paragraph, sentences, small, table } from "../document/content.ts";
import { type Column, numberColumn, textColumn } from "../document/table.ts";
import { fullName } from "./each_model.ts";
import { percentColumn } from "./measure_columns.ts";
import { type Named, whyMissing } from "./unavailable.ts";

type Row = Threshold & { model: string };

/** As it was typed, however many digits that takes. */
const formatThreshold = (risk: number) => `${Number((100 * risk).toPrecision(10))}\u00a0%`;

const thresholdsOf = (models: Model[]): Row[] =>
  models.flatMap(({ name, thresholds }) =>
    (ifAvailable(thresholds) ?? []).map((one) => ({ ...one, model: name })),
  );

/** Round risks along the decision curve's axis: between 20 and 100 of them. */
function stopsUpTo(top: number): number[] {
  const power = 10 ** Math.floor(Math.log10(top / 20));
  const step = Math.min(0.01, top / power > 100 ? 2 * power : power);
  const stops = Array.from({ length: 100 }, (_, index) => Number(((index + 1) * step).toFixed(15)));
  return stops.filter((stop) => stop > 0 && stop < top);
}

export function thresholdSlider({ models, settings }: Report): Content {
  const tops = models.flatMap(
    ({ curves }) => ifAvailable(curves?.decision)?.at(-1)?.threshold ?? [],
  );
  const values = stopsUpTo(Math.max(0, ...tops) * 1.001);
  return (
    values.length > 0 && {
      kind: "slider",
      label: "Classify at a risk of",
      option: "threshold",
      values,
      value: [settings.threshold].flat()[0],
      format: formatThreshold,
    }
  );
}

function inWords(row: Row, report: Report): string {
  const { threshold, truePositives, falsePositives, falseNegatives, netBenefit } = row;
  const rivals = present([
    netBenefit <= row.netBenefitOfAll && "everyone",
    netBenefit <= 0 && "nobody",
  ]);
  const standing =
    rivals.length === 0
      ? "higher than that of treating everyone or nobody"
      : `no higher than that of treating ${rivals.join(" or ")}`;
  const events = truePositives + falseNegatives;
  const caught = speaksInRisks(report.settings)
    ? `${formatPercent(truePositives / (events || 1))} of the events${byHorizon(report) || ", weighted"}`
    : `${formatSize(truePositives)} of ${counted(events, "event")}, with ${counted(falsePositives, "false alarm")}`;
  return `Acting on risks of ${formatThreshold(threshold)} or more catches ${caught}. In these data its net benefit is ${standing}.`;
}

const shares = {
  sensitivity: "Sensitivity",
  specificity: "Specificity",
  ppv: "PPV",
  npv: "NPV",
} as const;
const shareKeys = Object.keys(shares) as (keyof typeof shares)[];

/** The classification table at each threshold that was asked for. */
export function classification(report: Report): Content {
  const { models, settings } = report;
  const rows = thresholdsOf(models).toSorted((a, b) => a.threshold - b.threshold);
  const missing = whyMissing([
    ...models.map(({ thresholds }): Named => ["classification", thresholds]),
    ...rows.flatMap((row) =>
      shareKeys.map(
        (key): Named => [`${shares[key]} at ${formatThreshold(row.threshold)}`, row[key]],
      ),
    ),
  ]);
  const [first] = rows;
  if (!first) return missing;
  const names: Column<Row>[] = [
    ...(models.length > 1 ? [textColumn<Row>("Model", (row) => fullName(row.model, report))] : []),
    { ...numberColumn<Row>("Threshold", (row) => row.threshold, formatThreshold), numeric: false },
  ];
  return [
    rows.length === 1 && paragraph(inWords(first, report)),
    table<Row>({
      name: "classification",
      caption: "Classification: a risk at or above the threshold counts as positive",
      rows,
      columns: [
        ...names,
        numberColumn("True positives", (row) => row.truePositives, formatSize),
        numberColumn("False positives", (row) => row.falsePositives, formatSize),
        numberColumn("False negatives", (row) => row.falseNegatives, formatSize),
        numberColumn("True negatives", (row) => row.trueNegatives, formatSize),
      ],
      footnote: sentences(
        settings.weight !== undefined &&
          "The counts are weighted, and scaled to the number of rows.",
        settings.time !== undefined &&
          `The counts are those that each side's observed risk${byHorizon(report)} implies.`,
        settings.imputation !== undefined && "They are means over the imputed copies.",
      ),
    }),
    table<Row>({
      name: "thresholds",
      caption: "Accuracy and net benefit",
      rows,
      columns: [
        ...names,
        ...shareKeys.map((key) => percentColumn<Row>(shares[key], (row) => ifAvailable(row[key]))),
        numberColumn("Net benefit", (row) => row.netBenefit, formatEstimate),
        numberColumn("Of treating all", (row) => row.netBenefitOfAll, formatEstimate),
      ],
      footnote:
        `Beneath each share is its ${formatLevel(settings.alpha)} confidence interval. Sensitivity ` +
        "is the share of events caught, and specificity that of non-events cleared. PPV and NPV " +
        "are the shares of positives and of negatives that are right, and change with how common the event is.",
    }),
    small(
      "Choose a threshold from the harm of a missed event against that of a false alarm: the one that looks best here will do worse on new data.",
      models.some((model) => isApparent(model, report)) &&
        " These figures come from the rows that the model was fitted on, so they flatter it.",
    ),
    missing,
  ];
}
