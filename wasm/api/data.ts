import type { Options, SampleKind } from "./options.ts";

/** Every option as it was used. Those that played no part are absent. */
export interface Settings extends Omit<Options, "prob" | "formula" | "level" | "groups"> {
  version: string;
  prob?: string[];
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

export interface DataSummary {
  rowsRead: number;
  rowsDropped: number;
  /** The total frequency of the few rows that a model predicts perfectly, if any. */
  rowsSetAside?: number;
  /** The total frequency. */
  n: number;
  /** null for more than two outcomes, and for a published statistic. */
  events: number | null;
  /** The outcome's levels in the order used. Of two, the event is the second. */
  levels: { level: string; n: number }[];
  missing: { column: string; rows: number }[];
  survey?: { strata: number; clusters: number; totalWeight: number };
}
