// The shapes of wasm/api/results.ts, curves.ts and pooling.ts. What a release did not write is optional.
import { optionTable } from "../api/option_table.ts";
import { pooledKeys } from "../api/pooling.ts";
import { testTerms } from "../api/test_table.ts";
import {
  between,
  boolean,
  depending,
  each,
  isObject,
  list,
  number,
  oneOf,
  orNull,
  type Shape,
  text,
} from "./shape.ts";

/** With room for rounding. */
export const share = between(0, 1 + 1e-9);
export const count = between(0, 1e30);
/** It may stand on a logarithmic axis. */
export const positive = between(1e-30, 1e30);
export const numberOrText = depending((value) => (typeof value === "string" ? text : number));
export const choiceOf = (name: keyof typeof optionTable, ...others: string[]) =>
  oneOf(...(optionTable[name].choices ?? []), ...others);

const unavailable = { unavailable: text, "inapplicable?": oneOf(true) };
export const result = (shape: Shape) =>
  depending((value) => (isObject(value) && "unavailable" in value ? unavailable : shape));

export const test = {
  statistic: orNull(number),
  "df?": count,
  p: orNull(share),
  "caution?": text,
  "bootstrapP?": share,
  "otherSample?": { sample: choiceOf("sample"), df: count, p: share },
};

const group = {
  "label?": text,
  ...each("n observed expected", count),
  ...each("from to", number),
  ...each("predicted rate lower upper share? jeffreysP? binomialP?", share),
  "contribution?": orNull(number),
};

const levelGroup = {
  "label?": text,
  n: count,
  ...each("observed expected", list(count)),
  ...each("from to", number),
  residual: list(orNull(number)),
  misfit: list(boolean),
  contribution: orNull(number),
  share,
};

const groups = depending((value) =>
  list(Array.isArray(value) && Array.isArray(value[0]?.observed) ? levelGroup : group),
);
const grouping = choiceOf("grouping", "column", "table");

const largeSample = {
  ...test,
  df: count,
  ...each("epsilon epsilon0 lowerBound", number),
  n0: positive,
  interval: list(number, 2, 2),
  "plots?": {
    tolerance: list({ n0: positive, epsilon0: positive }, 1),
    pAgainstN0: list({ n0: positive, p: share }, 1),
    pAgainstClassic: list(
      { n: positive, own: boolean, points: list(each("classic p", share)) },
      1,
      20,
    ),
  },
};

const plainTest = { ...test, "df2?": count };

const knownTests = {
  hosmerLemeshow: result({ ...test, df: count, "grouping?": grouping, groups }),
  largeSample: result(largeSample),
  ...each("yu laiLiu", result({ rejectionProbability: share, size: count, caution: text })),
  generalized: result({ ...test, grouping, groupCount: count }),
  adjusted: result({ ...test, nullMean: number }),
  belt: result({ ...test, degree: count }),
  ...each("pearson deviance stukel sumOfSquares spiegelhalter recalibration", result(plainTest)),
  ...each("lipsitz archerLemeshow", result(plainTest)),
  "brant?": result({ ...test, coefficients: list({ ...test, term: text }) }),
};

/** Any other test is a plain one, which an earlier release did not write. */
const laterTests = Object.keys(testTerms)
  .filter((key) => !(key in knownTests))
  .map((key) => `${key}?`);

export const tests = { ...each(laterTests.join(" "), result(plainTest)), ...knownTests };

export const measure = result({
  estimate: number,
  ...each("lower upper", orNull(number)),
  "byConstruction?": oneOf(true),
});

export const pooledMeasures = each(pooledKeys.join(" "), measure);

export const measures = {
  ...pooledMeasures,
  ...each("slopeIntercept brier scaledBrier logLoss miscalibration discrimination", measure),
  ...each("uncertainty ici e50 e90 emax ece? iciBound?", measure),
};

const departure = {
  ...each("from to predicted observed rate? share", share),
  ...each("fromLowest toHighest", boolean),
  direction: oneOf("high", "low"),
};

/** The core thins every curve to a few hundred points. */
const points = (point: Shape) => list(point, 0, 1000);

export const curves = {
  groups: list(group),
  calibration: result({
    smooth: choiceOf("smooth"),
    points: points({ predicted: share, observed: number, ...each("lower? upper?", share) }),
  }),
  departures: result(points(departure)),
  isotonic: list(each("from to observed", share)),
  histogram: points({ ...each("from to", share), ...each("events nonEvents", count) }),
  range: each("lowest highest top", share),
  roc: result(points({ threshold: number, ...each("falsePositiveRate truePositiveRate", share) })),
  decision: result(list({ threshold: share, ...each("model all", number) }, 0, 200)),
};

const interval = each("estimate lower upper", number);

export const pooled = each(
  pooledKeys.join(" "),
  result({
    ...interval,
    tau: number,
    prediction: list(number, 2, 2),
    heterogeneityP: share,
    parts: list({ name: text, ...interval, weight: share }, 3),
    "leftOut?": list(text),
  }),
);
