import { optionNames } from "./option_table.ts";
import { choiceOf, type Options, optionFields, type SampleKind } from "./options.ts";
import {
  between,
  count,
  depending,
  each,
  flag,
  list,
  number,
  type Of,
  oneOf,
  orNull,
  positive,
  share,
  text,
} from "./shape.ts";

/** Every option as it was used. Those that played no part are absent. */
export interface Settings
  extends Omit<Options, "prob" | "equation" | "formula" | "level" | "groups"> {
  version: string;
  prob?: string[];
  equation?: string[];
  formula?: string[];
  level?: string[];
  groups: number;
  /** `groups` was "auto", and is the number that this gave. */
  automaticGroups?: true;
  alpha: number;
  sample: SampleKind;
  /** The options that were not given, but guessed or left at their defaults. */
  defaulted: (keyof Options)[];
}

export const alpha = between(1e-9, 0.5);

export const settings = depending<Settings>(() => ({
  ...optionFields(),
  ...each("prob? equation? formula? level?", list(text)),
  version: text,
  groups: count,
  "automaticGroups?": flag,
  alpha,
  sample: choiceOf("sample"),
  defaulted: list(oneOf(...optionNames)),
}));

/** A column that an equation reads, over the rows in use: its range, or else its levels. */
const equationInput = {
  column: text,
  ...each("min? mean? max?", number),
  /** The numbers are days since 1970-01-01. */
  "isDate?": flag,
  /** The first 12, with their total frequencies and, if they are labels, their codes. */
  "levels?": list({ level: text, n: count, "code?": number }, 0, 1000),
  /** How many levels there are in all. */
  "levelCount?": count,
};
export type EquationInput = Of<typeof equationInput>;

/** One value of a points score, with the observed risk and its interval. */
const scoreRow = { score: text, ...each("n events", count), ...each("rate lower upper", share) };
export type ScoreRow = Of<typeof scoreRow>;

export const data = {
  rowsRead: count,
  /** The rows that `where` left out: those where it is false, and those where it is missing. */
  "where?": each("excluded undecided", count),
  /** Of the rest, those left out for missing values. */
  rowsDropped: count,
  /** Those with a frequency, trials or weight of 0, if any. */
  "rowsEmpty?": count,
  /** The total frequency of the few rows that a model predicts perfectly, if any. */
  "rowsSetAside?": count,
  /** The total frequency. */
  n: positive,
  /** null for more than two outcomes, and for a published statistic. */
  events: orNull(count),
  /** The outcome's levels in the order used. Of two, the event is the second. */
  levels: list({ level: text, n: count }, 0, 1000),
  missing: list({ column: text, rows: count }),
  "equations?": list({
    /** The name of its model. Its text is at the same place in `settings.equation`. */
    model: text,
    /** As it was read, with every sign written. */
    "reading?": text,
    columns: list(equationInput),
    /** The first five rows' predictions. A report is shared, so it has none of their other values. */
    firstRows: list({ line: count, predicted: share }),
  }),
  /** Only for a points score without risks, whose model has the AUC and nothing else. */
  "scores?": list(scoreRow),
  /** With weights, strata or clusters. Without a cluster column each row is one. `df` is that of the intervals. */
  "survey?": { ...each("strata clusters df?", count), totalWeight: number },
  /** How many there are, where their column was named. */
  ...each("clusters? strata? imputations?", count),
  /** With `time`, where `events` are those by the horizon: the rows censored before it, and those with a competing event by it. */
  ...each("censored? competing?", count),
  /** As the heading of the times gives it. */
  "timeUnit?": oneOf("days", "weeks", "months", "years"),
  /** Where `over` is a date: from the first to the last. */
  "daysSpanned?": count,
};
export type DataSummary = Of<typeof data>;
