import { measureTerms } from "../api/measure_table.ts";
import type { Model, Report, Verdict } from "../api/report.ts";
import { ifAvailable, type MeasureKey, type TestKey, type Unavailable } from "../api/results.ts";
import { testTerms } from "../api/test_table.ts";
import { capitalized, pPhrase, present } from "../words/format.ts";
import { findingsOf } from "../words/mended.ts";
import { testOf } from "../words/test_result.ts";

/**
 * For a report saved before reports held their verdict. The rule needs the search, and the search
 * the rows, so this only says what the advised test found.
 */
function releasedVerdict({ settings: { alpha } }: Report, model: Model): Verdict {
  const [key] = model.advice.tests;
  const p = key && testOf(model, key)?.p;
  const result =
    key &&
    typeof p === "number" &&
    `${capitalized(testTerms[key].phrase)} found ${p < alpha ? "" : "no "}evidence of misfit (${pPhrase(p, alpha)}).`;
  return {
    finding: "none",
    headline: "This report was saved without a verdict",
    details: present([result, "For a verdict and the search behind it, open the data again."]),
  };
}

const absent: Unavailable = {
  unavailable: "The version that saved this report did not compute it.",
  inapplicable: true,
};

/** Earlier releases saved no marks, and drew them by these rules. They stay as they are, whatever the core's become. */
function addReleasedMarks({ models, settings: { alpha } }: Report) {
  for (const model of models) {
    for (const finding of findingsOf(model)) finding.hint = finding.p >= alpha / 5;
    for (const { curves, tests } of [model, ...(model.subgroups ?? [])]) {
      const tested = ifAvailable(tests.hosmerLemeshow)?.groups ?? [];
      for (const group of [...(curves?.groups ?? []), ...tested]) {
        if (!("rate" in group) || group.jeffreysP === undefined) continue;
        if (group.jeffreysP < alpha && group.observed > group.expected) group.mark = "more";
        else if (group.upper < group.predicted) group.mark = "fewer";
      }
    }
  }
}

/** Gives a released report what has since become part of every report. */
export function bringUpToDate(report: Report) {
  if (!report.paragraphs) addReleasedMarks(report);
  for (const model of report.models) {
    for (const { tests, measures } of [model, ...(model.subgroups ?? [])]) {
      for (const key of Object.keys(testTerms) as TestKey[]) tests[key] ??= absent;
      for (const key of Object.keys(measureTerms) as MeasureKey[]) measures[key] ??= absent;
    }
    model.verdict ??= releasedVerdict(report, model);
  }
}
