import type { Options, SampleKind } from "./options.ts";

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

/** A column that an equation reads, over the rows in use: its range, or else its levels. */
export interface EquationInput {
  column: string;
  min?: number;
  mean?: number;
  max?: number;
  /** The numbers are days since 1970-01-01. */
  isDate?: true;
  /** The first 12, with their total frequencies. */
  levels?: { level: string; n: number }[];
  /** How many levels there are in all. */
  levelCount?: number;
}

export interface EquationSummary {
  /** The name of its model. Its text is at the same place in `settings.equation`. */
  model: string;
  columns: EquationInput[];
  /** The first five rows' predictions. A report is shared, so it has none of their other values. */
  firstRows: { line: number; predicted: number }[];
}

/** One value of a points score, with the observed risk and its exact interval. */
export interface ScoreRow {
  score: string;
  n: number;
  events: number;
  rate: number;
  lower: number;
  upper: number;
}

export interface DataSummary {
  rowsRead: number;
  /** The rows that `where` left out: those where it is false, and those where it is missing. */
  where?: { excluded: number; undecided: number };
  /** Of the rest, those left out for missing values. */
  rowsDropped: number;
  /** Those with a frequency, trials or weight of 0, if any. */
  rowsEmpty?: number;
  /** The total frequency of the few rows that a model predicts perfectly, if any. */
  rowsSetAside?: number;
  /** The total frequency. */
  n: number;
  /** null for more than two outcomes, and for a published statistic. */
  events: number | null;
  /** The outcome's levels in the order used. Of two, the event is the second. */
  levels: { level: string; n: number }[];
  missing: { column: string; rows: number }[];
  equations?: EquationSummary[];
  /** Only for a points score without risks, whose model has the AUC and nothing else. */
  scores?: ScoreRow[];
  survey?: { strata: number; clusters: number; totalWeight: number };
}
