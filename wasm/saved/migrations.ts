import { measureTerms } from "../api/measure_table.ts";
import type { Report } from "../api/report.ts";
import { isAvailable, type MeasureKey, type TestKey, type Unavailable } from "../api/results.ts";
import { testTerms } from "../api/test_table.ts";
import { findingsOf } from "../words/mended.ts";
import { releasedVerdict } from "../words/verdict_of_saved.ts";

const absent: Unavailable = {
  unavailable: "The version that saved this report did not compute it.",
  inapplicable: true,
};

/** Earlier releases saved no marks, and drew them by these rules. They stay as they are, whatever the core's become. */
function addReleasedMarks({ models, settings: { alpha } }: Report) {
  for (const model of models) {
    for (const finding of findingsOf(model)) finding.hint = finding.p >= alpha / 5;
    for (const {
      curves,
      tests: { hosmerLemeshow },
    } of [model, ...(model.subgroups ?? [])]) {
      for (const group of [
        ...(curves?.groups ?? []),
        ...(isAvailable(hosmerLemeshow) ? hosmerLemeshow.groups : []),
      ]) {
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
