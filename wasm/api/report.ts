import type { BinnedResiduals, Curves } from "./curves.ts";
import type { DataSummary, Settings } from "./data.ts";
import type { GroupingRule, Remedy, SampleKind } from "./options.ts";
import type { Threshold, Validation } from "./overfitting.ts";
import type { Pooled } from "./pooling.ts";
import type { Measures, Result, Test, TestKey, Tests } from "./results.ts";
import type { Search } from "./search.ts";
import type { Source } from "./table.ts";

export type { DataSummary, Settings };

export interface Coefficient {
  term: string;
  /** With more than two outcomes: the level, or the cut between two, that it belongs to. */
  level?: string;
  estimate: number;
  se: number;
  z: number;
  p: number;
  /** Absent for intercepts. An end too large for a double is null. */
  oddsRatio?: { estimate: number | null; lower: number | null; upper: number | null };
}

export interface Fit {
  /** For a survey, the weighted pseudo-likelihood; there is then no `aic`. */
  logLik: number;
  aic?: number;
  parameters: number;
  patterns: number;
  /** Only a converged fit has coefficients and tests. */
  status: "converged" | "separation" | "not-converged";
  coefficients: Coefficient[];
  aliased: string[];
  /** By Firth's penalised likelihood. Intervals and p-values then come from its profile. */
  firth?: true;
  /** The fit against the intercept alone. */
  omnibus?: Result<Test>;
  /** About the calibration slope to expect on new data. */
  shrinkage?: Result<number>;
  rSquared?: Result<{ mcFadden: number; coxSnell: number; nagelkerke: number; tjur?: number }>;
}

export interface RowInfluence {
  line: number;
  predicted: number;
  leverage: number;
  /** null where the leverage is 1. */
  cook: number | null;
  pearson: number;
  deviance: number;
}

export interface Advice {
  /** Best first; the verdict rests on the first. Empty when no test can be relied on. */
  tests: TestKey[];
  /** Sentences: why these. */
  reasons: string[];
  /** The advised tests fall on different sides of alpha. */
  disagree: boolean;
}

export interface GroupedTest {
  /** The number of groups formed. */
  formed: number;
  statistic: number | null;
  df: number;
  p: number;
}

export interface Subgroup {
  level: string;
  n: number;
  events: number;
  /** On development data its tests are conservative, so they only describe. */
  descriptive: boolean;
  tests: Tests;
  measures: Measures;
  curves: Curves;
}

/** "none": these data allow no verdict. */
export type Finding = "misfit" | "overfitted" | "mixed" | "no-evidence" | "none";

export type VerdictReason =
  | "one-outcome"
  | "failed-fit"
  | "doubtful-roles"
  | "hard-classes"
  | "bare-score"
  | "no-test"
  | "too-few"
  | "reversed"
  | "search"
  | "brant"
  | "lipsitz"
  | "advised-test"
  | "sparse-groups"
  | "open-sample"
  | "impossible-outcome"
  | "shrinkage"
  | "nothing-found";

export interface Verdict {
  finding: Finding;
  /** Which part of the rule gave it. */
  reason?: VerdictReason;
  /** A few words, with no full stop. */
  headline: string;
  /** With the headline, 60 words at most. */
  details: string[];
  /** What to do about it. */
  remedies?: Remedy[];
  /** The codes of the notes that it already speaks of. */
  notes?: string[];
}

export interface Model {
  /** The column's heading, or the formula. */
  name: string;
  kind: "predictions" | "equation" | "formula" | "table" | "statistic";
  sample: SampleKind;
  verdict: Verdict;
  /** For a formula. */
  fit?: Fit;
  tests: Tests;
  measures: Measures;
  advice: Advice;
  search?: Result<Search>;
  /** With the option `validate`. */
  validation?: Result<Validation>;
  /** With the option `threshold`. */
  thresholds?: Result<Threshold[]>;
  /** Over three or more subgroups of external predictions. */
  pooled?: Pooled;
  /** A fitted binary model's log-odds, as the option `equation` reads them. */
  equation?: string;
  /** For a two-level outcome, unless the fit failed or there is only a published statistic. */
  curves?: Curves;
  /** For more than two outcomes: each level against the rest. */
  levels?: { level: string; curves: Curves }[];
  /** The Hosmer–Lemeshow test under each rule; and for each number of groups asked for. */
  byRule?: { rule: GroupingRule; test: Result<GroupedTest> }[];
  byGroups?: { groups: number; test: Result<GroupedTest> }[];
  residuals?: BinnedResiduals[];
  /** The most influential rows, first to last; and a thinned cloud of rows for their plot. */
  influence?: RowInfluence[];
  influencePlot?: Omit<RowInfluence, "line" | "deviance">[];
  subgroups?: Subgroup[];
}

/** A later model against the first. */
export interface Comparison {
  model: string;
  against: string;
  likelihoodRatio: Result<Test>;
  /** Later minus first. For nested fits the test is invalid: `p` is null, with a `caution`. */
  auc: Result<{
    difference: number;
    lower: number | null;
    upper: number | null;
    p: number | null;
    caution?: string;
  }>;
}

export interface Note {
  code: string;
  message: string;
  /** The model that it is about, when there are several. */
  model?: string;
  remedies: Remedy[];
}

export interface Report {
  schema: 1;
  settings: Settings;
  /** How the file was read. Absent for a published statistic. */
  source?: Source;
  data: DataSummary;
  models: Model[];
  comparisons: Comparison[];
  notes: Note[];
}
