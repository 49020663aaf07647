import type { Report } from "../../wasm/api/report.ts";

/**
 * Roughly the seconds that a laptop's one core needs to validate the report's fitted models; none
 * if it has none that can be. It rests on sizes and not on a clock, so a page always does the same.
 */
export function validationSeconds({ models, data }: Report): number | undefined {
  const fits = models.flatMap(({ fit }) => (fit?.status === "converged" ? fit : []));
  if (fits.length === 0 || data.events === null) return undefined;
  const perRow = fits.reduce((sum, { parameters }) => sum + 300 + parameters ** 2, 0);
  return (data.n * (data.imputations ?? 1) * perRow) / 2.5e6;
}
