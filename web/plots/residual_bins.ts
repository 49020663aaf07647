import type { BinnedResiduals } from "../../wasm/api/curves.ts";
import { formatRisk, threeDigits } from "../../wasm/words/digits.ts";

type Bin = BinnedResiduals["bins"][number];

export const beyondChance = ({ residual, bound }: Bin) => Math.abs(residual) > bound;

export function binLabel({ x }: Bin, against: string | null): string {
  if (typeof x === "string") return x;
  return against === null ? formatRisk(x) : threeDigits(x);
}
