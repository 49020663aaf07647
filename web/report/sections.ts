import type { Report } from "../../wasm/api/report.ts";
import { testTerms } from "../../wasm/api/test_table.ts";
import { findingsOf } from "../../wasm/words/mended.ts";
import type { Fold } from "../document/content.ts";
import { advisedTests } from "./advised_tests.ts";
import { brant } from "./brant.ts";
import { coefficients } from "./coefficients.ts";
import { columns } from "./columns.ts";
import { comparisons } from "./comparisons.ts";
import { discrimination } from "./discrimination.ts";
import { eachModel } from "./each_model.ts";
import { equationInputs } from "./equation_inputs.ts";
import { findings } from "./findings.ts";
import { followUp } from "./follow_up.ts";
import { grades } from "./grades.ts";
import { groupedTest, groupedTestKey } from "./grouped_test.ts";
import { influence } from "./influence.ts";
import { keyMeasures } from "./key_measures.ts";
import { largeSample } from "./large_sample.ts";
import { leadingPlot } from "./leading_plot.ts";
import { measures } from "./measures.ts";
import { notes } from "./notes.ts";
import { outcomes } from "./outcomes.ts";
import { paper } from "./paper.ts";
import { paperFigure } from "./paper_figure.ts";
import { periods } from "./periods.ts";
import { residuals } from "./residuals.ts";
import type { ReportPart } from "./scene.ts";
import { scores } from "./scores.ts";
import { subgroups } from "./subgroups.ts";
import { allTests } from "./tests.ts";
import { inapplicable } from "./unavailable.ts";
import { validation } from "./validation.ts";
import { verdicts } from "./verdict.ts";

interface Title {
  heading: string;
  /** Its name in the contents, if it is listed there. */
  label?: string;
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

const open =
  (heading: string, label = heading) =>
  () => ({ heading, label });
const folded =
  (heading: string, hint: string, { label, ...how }: Title["folded"] & { label?: string } = {}) =>
  () => ({ heading, hint, label, folded: how });

/** What the reader asked for is open for so many models. */
const mostOpen = 3;

/** The search comes early if it found anything, and is folded among the rest if not. */
function searchWith(found: boolean): ReportPart {
  return (scene) =>
    scene.report.models.some((model) => findingsOf(model).length > 0) === found &&
    eachModel(findings, mostOpen)(scene);
}

/** The user's own classes have a section of their own only for external predictions of two outcomes. */
const hasOwnGroupsOnlyHere = ({ models, settings, data }: Report) =>
  (settings.groupBy ?? settings.expected) !== undefined &&
  (data.events === null || models.every(({ sample }) => sample !== "external"));

/** The answer, which fits on one screen. */
export const firstSections = {
  verdict: { name: "verdict", view: verdicts },
  plot: { name: "calibration", view: leadingPlot },
  aside: [
    { name: "key-measures", view: keyMeasures },
    { name: "advised-test", view: advisedTests },
    { name: "notes", view: notes },
  ],
} satisfies Record<string, Section | Section[]>;

/** What was found or asked for, open; then the rest, folded. */
export const laterSections: Section[] = [
  { name: "scores", title: open("Each score"), view: scores },
  { name: "outcomes", title: open("Each outcome"), view: eachModel(outcomes, mostOpen) },
  { name: "comparisons", title: open("Comparisons"), view: comparisons },
  { name: "grades", title: open("Each class"), view: eachModel(grades, mostOpen) },
  { name: "subgroups", title: open("Subgroups"), view: eachModel(subgroups, mostOpen) },
  { name: "search", title: open("What the search found", "Findings"), view: searchWith(true) },
  { name: "columns", title: open("Each column", "Columns"), view: eachModel(columns, mostOpen) },
  { name: "periods", title: open("Each period", "Periods"), view: eachModel(periods, mostOpen) },
  { name: "follow-up", parts: ["incidence"], title: open("Follow-up"), view: followUp },
  { name: "brant", title: open("Proportional odds"), view: eachModel(brant, mostOpen) },
  {
    name: "validation",
    title: open("Corrected for overfitting", "Overfitting"),
    view: eachModel(validation, mostOpen),
  },
  {
    name: "coefficients",
    parts: ["forest"],
    title: open("Coefficients"),
    view: eachModel(coefficients),
  },
  {
    name: "inputs",
    title: folded("The equation's columns", "Are they in the units that it expects?", {
      essential: true,
    }),
    view: equationInputs,
  },
  {
    name: "paper",
    parts: ["results", "figure", "methods"],
    title: folded("For a paper", "Results, a figure and Methods", { label: "For a paper" }),
    view: paper,
  },
  {
    name: "discrimination",
    parts: ["roc", "decision", "thresholds"],
    title: ({ settings }) => ({
      heading: "ROC and decision curves",
      label: "ROC",
      hint: "Do the predictions rank well, and help at a threshold?",
      folded: { open: settings.threshold !== undefined },
    }),
    view: discrimination,
  },
  {
    name: "measures",
    title: folded("Measures", "All of them, and what each means", { label: "Measures" }),
    view: measures,
  },
  {
    name: "hosmer-lemeshow",
    parts: ["groups", "rules", "group-count"],
    title: (report) => ({
      heading: `${testTerms[groupedTestKey(report)].name} test`,
      label: "Tests",
      hint: "Its groups, and other ways to form them",
      folded: { open: hasOwnGroupsOnlyHere(report) },
    }),
    view: eachModel(groupedTest),
  },
  {
    name: "large-sample",
    parts: ["tolerance", "n0", "classic-p"],
    title: ({ models }) => ({
      heading: "Large-sample test",
      hint: "Is the misfit big enough to matter?",
      folded: { open: models.some(({ kind }) => kind === "statistic") },
    }),
    view: eachModel(largeSample),
  },
  {
    name: "tests",
    title: ({ settings }) => ({
      heading: "All tests",
      hint: "The advised ones and the others",
      folded: { open: Boolean(settings.bootstrap || settings.subsamples) },
    }),
    view: eachModel(allTests),
  },
  {
    name: "search",
    title: folded("The search", "What was checked", { essential: true }),
    view: searchWith(false),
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
    name: "inapplicable",
    title: folded("Not computed", "What does not apply here, and why", { onRequest: true }),
    view: inapplicable,
  },
];

export const saveSection: Section = {
  name: "downloads",
  title: () => ({ heading: "Save" }),
  view: (scene) =>
    !scene.pending && {
      kind: "downloads",
      report: scene.report,
      figure: paperFigure(scene)?.figure,
    },
};

const { verdict, plot, aside } = firstSections;
const allSections: Section[] = [verdict, plot, ...aside, ...laterSections, saveSection];

/** Hosts write these names into their pages: rename none. */
export const sectionNames: readonly string[] = [
  ...new Set(allSections.flatMap(({ name, parts = [] }) => [name, ...parts])),
];

/** Those that are one plot, or one set of panels, and nothing else. */
export const plotNames = [
  "calibration",
  "roc",
  "decision",
  "forest",
  "incidence",
  "group-count",
  "tolerance",
  "n0",
  "classic-p",
  "leverage",
  "figure",
];
