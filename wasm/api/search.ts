import { remedies } from "./options.ts";
import { measure, result } from "./results.ts";
import {
  boolean,
  count,
  each,
  list,
  number,
  numberOrText,
  type Of,
  oneOf,
  orNull,
  share,
  text,
  wordOf,
} from "./shape.ts";
import { claims } from "./verdict.ts";

/** Rows that lie together along a predictor: their mean prediction, and their share of events. */
const point = {
  /** The mean of the predictor, or its level. */
  x: numberOrText,
  /** The predictor's least and greatest value among them, if it is a number. */
  ...each("from? to?", number),
  ...each("n events", count),
  ...each("predicted observed lower upper", share),
};
export type FindingPoint = Of<typeof point>;

/** Observed against predicted risk, along what a finding names. */
const plot = {
  /** A column; null for the prediction itself. */
  against: orNull(text),
  /** For an interaction: the column whose levels, or thirds, make the series. */
  "by?": text,
  series: list({ "label?": text, points: list(point) }),
};
export type FindingPlot = Of<typeof plot>;

const kind = wordOf("bend interaction link recalibration effect level pocket drift");

/** Some rows, in weights that sum to N. With follow-up times, `observed` is what their risk implies. */
const rowSet = { ...each("n observed expected", count), oeRatio: result(measure) };

export type RowSet = Of<typeof rowSet>;

const columnSet = { ...each("column level", text), ...rowSet };

export type ColumnSet = Of<typeof columnSet>;

const finding = {
  kind,
  columns: list(text),
  "level?": text,
  /** Of a bend: the term as the formula has it. */
  "term?": text,
  /** Of a pocket: its rows as the option `where` reads them, and a condition for each column. */
  "where?": text,
  "conditions?": list({ relation: oneOf("==", "<=", ">", ">=", "missing"), value: text }),
  /** Of a drift; and the label of the period at which a step begins, or which is off alone. */
  "shape?": oneOf("trend", "step", "period", "season"),
  "since?": text,
  ...each("inside? outside?", rowSet),
  /** Those of its columns that the model is not known to use. */
  "foreign?": list(text),
  ...each("statistic df", number),
  /** It allows for all that was checked. */
  p: share,
  /** It may be chance, and by itself does not make a misfit. */
  "hint+": boolean,
  "claims?": claims,
  /** A few words, and one sentence in the data's own units. */
  ...each("title sentence", text),
  plot,
  remedies,
  /** In their place, where the mended formula is already among the models: that formula. */
  "mended?": text,
};
export type SearchFinding = Of<typeof finding>;

export const search = {
  checked: count,
  /** Of the candidates that were checked. */
  kinds: list(kind, 0, 12),
  /** Candidates that were left out, as too large or beyond the limit on work. */
  "unchecked?": count,
  /** Above 25,000 rows: a drop in deviance of its square for each row is passed. */
  "tolerance?": count,
  /** The likeliest first. */
  findings: list(finding),
  /** With `across`: the columns that were searched, and those that were not. */
  "columns?": list(text),
  "skipped?": list(each("column reason", text)),
  /** Each of their levels or ranges that has 10 rows, the furthest off first. */
  "sets?": list(columnSet),
};
export type Search = Of<typeof search>;
