export type GroupingRule = "quantile" | "stata" | "sas" | "spss" | "variance" | "width";
export type SampleKind = "development" | "external";
export type Family = "binary" | "nominal" | "ordinal" | "adjacent";
export type Scale = "probability" | "percent" | "logit";
export type Smooth = "spline" | "lowess";

/** A column is named by its heading, or by its number from 1. */
export interface Options {
  outcome?: string;
  event?: string;
  prob?: string | string[];
  scale?: Scale;
  formula?: string | string[];
  sample?: SampleKind;
  groups?: number | "auto";
  grouping?: GroupingRule;
  groupBy?: string;
  binEps?: number;
  df?: number;
  dfReduce?: number;
  alpha?: number;
  n0?: number;
  epsilon0?: number;
  freq?: string;
  trials?: string;
  expected?: string;
  weight?: string;
  strata?: string;
  cluster?: string;
  family?: Family;
  level?: string | string[];
  ref?: string;
  smooth?: Smooth;
  by?: string;
  bootstrap?: number;
  subsamples?: number;
  seed?: number;
  delimiter?: string;
  decimal?: string;
  encoding?: string;
  /** The line that holds the headings, from 1; 0 if there is none. */
  headerRow?: number;
  sheet?: string;
  statistic?: number;
  n?: number;
}

/** A way out, as a change of options: one click in the page, flags on the command line. */
export interface Remedy {
  /** An imperative phrase: "Read them as percentages". */
  label: string;
  /** null removes the option. */
  options: { [Name in keyof Options]?: Options[Name] | null };
}
