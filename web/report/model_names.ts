import type { Report } from "../../wasm/api/report.ts";

const longestName = 16;

/** Names for a narrow place. Long ones, such as formulas, give way to numbers. */
export function shortNames({ models }: Report): string[] {
  const formulas = models.filter(({ kind }) => kind === "formula").length;
  return models.map(({ kind, name }, index) =>
    name.length > longestName || (kind === "formula" && formulas > 1) ? `Model ${index + 1}` : name,
  );
}
