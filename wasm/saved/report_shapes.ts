// The shapes of the files that lackfit saves. What a release did not yet write is optional.
import type { OptionSpec } from "../api/option_spec.ts";
import { optionNames, optionTable } from "../api/option_table.ts";
import { testTerms } from "../api/test_table.ts";
import {
  choiceOf,
  count,
  curves,
  measure,
  measures,
  numberOrText,
  pooled,
  pooledMeasures,
  positive,
  result,
  share,
  test,
  tests,
} from "./result_shapes.ts";
import {
  between,
  boolean,
  byName,
  depending,
  each,
  list,
  number,
  oneOf,
  orNull,
  type Shape,
  text,
} from "./shape.ts";

function optionShape({ type, choices = [], repeatable }: OptionSpec): Shape {
  const plain = { text, column: text, number, integer: number, switch: boolean };
  const one = depending((value) =>
    type === "choice" || choices.includes(value as string) ? oneOf(...choices) : plain[type],
  );
  return repeatable ? depending((value) => (Array.isArray(value) ? list(one) : one)) : one;
}

const options = (shapeOf: (spec: OptionSpec) => Shape) =>
  Object.fromEntries(optionNames.map((name) => [`${name}?`, shapeOf(optionTable[name])]));

const alpha = between(1e-9, 0.5);
const sample = choiceOf("sample");
const remedies = list({ label: text, options: options((spec) => orNull(optionShape(spec))) });

// Every report states these three, and an optional key would hide the required one.
const { "alpha?": _a, "groups?": _g, "sample?": _s, ...givenOptions } = options(optionShape);

const settings = {
  ...givenOptions,
  ...each("prob? equation? formula? level?", list(text)),
  version: text,
  groups: count,
  "automaticGroups?": oneOf(true),
  alpha,
  sample,
  defaulted: list(oneOf(...optionNames)),
};

const source = {
  ...each("format encoding? delimiter? decimal? sheet?", text),
  "headerRow?": count,
  "sheets?": list(text),
  "zipped?": boolean,
  "labels?": byName(text),
};

const levels = list({ level: text, n: count }, 0, 1000);

const equation = {
  model: text,
  columns: list({
    column: text,
    ...each("min? mean? max?", number),
    "isDate?": oneOf(true),
    "levels?": levels,
    "levelCount?": count,
  }),
  firstRows: list({ line: count, predicted: share }),
};

const data = {
  ...each("rowsRead rowsDropped rowsEmpty? rowsSetAside?", count),
  n: positive,
  "where?": each("excluded undecided", count),
  "equations?": list(equation),
  "scores?": list({ score: text, ...each("n events", count), ...each("rate lower upper", share) }),
  events: orNull(count),
  levels,
  missing: list({ column: text, rows: count }),
  "survey?": { ...each("strata clusters", count), totalWeight: number },
};

const coefficient = {
  ...each("term level?", text),
  ...each("estimate se z", number),
  p: share,
  "oddsRatio?": each("estimate lower upper", orNull(between(0, Number.MAX_VALUE))),
};

const fit = {
  ...each("logLik aic?", number),
  ...each("parameters patterns", count),
  status: oneOf("converged", "separation", "not-converged"),
  coefficients: list(coefficient),
  aliased: list(text),
  "firth?": oneOf(true),
  "omnibus?": result(test),
  "shrinkage?": result(number),
  "rSquared?": result(each("mcFadden coxSnell nagelkerke tjur?", number)),
};

const findingPoint = {
  x: numberOrText,
  ...each("from? to?", number),
  ...each("n events", count),
  ...each("predicted observed lower upper", share),
};

const findingKind = oneOf("bend", "interaction", "link", "recalibration", "effect", "level");

const search = {
  kinds: list(findingKind, 0, 6),
  ...each("checked unchecked?", count),
  findings: list({
    kind: findingKind,
    columns: list(text),
    ...each("level? term? mended? title sentence", text),
    ...each("statistic df", number),
    p: share,
    plot: {
      against: orNull(text),
      "by?": text,
      series: list({ "label?": text, points: list(findingPoint) }),
    },
    remedies,
  }),
};

const corrected = each("apparent corrected", number);

const validation = {
  ...each("runs failed", count),
  instability: number,
  ...each("auc brier intercept slope", corrected),
  curve: list({ predicted: share, ...corrected }),
  "caution?": text,
};

const threshold = {
  threshold: share,
  ...each("truePositives falsePositives falseNegatives trueNegatives", count),
  ...each("netBenefit netBenefitOfAll", number),
  ...each("sensitivity specificity ppv npv", measure),
};

const groupedTest = result({ ...each("formed df", count), statistic: orNull(number), p: share });
const influence = { predicted: share, ...each("leverage pearson", number), cook: orNull(number) };

const model = {
  name: text,
  kind: oneOf("predictions", "equation", "formula", "table", "statistic"),
  sample,
  "verdict?": {
    finding: oneOf("misfit", "overfitted", "mixed", "no-evidence", "none"),
    ...each("reason? headline", text),
    ...each("details notes?", list(text)),
    "remedies?": remedies,
  },
  "fit?": fit,
  tests,
  measures,
  advice: {
    tests: list(oneOf(...Object.keys(testTerms))),
    reasons: list(text),
    disagree: boolean,
  },
  "search?": result(search),
  "validation?": result(validation),
  "thresholds?": result(list(threshold)),
  "pooled?": pooled,
  "equation?": text,
  "curves?": curves,
  "levels?": list({ level: text, curves }, 0, 1000),
  "byRule?": list({ rule: choiceOf("grouping"), test: groupedTest }),
  "byGroups?": list({ groups: count, test: groupedTest }),
  "residuals?": list({
    against: orNull(text),
    bins: list({ x: numberOrText, n: count, ...each("residual bound", number) }),
  }),
  "influence?": list({ ...influence, line: count, deviance: number }),
  "influencePlot?": list(influence),
  "subgroups?": list(
    { level: text, ...each("n events", count), descriptive: boolean, tests, measures, curves },
    0,
    1000,
  ),
};

const comparison = {
  ...each("model against", text),
  likelihoodRatio: result(test),
  auc: result({
    difference: number,
    ...each("lower upper", orNull(number)),
    p: orNull(share),
    "caution?": text,
  }),
};

const schema = oneOf(1);
const mostModels = 100;

export const reportShape = {
  schema,
  settings,
  "source?": source,
  data,
  models: list(model, 1, mostModels),
  comparisons: list(comparison),
  notes: list({ ...each("code message model?", text), remedies }),
};

const totals = { ...each("outcome? event?", text), ...each("n events", count), alpha };

export const summaryShape = {
  schema,
  kind: oneOf("summary"),
  version: text,
  ...totals,
  models: list({ name: text, sample, measures: pooledMeasures }, 1, mostModels),
};

export const mostSites = 1000;

export const pooledReportShape = {
  schema,
  kind: oneOf("pooled"),
  settings: { version: text, alpha },
  sites: list(
    { ...each("name model equation?", text), ...totals, measures: pooledMeasures },
    3,
    mostSites,
  ),
  pooled,
  "models?": list(text),
  notes: list(each("code message", text)),
};
