import { measureTerms } from "../../wasm/api/measure_table.ts";
import type { Model } from "../../wasm/api/report.ts";
import { ifAvailable, type MeasureKey } from "../../wasm/api/results.ts";
import { byHorizon, isApparent } from "../../wasm/words/facts.ts";
import {
  formatCount,
  formatEstimate,
  formatFixed,
  formatLevel,
  listed,
} from "../../wasm/words/format.ts";
import { generalTerms, mainMeasures } from "../../wasm/words/glossary.ts";
import { sizeMeasures, sizeTargets } from "../../wasm/words/size_paragraph.ts";
import { type Content, fold, sentences, small, table } from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { fullName } from "./each_model.ts";
import { intervalColumn, measureColumn } from "./measure_columns.ts";
import type { ReportPart, Scene } from "./scene.ts";
import { named, whyMissing } from "./unavailable.ts";

const firstMeasures: MeasureKey[] = [...mainMeasures, "observedRisk", "coxSlope", "concordance"];
const otherMeasures = (Object.keys(measureTerms) as MeasureKey[]).filter(
  (key) => !firstMeasures.includes(key),
);

/** Those that look better on the rows that the model was fitted on. */
const flattered: MeasureKey[] = ["auc", "brier", "scaledBrier", "logLoss"];

function columnsOfOne({ measures }: Model, keys: MeasureKey[], alpha: number) {
  const measure = (key: MeasureKey) => ifAvailable(measures[key]);
  const value = (key: MeasureKey) => measure(key)?.estimate;
  const estimate = numberColumn("Estimate", value, formatEstimate);
  const interval = intervalColumn(measure, alpha);
  const show = (key: MeasureKey) =>
    measure(key)?.byConstruction ? "by construction" : interval.show(key);
  return keys.some((key) => measure(key)?.lower !== null)
    ? [estimate, { ...interval, show }]
    : [estimate];
}

function measureTable(name: string, caption: string, wanted: MeasureKey[], { report }: Scene) {
  const { models, settings } = report;
  const [only, ...others] = models;
  const keys = wanted.filter((key) => models.some(({ measures }) => ifAvailable(measures[key])));
  const missing = models.map((model) =>
    whyMissing(
      named(model.measures, measureTerms, wanted),
      others.length > 0 ? fullName(model.name, report) : undefined,
    ),
  );
  if (!only || keys.length === 0) return missing;

  const known = models.flatMap(({ measures }) =>
    keys.flatMap((key) => ifAvailable(measures[key]) ?? []),
  );
  const { byConstruction } = generalTerms;
  const own = models.filter((model) => isApparent(model, report));
  const apparent = own.length === models.length;
  const footnote = sentences(
    others.length > 0 &&
      known.some(({ lower }) => lower !== null) &&
      `Beneath each estimate is its ${formatLevel(settings.alpha)} confidence interval.`,
    own.length > 0 && "Apparent: on the rows that the model was fitted on, which flatter it.",
    known.some((measure) => measure.byConstruction) &&
      `${byConstruction.name}: ${byConstruction.explanation}`,
  );
  const shown = table<MeasureKey>({
    name,
    caption,
    untitled: true,
    rows: keys,
    columns: [
      textColumn(
        `Measure${byHorizon(report)}`,
        (key) => measureTerms[key].name + (apparent && flattered.includes(key) ? ", apparent" : ""),
      ),
      ...(others.length === 0
        ? columnsOfOne(only, keys, settings.alpha)
        : models.map((model) =>
            measureColumn<MeasureKey>(
              fullName(model.name, report) + (!apparent && own.includes(model) ? ", apparent" : ""),
              (key) => model.measures[key],
            ),
          )),
    ],
    remark: (key) => measureTerms[key].explanation,
    footnote,
  });
  return [shown, missing];
}

function neededView({ needed, name }: Model, { report }: Scene): Content {
  const sizes = sizeMeasures.flatMap((key) =>
    needed?.[key] ? `${formatCount(needed[key])} for ${sizeTargets[key].name}` : [],
  );
  return (
    sizes.length > 0 &&
    small(
      `Rows that the usual precision would take${report.models.length > 1 ? ` under ${fullName(name, report)}` : ""}: ${listed(sizes)}. `,
      `That is intervals 0.2 wide, and 0.1 for the AUC${report.data.clusters ? ", from more clusters of the same size" : ""}.`,
    )
  );
}

/** Where the search found that need, and the slope is one that a recalibration could mend. */
function recalibrationView({ measures, search, name }: Model, { report }: Scene): Content {
  const [slope, intercept] = [measures.slope, measures.slopeIntercept].map(ifAvailable);
  const isNeeded = ifAvailable(search)?.findings.some(({ kind }) => kind === "recalibration");
  if (!isNeeded || !slope || !intercept || slope.estimate <= 0) return undefined;
  return small(
    `To recalibrate${report.models.length > 1 ? ` ${fullName(name, report)}` : ""}: new log-odds = ${formatFixed(intercept.estimate, 3)} + ${formatFixed(slope.estimate, 3)} × old.`,
  );
}

export const measures: ReportPart = (scene) => {
  const main = measureTable("measures", "Calibration and discrimination", firstMeasures, scene);
  const more = measureTable("more-measures", "More measures", otherMeasures, scene);
  const anyMore = scene.report.models.some((model) =>
    otherMeasures.some((key) => ifAvailable(model.measures[key])),
  );
  return [
    main,
    scene.report.models.map((model) => [recalibrationView(model, scene), neededView(model, scene)]),
    anyMore && fold({ summary: "More measures" }, more),
  ];
};
