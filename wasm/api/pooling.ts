import type { Result } from "./results.ts";

export interface PooledMeasure {
  estimate: number;
  lower: number;
  upper: number;
  /** The spread between parts, on the scale that they were pooled on. */
  tau: number;
  /** The range to expect in a new one. */
  prediction: [lower: number, upper: number];
  /** The parts that lack this measure. */
  leftOut?: string[];
}

export type Pooled = Record<"intercept" | "slope" | "oeRatio" | "auc", Result<PooledMeasure>>;
