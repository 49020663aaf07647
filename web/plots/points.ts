import type { BinnedResiduals } from "../../wasm/api/curves.ts";
import type { Incidence } from "../../wasm/api/report.ts";
import { formatRisk, threeDigits } from "../../wasm/words/digits.ts";
import { formatLevel } from "../../wasm/words/format.ts";

export interface RiskPoint {
  predicted: number;
  observed: number;
  lower?: number;
  upper?: number;
}

/** What pointing at it shows. */
export function riskLines({ predicted, observed, lower, upper }: RiskPoint, alpha: number) {
  const lines = [`Predicted: ${formatRisk(predicted)}`, `Observed: ${formatRisk(observed)}`];
  if (lower === undefined || upper === undefined) return lines;
  return [...lines, `${formatLevel(alpha)} interval: ${formatRisk(lower)} to ${formatRisk(upper)}`];
}

/** A level or value of the column `against`; or, where that is null, a predicted risk. */
export function placeName(x: number | string, against: string | null): string {
  if (typeof x === "string") return x;
  return against === null ? formatRisk(x) : threeDigits(x);
}

export type Bin = BinnedResiduals["bins"][number];

export const beyondChance = ({ residual, bound }: Bin) => Math.abs(residual) > bound;

/** The places among the times at which the numbers at risk are given: round ones, if there are any. */
export function stopsOf({ times }: Incidence): number[] {
  const last = times.length - 1;
  const isRound = (time: number) => Math.abs(Number(time.toPrecision(2)) / time - 1) < 1e-9;
  const parts = [5, 4, 3, 6].find((count) => isRound((times[last] ?? 1) / count)) ?? 5;
  return Array.from({ length: parts + 1 }, (_, part) => Math.round((part * last) / parts));
}
