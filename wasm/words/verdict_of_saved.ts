import type { Model, Report, Verdict } from "../api/report.ts";
import { testTerms } from "../api/test_table.ts";
import { capitalized, pPhrase } from "./format.ts";
import { testOf } from "./test_result.ts";

/**
 * For a report saved before reports held their verdict. The rule needs the search, and the search
 * the rows, so this only says what the advised test found.
 */
export function releasedVerdict({ settings: { alpha } }: Report, model: Model): Verdict {
  const [key] = model.advice.tests;
  const p = key && testOf(model, key)?.p;
  const result =
    key && typeof p === "number"
      ? [
          `${capitalized(testTerms[key].phrase)} found ${p < alpha ? "" : "no "}evidence of misfit (${pPhrase(p, alpha)}).`,
        ]
      : [];
  return {
    finding: "none",
    headline: "This report was saved without a verdict",
    details: [...result, "For a verdict and the search behind it, open the data again."],
  };
}
