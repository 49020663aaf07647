import type { Report } from "../../wasm/api/report.ts";

const longestName = 16;

/** Names for a narrow place. Long ones, such as formulas, give way to numbers. */
export function shortNames({ models }: Report): string[] {
  const fit = models.every(({ name }) => name.length <= longestName);
  return models.map(({ name }, index) => (fit ? name : `Model ${index + 1}`));
}
