import type { Model, Settings } from "../../wasm/api/report.ts";
import { formatCount, formatLevel } from "../../wasm/words/format.ts";
import { mainMeasures } from "../../wasm/words/glossary.ts";
import { table } from "../document/content.ts";
import { numberColumn, textColumn } from "../document/table.ts";
import { briefMeasureColumn } from "./measure_columns.ts";
import type { ModelPart } from "./scene.ts";

type Outcome = NonNullable<Model["outcomes"]>[number];

export const outcomeLabel = (level: string, { family }: Settings) =>
  family === "nominal" ? level : `Above ${level}`;

/** More than two outcomes, each as a binary question. */
export const outcomes: ModelPart = ({ outcomes: rows }, { report: { settings } }) =>
  rows &&
  table<Outcome>({
    name: "outcomes",
    caption:
      settings.family === "nominal"
        ? "Each outcome against all the others"
        : "The outcome being above each level",
    rows,
    columns: [
      textColumn("Outcome", (row) => outcomeLabel(row.level, settings)),
      numberColumn("Observed", (row) => row.events, formatCount),
      ...mainMeasures.map((key) => briefMeasureColumn<Outcome>(key, (row) => row.measures[key])),
    ],
    footnote: `Beneath each estimate is its ${formatLevel(settings.alpha)} confidence interval. O:E is observed over expected. Ideally it and the slope are 1, and the intercept is 0.`,
  });
