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
