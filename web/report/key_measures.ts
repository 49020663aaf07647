import { measureTerms } from "../../wasm/api/measure_table.ts";
import type { Model } from "../../wasm/api/report.ts";
import { evidence, ifAvailable, isAvailable, type Measure } from "../../wasm/api/results.ts";
import { byHorizon, isApparent } from "../../wasm/words/facts.ts";
import { counted, formatEstimate } from "../../wasm/words/format.ts";
import { type Content, span, table } from "../document/content.ts";
import { type Column, numberColumn, textColumn } from "../document/table.ts";
import { shortName } from "./each_model.ts";
import { briefMeasureColumn, intervalColumn } from "./measure_columns.ts";
import type { ReportPart, Scene } from "./scene.ts";
import { cautionView } from "./test_columns.ts";
import { validationRuns } from "./validation.ts";

const guides = {
  oeRatio: "ideal is 1",
  intercept: "ideal is 0",
  slope: "ideal is 1",
  auc: "0.5 is chance",
  brier: "lower is better",
};
type Key = keyof typeof guides;
const keys = Object.keys(guides) as Key[];

const digest = { name: "key-measures", caption: "Key measures", untitled: true, digest: true };

interface Row extends Partial<Measure> {
  name: string;
  guide: string;
  corrected?: number;
}

const correctedOf = ({ validation }: Model, key: Key) =>
  key === "oeRatio" || key === "intercept" ? undefined : ifAvailable(validation)?.[key].corrected;

function rowsOf(model: Model, apparent: boolean): Row[] {
  const validated = isAvailable(model.validation);
  const rows = keys.flatMap((key): Row[] => {
    const corrected = correctedOf(model, key);
    const result = model.measures[key];
    const measure = corrected === undefined ? evidence(result) : ifAvailable(result);
    const name = measureTerms[key].name + (apparent && !validated ? ", apparent" : "");
    return measure ? [{ ...measure, name, corrected, guide: guides[key] }] : [];
  });
  const shrinkage = model.fit?.shrinkage;
  if (validated || rows.length === 0 || !isAvailable(shrinkage)) return rows;
  return [
    ...rows,
    { name: "Slope on new data, expected", estimate: shrinkage, guide: guides.slope },
  ];
}

function footnoteOf({ report }: Scene): Content {
  const validations = report.models.flatMap(({ validation }) => ifAvailable(validation) ?? []);
  const [first] = validations;
  const apparent =
    "Apparent figures come from the rows that the model was fitted on, and flatter it.";
  if (!first) return report.models.some((model) => isApparent(model, report)) && apparent;
  return [
    `${apparent} The corrected ones, from ${counted(report.settings.validate ?? first.runs, "bootstrap run")}, estimate those on new rows.`,
    cautionView(validations.find(({ caution }) => caution)?.caution),
  ];
}

function ofOne(model: Model, scene: Scene): Content {
  const { report } = scene;
  const rows = rowsOf(model, isApparent(model, report));
  if (rows.length === 0) return undefined;
  const validated = isAvailable(model.validation);
  const corrected = numberColumn<Row>("Corrected", (row) => row.corrected, formatEstimate);
  const third: Column<Row> = validated
    ? { ...corrected, show: (row) => span("bold", String(corrected.show(row))) }
    : intervalColumn((row) => row, report.settings.alpha);
  return table<Row>({
    ...digest,
    rows,
    columns: [
      textColumn(`Measure${byHorizon(report)}`, (row) => row.name),
      numberColumn(validated ? "Apparent" : "Estimate", (row) => row.estimate, formatEstimate),
      third,
      { ...textColumn<Row>("Guide", (row) => row.guide), show: (row) => span("muted", row.guide) },
    ],
    footnote: footnoteOf(scene),
  });
}

function ofSeveral(scene: Scene): Content {
  const { report } = scene;
  const { models } = report;
  const apparent = models.every((model) => isApparent(model, report));
  const nameOf = (model: Model) =>
    `${shortName(model, report)}${!apparent && isApparent(model, report) ? ", apparent" : ""}`;
  const shown = (["oeRatio", "slope", "auc"] as const).filter((key) =>
    models.some(({ measures }) => evidence(measures[key])),
  );
  if (shown.length === 0) return undefined;
  const measured = shown.map((key) => {
    const column = briefMeasureColumn<Model>(key, ({ measures }) => measures[key]);
    return apparent ? { ...column, heading: `${column.heading}, apparent` } : column;
  });
  const further: [string, (model: Model) => number | undefined][] = [
    ["AUC, corrected", (model) => correctedOf(model, "auc")],
    ["Slope, corrected", (model) => correctedOf(model, "slope")],
  ];
  const corrected = further.flatMap(([heading, value]) =>
    models.some((model) => value(model) !== undefined)
      ? numberColumn(heading, value, formatEstimate)
      : [],
  );
  const names = textColumn(`Model${byHorizon(report) && `,${byHorizon(report)}`}`, nameOf);
  const footnote = footnoteOf(scene);
  const first = { ...digest, rows: models, columns: [names, ...measured] };
  // No more than four columns fit beside the plot.
  if (measured.length + corrected.length <= 3)
    return table<Model>({ ...first, columns: [...first.columns, ...corrected], footnote });
  return [
    table<Model>(first),
    table<Model>({
      ...digest,
      name: "corrected-measures",
      caption: "Key measures, corrected for overfitting",
      rows: models.filter(({ validation }) => isAvailable(validation)),
      columns: [textColumn("Model", (model) => shortName(model, report)), ...corrected],
      footnote,
    }),
  ];
}

function offerToValidate({ report: { models, settings, data } }: Scene): Content {
  const offered = models.some(({ verdict }) =>
    verdict.remedies?.some(({ options }) => options.validate),
  );
  const possible = data.events !== null && models.some(({ fit }) => isAvailable(fit?.shrinkage));
  const remedy = { label: "Correct for overfitting", options: { validate: validationRuns } };
  return possible && !offered && !settings.validate && { kind: "remedies", remedies: [remedy] };
}

/** The few figures that most readers need, beside the plot. */
export const keyMeasures: ReportPart = (scene) => {
  const [only, ...others] = scene.report.models;
  return [
    only && others.length === 0 ? ofOne(only, scene) : ofSeveral(scene),
    offerToValidate(scene),
  ];
};
