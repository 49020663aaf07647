import type { ValuesOf } from "./option_spec.ts";
import type { simulationOptionTable } from "./option_table.ts";
import type { Finding } from "./report.ts";
import type { MeasureKey, TestKey } from "./results.ts";

/** Give `scenario`, or `patterns` and `parameters`, or `trueModel`, or `fault`. */
export type SimulationOptions = ValuesOf<typeof simulationOptionTable> & { n: number };

export interface SimulatedTest {
  /** The runs in which it could be had. */
  runs: number;
  /** Of the statistic; null for tests that have none, or with too few runs. */
  mean: number | null;
  variance: number | null;
  rejectionRate: number;
  /** The rate's Monte Carlo standard error. */
  rejectionError: number;
  /** How the rate stands to alpha. Absent for a test that claims no level. */
  standing?: "above" | "below" | "near" | "unsure";
  /** Of the runs in which the report put no caution on this test. */
  uncautioned: { runs: number; rejectionRate: number | null };
  /** The usual df; and the statistic's density beside that of its chi-squared. */
  df?: number;
  histogram?: { from: number; to: number; density: number; reference: number }[];
}

/** A share of the runs, with its Monte Carlo standard error. */
export interface Rate {
  runs: number;
  rate: number;
  error: number;
}

export interface SimulationReport {
  schema: 1;
  settings: SimulationOptions & { version: string; runs: number; seed: number; alpha: number };
  /** The design in a sentence. */
  description: string;
  /** The runs summed up here, which are fewer than `settings.runs` while it is under way. */
  runs: number;
  eventRate: number;
  tests: Partial<Record<TestKey, SimulatedTest>>;
  /** For a scenario. */
  epsilon?: { mean: number; error: number; epsilon0: number };
  /** For `trueModel` and `fault`: how often each verdict came. `named`: a misfit, with the true fault first. */
  verdict?: Record<Finding, Rate> & { named?: Rate };
  /** For `trueModel`: how often each interval held the truth. */
  coverage?: Partial<
    Record<MeasureKey | "coefficient" | "curve" | "group" | "aucDifference" | "epsilon", Rate>
  >;
}
