import { alpha } from "./data.ts";
import { choiceOf } from "./options.ts";
import { measure, result } from "./results.ts";
import type { Of } from "./shape.ts";
import { count, each, ends, flag, list, number, oneOf, share, text, wordOf } from "./shape.ts";
import { finding } from "./verdict.ts";

export const pooledKeys = ["oeRatio", "intercept", "slope", "auc"] as const;
export type PooledKey = (typeof pooledKeys)[number];
const eachPooled = pooledKeys.join(" ") as PooledKey;

const interval = each("estimate lower upper", number);

/** A site's or a subgroup's own figure, with its interval at the pooled one's level, and its share of the pooled value. */
const part = { name: text, ...interval, weight: share };
export type PooledPart = Of<typeof part>;

const pooledMeasure = {
  ...interval,
  /** The spread between parts, on the scale that they were pooled on. */
  tau: number,
  /** The range to expect in a new one. */
  prediction: ends,
  /** Of Cochran's Q: small where the parts differ by more than chance. */
  heterogeneityP: share,
  parts: list(part, 3),
  /** The parts that lack this measure. */
  "leftOut?": list(text),
  /** The parts have few events, so O:E itself was pooled, and not its logarithm. */
  "plainScale?": flag,
  /** Why it is rough, and decides nothing. */
  "caution?": text,
};
export type PooledMeasure = Of<typeof pooledMeasure>;

/** What the pooled O:E and slope come to. */
const conclusion = {
  finding,
  reason: wordOf("no-ratio on-average differs common-fault may-differ too-wide nothing-found"),
  /** `parts` is the number of those whose own interval shows it. */
  faults: list({ measure: oneOf("oeRatio", "slope"), side: oneOf("below", "above"), parts: count }),
  /** The measures whose parts are further apart than chance explains. */
  uneven: list(oneOf("oeRatio", "slope")),
  /** That by itself would make a misfit. */
  "differs?": flag,
  /** With three parts the range for a new one says nothing, and with under ten it is rough. */
  range: oneOf("none", "rough", "sound"),
};

export const pooled = { ...each(eachPooled, result(pooledMeasure)), "conclusion+": conclusion };
export type Pooled = Of<typeof pooled>;

/** What a summary and a site both say of the data. */
const totals = {
  /** The outcome's column, and its level that is the event. */
  ...each("outcome? event?", text),
  ...each("n events", count),
  /** Of risks by a horizon, with the unit of the times if their heading gave one. */
  "horizon?": count,
  "timeUnit?": text,
  /** That of the measures' intervals. */
  alpha,
};

const assessed = {
  /** As it was read; or a score's risks. */
  "equation?": text,
  /** The sum of the predictions. */
  "expected?": count,
  /** Its intervals allow for weights, strata, clusters, imputation or censoring. */
  "design?": flag,
  measures: each(eachPooled, result(measure)),
};

export const mostModels = 100;
export const mostSites = 1000;

/** All that a site need share to be pooled: no row, no group and no curve. */
export const summaryShape = {
  schema: oneOf(1),
  kind: oneOf("summary"),
  version: text,
  ...totals,
  models: list({ name: text, sample: choiceOf("sample"), ...assessed }, 1, mostModels),
};
export type Summary = Of<typeof summaryShape>;

const site = { ...each("name model", text), ...totals, ...assessed };
export type Site = Of<typeof site>;

export const pooledReportShape = {
  schema: oneOf(1),
  kind: oneOf("pooled"),
  settings: { version: text, alpha },
  sites: list(site, 3, mostSites),
  pooled,
  /** The models that every report holds, if there are several to choose from. */
  "models?": list(text),
  notes: list(each("code message", text)),
};
export type PooledReport = Of<typeof pooledReportShape>;

export const isPooled = (report: object): report is PooledReport => "sites" in report;
