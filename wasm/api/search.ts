import type { Remedy } from "./options.ts";

/** Rows that lie together along a predictor: their mean prediction, and their share of events. */
export interface FindingPoint {
  /** The mean of the predictor, or its level. */
  x: number | string;
  /** The predictor's least and greatest value among them, if it is a number. */
  from?: number;
  to?: number;
  n: number;
  events: number;
  predicted: number;
  observed: number;
  lower: number;
  upper: number;
}

/** Observed against predicted risk, along what a finding names. */
export interface FindingPlot {
  /** A column; null for the prediction itself. */
  against: string | null;
  /** For an interaction: the column whose levels, or thirds, make the series. */
  by?: string;
  series: { label?: string; points: FindingPoint[] }[];
}

export interface SearchFinding {
  kind: "bend" | "interaction" | "link" | "recalibration" | "effect" | "level";
  columns: string[];
  level?: string;
  /** Of a bend: the term as the formula has it. */
  term?: string;
  statistic: number;
  df: number;
  /** It allows for all that was checked. */
  p: number;
  /** A few words, and one sentence in the data's own units. */
  title: string;
  sentence: string;
  plot: FindingPlot;
  remedies: Remedy[];
  /** In their place, where the mended formula is already among the models: that formula. */
  mended?: string;
}

export interface Search {
  checked: number;
  /** Of the candidates that were checked. */
  kinds: SearchFinding["kind"][];
  /** Candidates that were left out, as too large or beyond the limit on work. */
  unchecked?: number;
  /** The likeliest first. */
  findings: SearchFinding[];
}
