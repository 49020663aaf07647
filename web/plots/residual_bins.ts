import type { BinnedResiduals } from "../../wasm/api/curves.ts";

export type Bin = BinnedResiduals["bins"][number];

export const beyondChance = ({ residual, bound }: Bin) => Math.abs(residual) > bound;
