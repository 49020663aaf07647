import { curves, residuals } from "./curves.ts";
import { data, settings } from "./data.ts";
import { choiceOf, remedies } from "./options.ts";
import { threshold, validation } from "./overfitting.ts";
import { mostModels, pooled } from "./pooling.ts";
import { measure, measures, result, type TestKey, test, tests } from "./results.ts";
import { search } from "./search.ts";
import {
  between,
  boolean,
  byName,
  count,
  depending,
  each,
  ends,
  flag,
  list,
  number,
  type Of,
  oneOf,
  orNull,
  share,
  text,
} from "./shape.ts";
import type { Source } from "./table.ts";
import { testTerms } from "./test_table.ts";
import { verdict } from "./verdict.ts";

export type { DataSummary, Settings } from "./data.ts";
export type { Finding, Verdict } from "./verdict.ts";

const coefficient = {
  term: text,
  /** With more than two outcomes: the level, or the cut between two, that it belongs to. */
  "level?": text,
  ...each("estimate se z", number),
  p: share,
  /** Absent for intercepts. An end too large for a double is null. */
  "oddsRatio?": each("estimate lower upper", orNull(between(0, Number.MAX_VALUE))),
};
export type Coefficient = Of<typeof coefficient>;

const fit = {
  /** Under a design, the weighted pseudo-likelihood; there is then no `aic`. */
  ...each("logLik aic?", number),
  ...each("parameters patterns", count),
  /** Only a converged fit has coefficients and tests. */
  status: oneOf("converged", "separation", "not-converged"),
  coefficients: list(coefficient),
  aliased: list(text),
  /** Terms that foretell the outcome of a few rows, which were set aside. */
  "separated?": list(text),
  /** By Firth's penalised likelihood. Intervals and p-values then come from its profile. */
  "firth?": flag,
  /** The fit against the intercept alone. */
  "omnibus?": result(test),
  /** About the calibration slope to expect on new data. */
  "shrinkage?": result(number),
  "rSquared?": result(each("mcFadden coxSnell nagelkerke tjur?", number)),
};
export type Fit = Of<typeof fit>;

/** `cook` is null where the leverage is 1. */
const influence = { predicted: share, ...each("leverage pearson", number), cook: orNull(number) };
const rowInfluence = { ...influence, line: count, deviance: number };
export type RowInfluence = Of<typeof rowInfluence>;

/** `formed` is the number of groups. */
const groupedTest = result({ ...each("formed df", count), statistic: orNull(number), p: share });

const subgroup = {
  level: text,
  ...each("n events", count),
  /** On development data its tests are conservative, so they only describe. */
  descriptive: boolean,
  tests,
  measures,
  curves,
};
export type Subgroup = Of<typeof subgroup>;

/** Counts are in weights that sum to N. With `time`, `events` is what the period's risk implies, or null if that is not known. */
const period = {
  label: text,
  ...each("n expected", count),
  events: orNull(count),
  measures: each("oeRatio auc", result(measure)),
  /** With `correlation`: the least and the most defaults that the economy allows, at 1 − alpha. */
  "allowed?": ends,
};

export type Period = Of<typeof period>;

/** The observed risk, and the rows still at risk, at each time, in a few bands of predicted risk. */
const incidence = {
  times: list(count, 2),
  bands: list({
    "label?": text,
    ...each("from to predicted", share),
    risks: list(share),
    atRisk: list(count),
  }),
};

export type Incidence = Of<typeof incidence>;

const model = {
  /** The column's heading, or the formula. */
  name: text,
  kind: oneOf("predictions", "equation", "formula", "table", "statistic"),
  sample: choiceOf("sample"),
  "verdict+": verdict,
  /** For a formula. */
  "fit?": fit,
  tests,
  measures,
  advice: {
    /** Best first; the verdict rests on the first. Empty when no test can be relied on. */
    tests: list(oneOf(...(Object.keys(testTerms) as TestKey[]))),
    /** Sentences: why these. */
    reasons: list(text),
    /** The advised tests fall on different sides of alpha. */
    disagree: boolean,
  },
  "search?": result(search),
  /** With the option `validate`. */
  "validation?": result(validation),
  /** With the option `threshold`. */
  "thresholds?": result(list(threshold)),
  /** Over three or more subgroups of external predictions. */
  "pooled?": pooled,
  /** A fitted binary model's log-odds, as the option `equation` reads them. */
  "equation?": text,
  /** For a two-level outcome, unless the fit failed or there is only a published statistic. */
  "curves?": curves,
  /** For more than two outcomes: each level against the rest. */
  "levels?": list({ level: text, curves }, 0, 1000),
  /** For more than two outcomes: each level against the rest; or, if they are ordered, being above each level but the last. */
  "outcomes?": list({ level: text, events: count, measures, curves }, 0, 1000),
  /** For external predictions: the rows that would give each interval its usual width. */
  "needed?": each("oeRatio? slope? auc?", count),
  /** The Hosmer–Lemeshow test under each rule; and for each number of groups asked for. */
  "byRule?": list({ rule: choiceOf("grouping"), test: groupedTest }),
  "byGroups?": list({ groups: count, test: groupedTest }),
  "residuals?": list(residuals),
  /** The most influential rows, first to last; and a thinned cloud of rows for their plot. */
  "influence?": list(rowInfluence),
  "influencePlot?": list(influence),
  "subgroups?": list(subgroup, 0, 1000),
  /** With `over` or `correlation`, in order. */
  "periods?": list(period, 0, 1000),
  /** With `time`. */
  "incidence?": incidence,
};
export type Model = Of<typeof model>;

/** Later minus first. Where its test is invalid, as for nested fits, `p` is null, with a `caution`. */
const difference = result({
  difference: number,
  ...each("lower upper", orNull(number)),
  p: orNull(share),
  "caution?": text,
});

/** A later model against the first. */
const comparison = {
  ...each("model against", text),
  likelihoodRatio: result(test),
  auc: difference,
  ...each("brier+ logLoss+", difference),
};
export type Comparison = Of<typeof comparison>;

/** `model` is the one that it is about, when there are several. */
const note = { ...each("code message model?", text), remedies };
export type Note = Of<typeof note>;

export const reportShape = {
  schema: oneOf(1),
  settings,
  /** How the file was read. Absent for a published statistic. */
  "source?": depending<Source>(() => ({
    ...each("format encoding? delimiter? decimal? sheet?", text),
    "headerRow?": count,
    "sheets?": list(text),
    "zipped?": boolean,
    "labels?": byName(text),
  })),
  data,
  models: list(model, 1, mostModels),
  comparisons: list(comparison),
  notes: list(note),
  /** To paste into a paper. */
  "paragraphs?": each("results methods", text),
};
export type Report = Of<typeof reportShape>;
