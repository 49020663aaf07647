import { measureTerms } from "./measure_table.ts";
import { optionTable } from "./option_table.ts";
import { choiceOf, type GroupingRule } from "./options.ts";
import {
  boolean,
  count,
  depending,
  each,
  eachOf,
  ends,
  flag,
  isObject,
  list,
  number,
  type Of,
  oneOf,
  orNull,
  positive,
  type Reader,
  type Shape,
  share,
  text,
} from "./shape.ts";
import { testTerms } from "./test_table.ts";

const unavailable = {
  /** Why, and what to do. */
  unavailable: text,
  /** It is for another kind of analysis, or was not asked for: a short report may leave it out. */
  "inapplicable?": flag,
};
export type Unavailable = Of<typeof unavailable>;

export type Result<T> = T | Unavailable;

export const result = <S extends Shape>(shape: S) =>
  depending<Result<Of<S>>>((value) =>
    isObject(value) && "unavailable" in value ? unavailable : shape,
  );

export function isAvailable<T>(result: Result<T> | undefined): result is T {
  return result !== undefined && !(typeof result === "object" && result && "unavailable" in result);
}

export const ifAvailable = <Value extends object>(result: Result<Value> | undefined) =>
  isAvailable(result) ? result : undefined;

export const test = {
  /** null when it is infinite; `p` is then 0. */
  statistic: orNull(number),
  /** Absent for a z statistic, and where the reference law is no chi-squared. */
  "df?": count,
  /** null when the reference law does not hold for these data; `caution` then says why. */
  p: orNull(share),
  /** Why this p-value needs care with these data. Shown wherever the p-value is. */
  "caution?": text,
  "bootstrapP?": share,
  /** The other reading of a grouped test, until the user has said which sample this is. */
  "otherSample?": { sample: choiceOf("sample"), df: count, p: share },
};
export type Test = Of<typeof test>;

/** A group's outcome counts, and its point in the calibration plot. */
export const group = {
  /** The rating class, where the user brought the groups. */
  "label?": text,
  ...each("n observed expected", count),
  /** The lowest and highest score in the group. */
  ...each("from to", number),
  /** expected / n and observed / n, with the latter's interval. */
  ...each("predicted rate lower upper", share),
  /** Its term of the statistic (null if infinite) and that term's share. Absent under a design. */
  "contribution?": orNull(number),
  "share?": share,
  /** One-sided: small where the risk is set too low. They assume independent rows. */
  ...each("jeffreysP? binomialP?", share),
  /** The same with `correlation`, in one period. */
  "vasicekP?": share,
  /** With `time`, where the counts are effective ones: its rows, and their observed risk. */
  "rows?": count,
  "risk?": share,
  /** It has more events than chance usually gives, or fewer. */
  "mark?": oneOf("more", "fewer"),
};
export type Group = Of<typeof group>;

/** A row of the g × K table. The arrays follow `data.levels`. */
const levelGroup = {
  "label?": text,
  n: count,
  ...each("observed expected", list(count)),
  ...each("from to", number),
  /** (O − E) / √E, null if infinite; and whether that is beyond chance at alpha. */
  residual: list(orNull(number)),
  misfit: list(boolean),
  contribution: orNull(number),
  share,
};
export type LevelGroup = Of<typeof levelGroup>;

/** "column" is the user's classes; "table" is a finished table of groups. */
export type Grouping = GroupingRule | "column" | "table";
const grouping = oneOf(
  ...(optionTable.grouping.choices ?? []),
  "column",
  "table",
) as Reader<Grouping>;

const hosmerLemeshow = {
  ...test,
  df: count,
  /** Absent, and `groups` empty, for a published statistic. */
  "grouping?": grouping,
  /** From low risk to high. */
  groups: depending<Group[] | LevelGroup[]>((value) =>
    list(Array.isArray(value) && Array.isArray(value[0]?.observed) ? levelGroup : group),
  ),
};

const largeSample = {
  ...test,
  df: count,
  ...each("epsilon epsilon0 lowerBound", number),
  n0: positive,
  interval: ends,
  /** Absent for subgroups. */
  "plots?": {
    /** The tolerance against n0; epsilon and its interval are drawn over it, at N. */
    tolerance: list({ n0: positive, epsilon0: positive }, 1),
    pAgainstN0: list({ n0: positive, p: share }, 1),
    /** One line for each of several N. `own` marks that of these data. */
    pAgainstClassic: list(
      { n: positive, own: boolean, points: list(each("classic p", share)) },
      1,
      20,
    ),
  },
};
export type LargeSampleTest = Of<typeof largeSample>;
export type LargeSamplePlots = NonNullable<LargeSampleTest["plots"]>;

/** A test that ends in a random draw, so its chance of rejecting is given instead, in a sample of `size`. */
const randomized = { rejectionProbability: share, size: count, caution: text };
export type RandomizedTest = Of<typeof randomized>;

/** The tests whose results differ from a plain one. */
const fullerTests = {
  hosmerLemeshow: result(hosmerLemeshow),
  largeSample: result(largeSample),
  ...each("yu laiLiu", result(randomized)),
  generalized: result({ ...test, grouping, groupCount: count }),
  adjusted: result({ ...test, nullMean: number }),
  belt: result({ ...test, degree: count }),
  "brant+": result({ ...test, coefficients: list({ ...test, term: text }) }),
  archerLemeshow: result({ ...test, df2: count }),
  /** `term` is the period, or the merged groups, that lie furthest off. */
  "defaultLevel+": result({ ...test, "term?": text }),
  "defaultShape+": result({ ...test, term: text, ...each("observed expected correlation", count) }),
  "raoScott+": result({ ...test, "df1?": count, df2: count }),
};

export type TestKey = keyof typeof testTerms;
type FullerTests = Of<typeof fullerTests>;
export interface Tests
  extends FullerTests,
    Record<Exclude<TestKey, keyof FullerTests>, Result<Test>> {}
export const tests = depending<Tests>(() => ({
  ...eachOf(testTerms, result(test)),
  ...fullerTests,
}));

export const measure = {
  estimate: number,
  /** At 1 − alpha. null where the measure has no interval. */
  ...each("lower upper", orNull(number)),
  /** On the scale of the interval: log for O:E and the losses, logit for a share. */
  "se?": count,
  /** The fit forces this value on its own rows, so it is no evidence. */
  "byConstruction?": flag,
};
export type Measure = Of<typeof measure>;

/** The measure, unless the fit forces its value. */
export const evidence = (measure: Result<Measure>) =>
  isAvailable(measure) && !measure.byConstruction ? measure : undefined;

export type MeasureKey = keyof typeof measureTerms;
export type Measures = Record<MeasureKey, Result<Measure>>;
export const measures = depending<Measures>(() => eachOf(measureTerms, result(measure)));
