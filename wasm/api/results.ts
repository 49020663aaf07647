import type { GroupingRule, SampleKind } from "./options.ts";
import type { testTerms } from "./test_table.ts";

export interface Unavailable {
  /** Why, and what to do. */
  unavailable: string;
  /** It is for another kind of analysis, or was not asked for: a short report may leave it out. */
  inapplicable?: true;
}

export type Result<T> = T | Unavailable;

export function isAvailable<T>(result: Result<T> | undefined): result is T {
  return result !== undefined && !(typeof result === "object" && result && "unavailable" in result);
}

export interface Test {
  /** null when it is infinite; `p` is then 0. */
  statistic: number | null;
  /** Absent for a z statistic, and where the reference law is no chi-squared. */
  df?: number;
  /** null when the reference law does not hold for these data; `caution` then says why. */
  p: number | null;
  /** Why this p-value needs care with these data. Shown wherever the p-value is. */
  caution?: string;
  bootstrapP?: number;
  /** The other reading of a grouped test, until the user has said which sample this is. */
  otherSample?: { sample: SampleKind; df: number; p: number };
}

/** A group's outcome counts, and its point in the calibration plot. */
export interface Group {
  /** The rating class, where the user brought the groups. */
  label?: string;
  n: number;
  observed: number;
  expected: number;
  /** The lowest and highest score in the group. */
  from: number;
  to: number;
  /** expected / n and observed / n, with the latter's interval. */
  predicted: number;
  rate: number;
  lower: number;
  upper: number;
  /** Its term of the statistic (null if infinite) and that term's share. Absent for surveys. */
  contribution?: number | null;
  share?: number;
  /** One-sided: small where the risk is set too low. They assume independent rows. */
  jeffreysP?: number;
  binomialP?: number;
}

/** A row of the g × K table. The arrays follow `data.levels`. */
export interface LevelGroup {
  label?: string;
  n: number;
  observed: number[];
  expected: number[];
  from: number;
  to: number;
  /** (O − E) / √E, null if infinite; and whether that is beyond chance at alpha. */
  residual: (number | null)[];
  misfit: boolean[];
  contribution: number | null;
  share: number;
}

/** "column" is the user's classes; "table" is a finished table of groups. */
export type Grouping = GroupingRule | "column" | "table";

export interface HosmerLemeshowTest extends Test {
  df: number;
  /** Absent, and `groups` empty, for a published statistic. */
  grouping?: Grouping;
  /** From low risk to high. */
  groups: Group[] | LevelGroup[];
}

export interface LargeSampleTest extends Test {
  df: number;
  epsilon: number;
  epsilon0: number;
  n0: number;
  lowerBound: number;
  interval: [number, number];
  /** Absent for subgroups. */
  plots?: {
    /** The tolerance against n0; epsilon and its interval are drawn over it, at N. */
    tolerance: { n0: number; epsilon0: number }[];
    pAgainstN0: { n0: number; p: number }[];
    /** One line for each of several N. `own` marks that of these data. */
    pAgainstClassic: { n: number; own: boolean; points: { classic: number; p: number }[] }[];
  };
}

/** A test that ends in a random draw, so its chance of rejecting is given instead. */
export interface RandomizedTest {
  rejectionProbability: number;
  /** The standard sample size m. */
  size: number;
  caution: string;
}

export type TestKey = keyof typeof testTerms;

/** The tests whose results differ from a plain `Test`. */
interface FullerTests {
  hosmerLemeshow: Result<HosmerLemeshowTest>;
  largeSample: Result<LargeSampleTest>;
  yu: Result<RandomizedTest>;
  laiLiu: Result<RandomizedTest>;
  generalized: Result<Test & { grouping: Grouping; groupCount: number }>;
  adjusted: Result<Test & { nullMean: number }>;
  belt: Result<Test & { degree: number }>;
  brant: Result<Test & { coefficients: (Test & { term: string })[] }>;
  archerLemeshow: Result<Test & { df2: number }>;
  raoScott: Result<Test & { df2: number }>;
}

export interface Tests
  extends FullerTests,
    Record<Exclude<TestKey, keyof FullerTests>, Result<Test>> {}

export interface Measure {
  estimate: number;
  /** At 1 − alpha. null where the measure has no interval. */
  lower: number | null;
  upper: number | null;
  /** The fit forces this value on its own rows, so it is no evidence. */
  byConstruction?: true;
}

export interface Measures {
  /** Calibration-in-the-large, with the slope held at 1. */
  intercept: Result<Measure>;
  slope: Result<Measure>;
  /** The intercept fitted together with `slope`: new logit = slopeIntercept + slope × logit. */
  slopeIntercept: Result<Measure>;
  oeRatio: Result<Measure>;
  auc: Result<Measure>;
  brier: Result<Measure>;
  /** 1 − brier / uncertainty. */
  scaledBrier: Result<Measure>;
  logLoss: Result<Measure>;
  miscalibration: Result<Measure>;
  discrimination: Result<Measure>;
  uncertainty: Result<Measure>;
  ici: Result<Measure>;
  e50: Result<Measure>;
  e90: Result<Measure>;
  emax: Result<Measure>;
  /** The most that the mean gap between the predictions and the smooth curve can be, by its band. */
  iciBound: Result<Measure>;
  /** Σ|O − E| / N over the Hosmer–Lemeshow groups. */
  ece: Result<Measure>;
}

export type MeasureKey = keyof Measures;
