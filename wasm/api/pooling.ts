import type { SampleKind } from "./options.ts";
import type { Measures, Result } from "./results.ts";

export const pooledKeys = ["oeRatio", "intercept", "slope", "auc"] as const;
export type PooledKey = (typeof pooledKeys)[number];

/** A site's or a subgroup's own figure, with its interval at the pooled one's level. */
export interface PooledPart {
  name: string;
  estimate: number;
  lower: number;
  upper: number;
  /** Its share of the pooled value. */
  weight: number;
}

export interface PooledMeasure {
  estimate: number;
  lower: number;
  upper: number;
  /** The spread between parts, on the scale that they were pooled on. */
  tau: number;
  /** The range to expect in a new one. */
  prediction: [lower: number, upper: number];
  /** Of Cochran's Q: small where the parts differ by more than chance. */
  heterogeneityP: number;
  parts: PooledPart[];
  /** The parts that lack this measure. */
  leftOut?: string[];
}

export type Pooled = Record<PooledKey, Result<PooledMeasure>>;

/** What a summary and a site both say of the data. */
interface Totals {
  /** The outcome's column, and its level that is the event. */
  outcome?: string;
  event?: string;
  n: number;
  events: number;
  /** That of the measures' intervals. */
  alpha: number;
}

/** All that a site need share to be pooled: no row, no group and no curve. */
export interface Summary extends Totals {
  schema: 1;
  kind: "summary";
  version: string;
  models: { name: string; sample: SampleKind; measures: Pick<Measures, PooledKey> }[];
}

export interface Site extends Totals {
  name: string;
  model: string;
  /** As the site typed it, if it shared a whole report. */
  equation?: string;
  measures: Pick<Measures, PooledKey>;
}

export interface PoolOptions {
  /** Which model to pool, where the reports hold several. */
  model?: string;
  /** For the pooled intervals. The default is the reports' own if they agree, and else 0.05. */
  alpha?: number;
}

export interface PooledReport {
  schema: 1;
  kind: "pooled";
  settings: { version: string; alpha: number };
  sites: Site[];
  pooled: Pooled;
  /** The models that every report holds, if there are several to choose from. */
  models?: string[];
  notes: { code: string; message: string }[];
}

export const isPooled = (report: object): report is PooledReport => "sites" in report;
