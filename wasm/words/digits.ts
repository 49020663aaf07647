import { formatFixed, formatPercent, formatSignificant } from "./format.ts";

/** A risk in per cent with no unit, to one place, or to two digits where that would show too little. */
export function formatRiskPoints(risk: number): string {
  const points = 100 * risk;
  if (Math.abs(points) >= 1e-5 && Math.abs(points) < 0.995) return formatSignificant(points, 2);
  return formatFixed(points, points > 99 && points < 100 ? 2 : 1);
}

export const formatRisk = (risk: number) => `${formatRiskPoints(risk)}\u00a0%`;

/** An expected count: a small one must not look like none. */
export function formatExpected(count: number): string {
  return count > 0 && count < 0.1 ? formatSignificant(count, 1) : formatFixed(count, 1);
}

export const formatShare = (share: number) => formatPercent(share, 0);

export const threeDigits = (value: number) => formatSignificant(value, 3);
export const twoPlaces = (value: number) => formatFixed(value, 2);

/** null is one too large for a double. */
export const formatOddsRatio = (ratio: number | null) =>
  ratio === null || ratio === Infinity ? "∞" : threeDigits(ratio);

export function termLabel({ term, level }: { term: string; level?: string }): string {
  return level === undefined ? term : `${term} [${level}]`;
}

/** A count, which under weights need not be whole. */
export const formatSize = (size: number) => formatFixed(size, Number.isInteger(size) ? 0 : 1);
