import type { Mode, OptionSpec, ValuesOf } from "./option_spec.ts";
import { choice, column, integer, number, repeatable, text, toggle } from "./option_spec.ts";

const mostRuns = 1e6;
const mostGroups = 10_000;
const ofRows: Mode[] = ["predictions", "equation", "formula"];

const supplied: Mode[] = ["predictions", "equation"];

const groups = {
  ...integer("The number of groups, or `auto` for the rule of Paul et al.", {
    range: [2, mostGroups, "The number of groups"],
    default: "10",
    modes: ofRows,
  }),
  choices: ["auto"],
} as const;
const alpha = number("The tests' level. Intervals are at 1 − X.", {
  range: [1e-9, 0.5, "The tests' level"],
  default: "0.05",
});
const seed = integer("The seed of the random draws.", {
  range: [0, 2 ** 53, "The seed"],
  default: "1",
});
const subsamples = integer("Add Lai and Liu's procedure, with N subsamples.", {
  range: [0, mostRuns, "The number of subsamples"],
  modes: ofRows,
  isJob: true,
});

/** The options of an analysis, under the headings that help and the reference give them. */
export const optionSections = {
  "What to assess": {
    outcome: column("The outcome.", { default: "guessed, if one column stands out" }),
    event: text("LEVEL", "The outcome's level that counts as the event.", {
      default:
        "the level that the predictions are named after; else 1, yes, dead and the like; else the later one",
      modes: ofRows,
    }),
    prob: repeatable(
      column("Predictions: one column a model, or with more than two outcomes one a level.", {
        default: "guessed likewise",
        modes: ["predictions"],
      }),
    ),
    scale: choice(
      ["probability", "percent", "logit", "survival"],
      "The scale of the predictions, or of an equation's result. Cells written with `%` need none. `survival` is the chance of staying free of the event.",
      {
        default:
          "`probability`, unless the heading names another and the values need it; `logit` for an equation",
        modes: ["predictions", "equation"],
      },
    ),
    equation: repeatable(
      text(
        "TEXT",
        "Work out the predictions from a published equation over the file's columns, as log-odds unless `--scale` says otherwise.",
        { modes: ["equation"] },
      ),
    ),
    risks: text(
      "TEXT",
      'With `--prob` naming a points score: its published risks, as in `"0=2%, 1-2=10%, 3+=35%"`; or `none`, for the observed risks and the AUC alone.',
      { modes: ["equation"] },
    ),
    formula: repeatable(
      text(
        "TEXT",
        'Fit this model instead, as R writes it: `"y ~ a + b"`. Later models are compared with the first.',
        { modes: ["formula"] },
      ),
    ),
    firth: toggle(
      "Fit by Firth's penalised likelihood, which has an answer where the data are separated.",
      { modes: ["formula"] },
    ),
    sample: choice(
      ["development", "external"],
      "`development` if the model was fitted on these rows, otherwise `external`.",
      {
        default:
          "`external` for an equation or a score; else `development`, with both p-values shown",
        modes: ["predictions", "equation", "table"],
      },
    ),
    by: column("Also assess each subgroup of this column.", { modes: ofRows }),
    smooth: choice(["spline", "lowess"], "The calibration curve.", {
      default: "`spline`",
      modes: ofRows,
    }),
  },
  "Further checks": {
    search: choice(["on", "off"], "The search for what is missing from a model.", {
      default: "`on`",
    }),
    across: repeatable(
      column(
        "Search this column for rows where the model is wrong. `all` takes every column that has no role.",
      ),
    ),
    over: column("A date or a number: assess each period, and search for drift."),
    dateOrder: choice(["dmy", "mdy"], "For dates that read both ways, such as 03/04/2024."),
    correlation: number(
      "The asset correlation of defaults that move together. Each value or year of `--over` has its own economy.",
      { range: [1e-6, 0.99, "The correlation"], modes: ["predictions", "equation", "table"] },
    ),
    validate: integer("Correct a fitted model's figures for overfitting, with N bootstrap runs.", {
      range: [0, mostRuns, "The number of validation runs"],
      modes: ["formula"],
      isJob: true,
    }),
    threshold: repeatable(
      number("Classify the rows at this risk.", {
        range: [0, 0.999999, "The threshold"],
        modes: ofRows,
      }),
    ),
  },
  "Risks by a horizon": {
    time: column(
      "The follow-up time, such as `years` or `end - start`. The outcome is then the status at that time.",
      { modes: supplied },
    ),
    horizon: number("The time by which the risks are predicted, in the same unit.", {
      range: [1e-9, 1e15, "The horizon"],
      modes: supplied,
    }),
    competing: repeatable(
      text("LEVEL", "A status that rules the event out, such as death from another cause.", {
        modes: supplied,
      }),
    ),
    censoring: choice(
      ["auto", "common", "groups"],
      "One censoring curve, or one for each group of risk.",
      { default: "`auto`: `groups` where follow-up depends on risk", modes: supplied },
    ),
  },
  "Choosing rows": {
    where: text("EXPR", 'Use only the rows where this holds, as in `set == "test" & age >= 50`.'),
    missing: repeatable(text("VALUE", "One more spelling of a missing value, such as 999.")),
    notMissing: repeatable(
      text("VALUE", "A spelling that is a value here, such as the region `NA`."),
    ),
  },
  Grouping: {
    groups,
    grouping: choice(
      ["quantile", "stata", "sas", "spss", "variance", "width"],
      "The rule that forms the groups.",
      {
        default: "`quantile`, as in R; `stata` if a cut equals the lowest prediction",
        modes: ofRows,
      },
    ),
    groupBy: column("Form one group for each value of this column, such as a rating class.", {
      modes: ofRows,
    }),
    binEps: number("Round the predictions to multiples of X before grouping.", {
      range: [1e-15, 1, "The step to round predictions to"],
      modes: ofRows,
    }),
  },
  "Reference distributions": {
    df: integer(
      "The Hosmer–Lemeshow test's degrees of freedom. The test still needs three groups, or two if external.",
      { range: [1, 1e6, "The degrees of freedom"] },
    ),
    dfReduce: integer("What they lack of the number of groups formed.", {
      range: [0, mostGroups, "The reduction of the degrees of freedom"],
      default: "2 for development, 0 for external",
    }),
    alpha,
    n0: number("The large-sample test tolerates a misfit that is borderline in this many rows.", {
      range: [1, 1e18, "The reference sample size"],
      default: "1,000,000",
    }),
    epsilon0: number("That tolerance, given directly.", { range: [1e-12, 100, "The tolerance"] }),
    bootstrap: integer("Add bootstrap p-values from N runs.", {
      range: [0, mostRuns, "The number of bootstrap runs"],
      modes: ofRows,
      isJob: true,
    }),
    subsamples,
    seed,
  },
  "Counts, weights and clusters": {
    freq: column("How many times each row occurs.", { modes: ofRows }),
    trials: column("The trials in each row. The outcome then counts events."),
    expected: column("Expected events. With `--trials`, each row is a finished group.", {
      modes: ["table"],
    }),
    weight: column("Sampling weights, as of a case-control sample or a survey.", { modes: ofRows }),
    strata: column("The strata within which rows or clusters were sampled.", { modes: ofRows }),
    cluster: column(
      "Rows that belong together: a patient's visits, a hospital's patients, a primary sampling unit.",
      { modes: ofRows },
    ),
    imputation: column(
      "The number of each imputed copy in a long file. The copies are assessed apart and pooled, and copy 0 is left out.",
      { modes: ofRows },
    ),
  },
  "More than two outcomes": {
    family: choice(["binary", "nominal", "ordinal", "adjacent"], "The kind of outcome and model.", {
      default: "`binary`",
      modes: ofRows,
    }),
    level: repeatable(
      text(
        "NAME",
        "The outcome's levels, in order. Text levels need it in an ordered family, and with `--prob`.",
        { modes: ofRows },
      ),
    ),
    ref: text("NAME", "A nominal outcome's reference level.", {
      default: "the first",
      modes: ofRows,
    }),
  },
  "Reading the file (detected unless given)": {
    delimiter: text("CHAR", "What separates the cells."),
    decimal: text("CHAR", "The decimal mark: a point or a comma."),
    encoding: text("NAME", "The text's encoding, such as utf-8 or windows-1252."),
    headerRow: integer("The line that holds the headings; 0 if there is none.", {
      range: [0, 5e7, "The line of the headings"],
    }),
    sheet: text("NAME", "The workbook's sheet."),
  },
  "A published statistic, with no file": {
    statistic: number("The Hosmer–Lemeshow statistic.", {
      range: [0, 1e18, "The published statistic"],
    }),
    n: integer("The number of rows behind it.", { range: [1, 9e15, "The number of rows"] }),
  },
};

type Merged<Union> = (Union extends unknown ? (part: Union) => void : never) extends (
  whole: infer Whole,
) => void
  ? Whole
  : never;
type AllSections = Merged<(typeof optionSections)[keyof typeof optionSections]>;

/** A column is named by its heading, or by its number from 1. */
export type Options = ValuesOf<AllSections>;
export type OptionTable<T> = { readonly [Name in keyof T]-?: OptionSpec };

export const optionTable: OptionTable<Options> = Object.assign(
  {},
  ...Object.values(optionSections),
);
export const optionNames = Object.keys(optionTable) as (keyof Options)[];

export const simulationOptionTable = {
  scenario: integer("A large-sample scenario of Nattino et al., from 1 to 27.", {
    range: [1, 27, "The scenario"],
  }),
  extraPredictors: integer("With a scenario: fit this many more predictors, of pure noise.", {
    range: [0, 497, "The number of extra predictors"],
  }),
  subsamples,
  patterns: integer("The replicates design: the number of distinct rows.", {
    range: [2, 5e7, "The number of patterns"],
  }),
  parameters: integer("The replicates design: the parameters, counting the intercept.", {
    range: [2, 500, "The number of parameters"],
  }),
  noise: number("The replicates design: the variance of the noise added to the predictors.", {
    range: [0, 100, "The noise's variance"],
  }),
  trueModel: choice(
    [
      "development",
      "external",
      "grouped",
      "nominal",
      "ordinal",
      "adjacent",
      "survey",
      "clustered",
      "case-control",
      "censored",
    ],
    "Put data of this kind from a true model through every test and interval.",
  ),
  fault: choice(
    ["none", "bend", "interaction", "link", "slope", "subgroup", "pocket", "drift"],
    "Measure the verdict on a model with this fault. The last four are faults of external predictions.",
  ),
  predictors: choice(
    ["normal", "skewed", "correlated", "factors"],
    "With a fault: the kind of predictors.",
    { default: "`normal`" },
  ),
  sample: choice(
    ["development", "external"],
    "With the fault `none`: fit the true model, or validate its true predictions.",
    { default: "`development`" },
  ),
  prevalence: choice(
    ["common", "rare"],
    "With a true model or a fault: about 30 % events, or about 5 %.",
    {
      default: "`common`",
    },
  ),
  n: integer("The rows in each data set. Required.", { range: [10, 5e7, "The number of rows"] }),
  runs: integer("The number of data sets.", {
    range: [1, mostRuns, "The number of runs"],
    default: "1,000",
  }),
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
  return optionNames.flatMap((name) =>
    [options[name] ?? []].flat().map((value): [string, string] => [flagOf(name), String(value)]),
  );
}
