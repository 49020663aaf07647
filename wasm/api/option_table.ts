import type { Options } from "./options.ts";
import type { SimulationOptions } from "./simulation.ts";

/** An option as every door sees it. Its flag and its attribute are `flagOf` its API name. */
export interface OptionSpec {
  /** What it takes besides its `choices`. The core checks ranges. */
  type: "text" | "column" | "number" | "integer" | "choice";
  choices?: readonly string[];
  repeatable?: true;
  /** Stands for the value in help, unless the choices do. */
  placeholder?: string;
  help: string;
}

export type OptionTable<T> = { readonly [Name in keyof T]-?: OptionSpec };

const column = (help: string): OptionSpec => ({ type: "column", placeholder: "COL", help });
const text = (placeholder: string, help: string): OptionSpec => ({
  type: "text",
  placeholder,
  help,
});
const number = (help: string): OptionSpec => ({ type: "number", placeholder: "X", help });
const integer = (help: string): OptionSpec => ({ type: "integer", placeholder: "N", help });
const choice = (choices: string[], help: string): OptionSpec => ({ type: "choice", choices, help });
const repeatable = (spec: OptionSpec): OptionSpec => ({ ...spec, repeatable: true });

const groups: OptionSpec = {
  ...integer("The number of groups, 10 by default. auto is the rule of Paul et al."),
  choices: ["auto"],
};
const alpha = number("The tests' level, 0.05 by default. Intervals are at 1 - alpha.");
const seed = integer("The seed of the random draws. It has a fixed default.");

/** The options of an analysis, under the headings that help and the reference give them. */
export const optionSections = {
  "What to assess": {
    outcome: column("The outcome. It is guessed where only one column is plausible."),
    event: text("LEVEL", "The outcome's level that counts as the event."),
    prob: repeatable(column("Predictions: one column a model, or one a level of the outcome.")),
    scale: choice(
      ["probability", "percent", "logit"],
      "The predictions' scale. Cells written with % need none.",
    ),
    formula: repeatable(text("TEXT", 'Fit this model instead, as R writes it: "y ~ a + b".')),
    sample: choice(
      ["development", "external"],
      "Whether the model was fitted on these rows. The default is development: it was.",
    ),
    by: column("Also assess each subgroup of this column."),
    smooth: choice(["spline", "lowess"], "The calibration curve, a spline by default."),
  },
  Grouping: {
    groups,
    grouping: choice(
      ["quantile", "stata", "sas", "spss", "variance", "width"],
      "The rule that forms the groups. The default is quantile, as in R.",
    ),
    groupBy: column("Form one group for each value of this column, such as a rating class."),
    binEps: number("Round the predictions to multiples of this before grouping."),
  },
  "Reference distributions": {
    df: integer("The Hosmer–Lemeshow test's degrees of freedom, overriding all else."),
    dfReduce: integer("What df lacks of the groups formed: 2 for development, 0 for external."),
    alpha,
    n0: number("Tolerate a misfit that is borderline in this many rows, a million by default."),
    epsilon0: number("The large-sample test's tolerance, given directly."),
    bootstrap: integer("Add bootstrap p-values from this many runs."),
    subsamples: integer("Add Lai and Liu's procedure, with this many subsamples."),
    seed,
  },
  "Counts and surveys": {
    freq: column("How many times each row occurs."),
    trials: column("The trials in each row. The outcome then counts events."),
    expected: column("Expected events. With trials, each row is a finished group."),
    weight: column("A survey's sampling weights."),
    strata: column("A survey's strata."),
    cluster: column("A survey's clusters (primary sampling units)."),
  },
  "More than two outcomes": {
    family: choice(
      ["binary", "nominal", "ordinal", "adjacent"],
      "The kind of outcome and model, binary by default.",
    ),
    level: repeatable(text("NAME", "The outcome's levels, in order.")),
    ref: text("NAME", "A nominal outcome's reference level, the first by default."),
  },
  "Reading the file (detected unless given)": {
    delimiter: text("CHAR", "What separates the cells."),
    decimal: text("CHAR", "The decimal mark: a point or a comma."),
    encoding: text("NAME", "The text's encoding, such as utf-8 or windows-1252."),
    headerRow: integer("The line that holds the headings; 0 if there is none."),
    sheet: text("NAME", "The workbook's sheet."),
  },
  "A published statistic, with no file": {
    statistic: number("The Hosmer–Lemeshow statistic."),
    n: integer("The number of rows behind it."),
  },
} satisfies Record<string, Partial<OptionTable<Options>>>;

type Merged<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  whole: infer Whole,
) => void
  ? Whole
  : never;

// The cast keeps each section's keys, so that an option missing above is a type error.
export const optionTable: OptionTable<Options> = Object.assign(
  {},
  ...Object.values(optionSections),
) as Merged<(typeof optionSections)[keyof typeof optionSections]>;

export const simulationOptionTable: OptionTable<SimulationOptions> = {
  scenario: integer("A large-sample scenario of Nattino et al., from 1 to 27."),
  extraPredictors: integer("With a scenario: fit this many more predictors, of pure noise."),
  subsamples: integer("With a scenario: add Lai and Liu's procedure, with this many subsamples."),
  patterns: integer("The replicates design: the number of distinct rows."),
  parameters: integer("The replicates design: the parameters, counting the intercept."),
  noise: number("The replicates design: the variance of the noise added to the predictors."),
  trueModel: choice(
    ["development", "external", "grouped", "nominal", "ordinal", "adjacent", "survey"],
    "Put data of this kind from a true model through every test and interval.",
  ),
  prevalence: choice(["common", "rare"], "With a true model: about 30 % events, or about 5 %."),
  n: integer("The rows in each data set. Required."),
  runs: integer("The number of data sets."),
  groups,
  alpha,
  seed,
};

/** "dfReduce" → "df-reduce": the attribute, and the flag without its dashes. */
export function flagOf(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

/** Options as [flag, text] pairs in the table's order; `parseOptions` reads them back. */
export function optionPairs(options: Options): [string, string][] {
  return (Object.keys(optionTable) as (keyof Options)[]).flatMap((name) =>
    [options[name] ?? []].flat().map((value): [string, string] => [flagOf(name), String(value)]),
  );
}
