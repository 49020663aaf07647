import type { Options } from "../../wasm/api/options.ts";
import { Random } from "./random.ts";
import * as tables from "./tables.ts";

/** A made-up table that teaches one thing. Its seed is one in which the lesson shows plainly. */
export interface Example {
  name: string;
  title: string;
  /** A line for the start screen. */
  teaser: string;
  /** What to look for, shown above the report. */
  lesson: string;
  table: tables.Table;
  /** 1, unless it is given. */
  seed?: number;
  options: Options;
  /** Values of its column `site`. Each is analysed alone, and their reports are pooled. */
  sites?: string[];
  /** It opens by its name, and has no card on the start screen. */
  unlisted?: true;
}

export const examples: Example[] = [
  {
    name: "calibrated",
    title: "Well calibrated",
    teaser: "What a model with honest risks looks like.",
    lesson:
      "Each outcome was drawn from the very risk predicted for it. The points still scatter " +
      "about the diagonal: that much is chance.",
    table: tables.calibrated,
    options: { outcome: "readmitted", prob: "risk", sample: "external" },
  },
  {
    name: "overconfident",
    title: "Overconfident",
    teaser: "It ranks patients well, but its risks are too extreme.",
    lesson:
      "The AUC is good, yet low risks are too low and high risks too high. Look for a curve " +
      "flatter than the diagonal, and a slope well below 1.",
    table: tables.overconfident,
    options: { outcome: "died", prob: "risk", sample: "external" },
  },
  {
    name: "equation",
    title: "A published equation",
    teaser: "A paper's model, tried on new patients.",
    lesson:
      "The equation is worked out for each patient, and never refitted. One of its coefficients " +
      "does not carry over to these patients, and the verdict says which.",
    table: tables.equation,
    options: {
      outcome: "died",
      equation: '-5.6 + 0.06 * age + 0.9 * log(creatinine) + 0.3 * (diabetes == "yes")',
    },
  },
  {
    name: "quadratic",
    title: "A bend to mend",
    teaser: "Find the predictor that needs a curve, and mend the model.",
    lesson:
      "One predictor does not act in a straight line. The verdict names it: look at its plot, " +
      "then press the button that lets it bend, and compare the two models.",
    table: tables.quadratic,
    options: { formula: "complication ~ age + bmi + smoker" },
  },
  {
    name: "overfitted",
    title: "Too good to be true",
    teaser: "It looks excellent on its own rows, and is overfitted.",
    lesson:
      "Twenty markers were fitted to 120 patients, and eighteen are pure noise. Compare the " +
      "apparent AUC and slope with the corrected ones, which are nearer what new patients would give.",
    table: tables.overfitted,
    options: { formula: "relapsed ~ ." },
  },
  {
    name: "pocket",
    title: "Wrong for some",
    teaser: "Right overall, and far too low for one kind of patient.",
    lesson:
      "Over all patients these risks show no fault. The search tries each column's levels and " +
      "ranges, alone and in pairs, and names the patients for whom they are wrong.",
    table: tables.pocket,
    options: { outcome: "died", prob: "risk", sample: "external", across: ["all"] },
  },
  {
    name: "drift",
    title: "A model in use",
    teaser: "It was right for years. Then something changed.",
    lesson:
      "Three years of predictions, with their dates. The verdict says when they went wrong, " +
      "and offers to recalibrate on the rows since then.",
    table: tables.drift,
    options: { outcome: "readmitted", prob: "risk", sample: "external", over: "admitted" },
  },
  {
    name: "follow-up",
    title: "Five-year risks",
    teaser: "Many patients were followed for less than five years.",
    lesson:
      "Those who left early are neither events nor non-events, and the report allows for them. " +
      "These risks are a fifth too high. Counting the leavers as healthy would make it look far worse.",
    table: tables.followUp,
    options: { outcome: "relapsed", prob: "risk_5y", time: "years", horizon: 5 },
  },
  {
    name: "ratings",
    title: "Rating grades",
    teaser: "Defaults by credit grade, with one grade off.",
    lesson:
      "Each row counts a grade's borrowers and defaults, and the grades are the test's groups. " +
      "The table of groups shows which grade carries the misfit.",
    table: tables.ratings,
    options: {
      outcome: "defaults",
      trials: "borrowers",
      prob: "pd",
      groupBy: "grade",
      sample: "external",
    },
  },
  {
    name: "sites",
    title: "Five hospitals",
    teaser: "Their saved reports are pooled, with no row shared.",
    lesson:
      "Each hospital checked the same model and sent only its report. It is right on average, " +
      "yet too high in one and too low in another: see the range to expect at a new site.",
    table: tables.sites,
    options: { outcome: "died", prob: "risk", sample: "external" },
    sites: Object.keys(tables.hospitals),
  },
  {
    name: "huge",
    title: "A million rows",
    teaser: "The classic test rejects a flaw too small to see.",
    lesson:
      "With a million rows the classic test rejects a curve that lies on the diagonal. The " +
      "large-sample test asks instead whether the misfit is big enough to matter.",
    table: tables.huge,
    unlisted: true,
    options: { outcome: "claimed", prob: "risk", sample: "external" },
  },
  {
    name: "replicated",
    title: "Replicated design",
    teaser: "The classic test passes a wrong model. Its repair sees it.",
    lesson:
      "Fifty recipes were each tried ten times, and the model leaves out a bend. Repeated rows " +
      "and many parameters blind the classic test. The generalized test sees the flaw: " +
      "compare the two under “All tests”.",
    table: tables.replicated,
    seed: 10,
    unlisted: true,
    options: { formula: "sprouted ~ ." },
  },
  {
    name: "ordinal",
    title: "Ordered outcome",
    teaser: "No pain, mild or severe: three levels in order.",
    lesson:
      "The model is right when the levels run none, mild, severe. Move one of them in the " +
      "set-up to see what a wrong order does.",
    table: tables.ordinal,
    options: {
      formula: "pain ~ age + treatment",
      family: "ordinal",
      level: ["none", "mild", "severe"],
    },
  },
];

const linesBetweenPauses = 20_000;

/** The example as a CSV file. It pauses now and then, so that the page can answer meanwhile. */
export async function exampleFile(example: Example): Promise<File> {
  const parts: Blob[] = [];
  let lines: string[] = [];
  for (const cells of example.table(new Random(example.seed ?? 1))) {
    lines.push(`${cells.join(",")}\n`);
    if (lines.length < linesBetweenPauses) continue;
    parts.push(new Blob([lines.join("")]));
    lines = [];
    await new Promise((resume) => setTimeout(resume));
  }
  return new File([...parts, lines.join("")], `${example.name}.csv`, { type: "text/csv" });
}
