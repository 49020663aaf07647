import type { Report } from "../../wasm/api/report.ts";
import { testTerms } from "../../wasm/words/glossary.ts";
import type { Fold } from "../document/content.ts";
import { calibration } from "./calibration.ts";
import { coefficients } from "./coefficients.ts";
import { comparisons } from "./comparisons.ts";
import { discrimination } from "./discrimination.ts";
import { eachModel } from "./each_model.ts";
import { grades } from "./grades.ts";
import { groupedTest, groupedTestKey } from "./grouped_test.ts";
import { influence } from "./influence.ts";
import { largeSample } from "./large_sample.ts";
import { measures } from "./measures.ts";
import { methods } from "./methods.ts";
import { notes } from "./notes.ts";
import { residuals } from "./residuals.ts";
import type { ReportPart } from "./scene.ts";
import { subgroups } from "./subgroups.ts";
import { allTests } from "./tests.ts";
import { inapplicable } from "./unavailable.ts";
import { verdicts } from "./verdict.ts";

interface Title {
  heading: string;
  /** Beside the heading of a fold: what is inside. */
  hint?: string;
  folded?: Omit<Fold, "summary">;
}

export interface Section {
  name: string;
  /** What can be asked for without the rest of the section. */
  parts?: string[];
  title?(report: Report): Title;
  view: ReportPart;
}

const plain = (heading: string) => () => ({ heading });
const folded =
  (heading: string, hint: string, how: Title["folded"] = {}) =>
  () => ({ heading, hint, folded: how });

function largeSampleTitle({ models }: Report): Title {
  const open = models.some(
    ({ kind, advice }) => kind === "statistic" || advice.tests[0] === "largeSample",
  );
  return {
    heading: "Large-sample test",
    hint: "Is the misfit big enough to matter?",
    folded: { open },
  };
}

/** Most useful first. Hosts write these names into their pages: rename none. */
export const sections: Section[] = [
  { name: "verdict", view: verdicts },
  { name: "notes", view: notes },
  { name: "calibration", title: plain("Calibration"), view: calibration },
  { name: "grades", title: plain("Each class"), view: eachModel(grades) },
  { name: "measures", title: plain("Measures"), view: measures },
  { name: "comparisons", title: plain("Comparisons"), view: comparisons },
  {
    name: "hosmer-lemeshow",
    parts: ["groups", "rules", "group-count"],
    title: (report) => ({ heading: `${testTerms[groupedTestKey(report)].name} test` }),
    view: eachModel(groupedTest),
  },
  {
    name: "large-sample",
    parts: ["tolerance", "n0", "classic-p"],
    title: largeSampleTitle,
    view: eachModel(largeSample),
  },
  {
    name: "tests",
    title: folded("All tests", "The advised ones and the others"),
    view: eachModel(allTests),
  },
  {
    name: "discrimination",
    parts: ["roc", "decision", "thresholds"],
    title: folded("ROC and decision curves", "Do the predictions rank well, and help?"),
    view: discrimination,
  },
  {
    name: "coefficients",
    parts: ["forest"],
    title: folded("Coefficients", "The fitted model and its odds ratios"),
    view: eachModel(coefficients),
  },
  {
    name: "residuals",
    title: folded("Residuals", "Where is the misfit?"),
    view: eachModel(residuals),
  },
  {
    name: "influence",
    parts: ["leverage"],
    // It holds single rows' figures, so it is printed only if the reader has opened it.
    title: folded("Influence", "Which rows pull on the fit?", { onRequest: true }),
    view: eachModel(influence),
  },
  {
    name: "subgroups",
    title: folded("Subgroups", "Does calibration hold in each?"),
    view: eachModel(subgroups),
  },
  {
    name: "inapplicable",
    title: folded("Not computed", "What does not apply here, and why", { onRequest: true }),
    view: inapplicable,
  },
  { name: "methods", title: plain("Methods"), view: methods },
  {
    name: "downloads",
    title: plain("Save"),
    view: ({ report }) => ({ kind: "downloads", report }),
  },
];

export const sectionNames: readonly string[] = sections.flatMap(({ name, parts = [] }) => [
  name,
  ...parts,
]);
