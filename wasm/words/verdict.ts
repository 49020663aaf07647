// The words of the verdict that the core gave. They never say that a model fits.

import type { Model, Report, Verdict } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import { testTerms } from "../api/test_table.ts";
import type { VerdictReason } from "../api/verdict.ts";
import { byHorizon } from "./facts.ts";
import { findingWords } from "./findings.ts";
import { capitalized, counted, formatFixed, pPhrase, present, uncapitalized } from "./format.ts";
import { findingsOf } from "./mended.ts";
import { claimTitle } from "./miscalibration.ts";
import { testOf } from "./test_result.ts";
import { assurance, rarerOutcome } from "./verdict_assurance.ts";
import { fromDefaults } from "./verdict_defaults.ts";
import { type Case, fault, fromBrant, fromFaults, type Said } from "./verdict_faults.ts";

const mostWords = 60;

type Wording = (given: Case) => Said;

/** The note whose code is the verdict's reason says the rest. */
const quoting =
  (headline: string): Wording =>
  ({ note, reason }) => ({ headline, details: [note(reason)?.message], note: reason });

const fixed =
  (headline: string, detail: string, note?: string): Wording =>
  () => ({ headline, details: [detail], note });
const testsDisagree: Wording = ({ model, report }) => {
  const results = model.advice.tests.map(
    (key) =>
      `${testTerms[key].phrase} gives ${pPhrase(testOf(model, key)?.p ?? 1, report.settings.alpha)}`,
  );
  return {
    headline: "Mixed evidence: the advised tests disagree",
    details: [`${capitalized(results.join(", and "))}.`],
  };
};

const overfitted: Wording = ({ report, claims, model: { fit, measures, validation } }) => {
  const { auc } = measures;
  const apparent = isAvailable(auc) && formatFixed(auc.estimate);
  const expect = isAvailable(validation)
    ? `expect an AUC ${validation.caution ? "of at most about" : "near"} ${formatFixed(validation.auc.corrected)} on new data, not ${apparent}`
    : `${apparent ? `its AUC of ${apparent}` : "its figures"} will not hold on new data`;
  const slopes = (fit?.parameters ?? 0) - (report.data.levels.length - 1);
  const isNoise = claims.some(({ kind }) => kind === "noise");
  return {
    headline: `Overfitted: ${expect}`,
    details: [
      `With ${counted(slopes, "coefficient")} for ${rarerOutcome(report).words}, the model has partly learnt noise, and its risks are too extreme.`,
      isNoise && "Its predictors explain no more than chance could.",
      "It needs more rows, or fewer predictors chosen in advance.",
    ],
    note: "overfitting",
  };
};

const openSample: Wording = ({ model, report }) => {
  const test = testOf(model, model.advice.tests[0] ?? "hosmerLemeshow");
  const [ifSo, ifNot] = [test?.p, test?.otherSample?.p].map((p) =>
    pPhrase(p ?? 1, report.settings.alpha),
  );
  return {
    headline: "Mixed evidence: it depends on whether the model was fitted on these rows",
    details: [`If it was, ${ifSo}; if not, ${ifNot}.`],
    remedies: [
      { label: "It was fitted on other rows", options: { sample: "external" } },
      { label: "It was fitted on these rows", options: { sample: "development" } },
    ],
  };
};

const nothingFound: Wording = (given) => {
  const { note } = given;
  const { headline, details } = assurance(given);
  const looksExternal = note("looks-external");
  if (looksExternal) {
    return {
      headline: `${headline}, if the model was fitted on these rows`,
      details: [
        "The model seems fitted elsewhere, as its predictions miss the total. Predictions for new rows get a sharper check.",
        details[0],
      ],
      remedies: looksExternal.remedies,
    };
  }

  const caveat = note("overfitting") && "It is somewhat overfitted, so its figures flatter it.";
  return { headline, details: [caveat, ...details] };
};

const wordings: Record<VerdictReason, Wording> = {
  "one-outcome": ({ report, note }) => ({
    headline: "No verdict: the outcome takes only one value",
    details: [
      report.data.imputations !== undefined && note("one-class")?.message,
      "Predictions can be judged only on data with both events and non-events.",
    ],
  }),
  "failed-fit": ({ model, note }) => ({
    headline: "No verdict: the model could not be fitted",
    details: [
      model.fit?.status === "separation"
        ? "Some terms predict the outcome perfectly, so their coefficients have no finite estimate."
        : "The fit did not converge, so there are no predictions to test.",
    ],
    remedies: note(model.fit?.status ?? "")?.remedies,
  }),
  "doubtful-roles": quoting("No verdict: the columns may not be what they were taken for"),
  "possible-imputations": quoting("No verdict: these rows seem to be stacked imputations"),
  "possible-censoring": quoting("No verdict: some people may have been followed too briefly"),
  "own-rates": quoting("No verdict: these risks are the observed rates"),
  "hard-classes": fixed(
    "No verdict: these are classes, not probabilities",
    "Every prediction is 0 or 1. Export the model's probabilities instead of its decisions.",
    "hard-classes",
  ),
  "bare-score": fixed(
    "No verdict: a score needs its published risks",
    "Without them, the data show only the risk observed at each score, and how well the score ranks.",
  ),
  "no-test": ({ model: { advice, tests } }) => ({
    headline: "No verdict: no test can be relied on here",
    details:
      isAvailable(tests.hosmerLemeshow) || advice.reasons.length > 0
        ? advice.reasons
        : [tests.hosmerLemeshow.unavailable],
  }),
  "too-few": fixed(
    "No verdict: too few events or non-events to tell",
    "With under ten of either, a test would pass nearly any model.",
  ),
  reversed: fixed(
    "The predictions run the wrong way",
    "Higher predictions go with fewer events. They may be the probabilities of the other level, or a score on which higher is safer: check that before reading on.",
    "reversed",
  ),
  defaults: fromDefaults,
  search: fromFaults,
  "advised-test": (given) =>
    given.model.verdict.finding === "misfit" ? fromFaults(given) : testsDisagree(given),
  brant: fromBrant,
  lipsitz: (given) =>
    fault(given, {
      title: "The model misplaces some risk groups among the levels",
      sentence: present([
        "The Lipsitz test finds that knowing a row's risk group would improve it.",
        ...given.claims.map((claim) => `${claimTitle(claim, given.model, given.report.settings)}.`),
      ]).join(" "),
    }),
  "sparse-groups": fixed(
    "Mixed evidence: the test rejects, but on very few events",
    "Some groups expect under one event or non-event. There a grouped test often rejects true predictions, and nothing else confirms it.",
  ),
  "few-events": fixed(
    "Mixed evidence: the test rejects, but there are few events for so many coefficients",
    "With under five for each, this test often rejects a true model, and nothing else confirms it.",
  ),
  "open-sample": openSample,
  "impossible-outcome": fixed(
    "Mixed evidence: some outcomes were predicted to be impossible",
    "A prediction of exactly 0 or 1 ruled out what then happened. If the predictions were rounded, export more digits.",
  ),
  shrinkage: overfitted,
  "nothing-found": nothingFound,
};

const wordCount = (texts: string[]) => texts.join(" ").split(" ").length;

/** What a verdict takes for granted while one of these notes stands in it. */
const assumptions: Record<string, string> = {
  "possible-censoring": "everyone was followed for long enough",
  "possible-clusters": "the rows are independent",
  "possible-weights": "the rows need no weights",
  "independent-defaults": "defaults are independent",
  "mismatched-levels": "the columns are in the order of the levels",
  "early-horizon": "the horizon is in the unit of the times",
};

/** A headline that ends in a condition of its own has both at its start. */
function onCondition(assumed: string, headline: string): string {
  const [claim = "", own] = headline.split(/, if (?=the model was fitted)/);
  return `If ${assumed}${own ? ` and ${own}` : ""}: ${uncapitalized(claim)}`;
}

function verdictWords(report: Report, model: Model): Verdict {
  const { finding, reason = "no-test", claims = [], offers = [] } = model.verdict;
  const standing = model.verdict.notes ?? [];
  const ownNotes = report.notes.filter((one) => (one.model ?? model.name) === model.name);
  const note = (code: string) => ownNotes.find((one) => one.code === code);
  const refitted = note("refitted-equation");
  const plain = wordings[reason]({ report, model, reason, claims, note });
  plain.headline = plain.headline.replace(
    /(?<=\b[Rr]isks)(?= (are|were|have) )|(?<=^No evidence of misfit)(?=$|[:,])/,
    byHorizon(report),
  );
  // A refit hides most of an equation's misfit, so a clean result must not head the page.
  const wording =
    refitted && finding === "no-evidence"
      ? {
          ...plain,
          headline: "The equation itself has not been tested",
          details: ["Only the refitted model shows no evidence of misfit."],
        }
      : plain;
  const details = present([
    refitted && "The equation's coefficients were refitted here, so this does not validate it.",
    ...wording.details,
  ]);
  while (details.length > 1 && wordCount([wording.headline, ...details]) > mostWords) details.pop();
  const spoken = wording.note === undefined ? undefined : note(wording.note);
  const caveats = ownNotes.filter(({ code }) => standing.includes(code));
  const assumed =
    finding === "none"
      ? undefined
      : (plain.premise ?? caveats.map(({ code }) => assumptions[code]).find(Boolean));
  return {
    finding,
    reason,
    claims,
    headline: assumed ? onCondition(assumed, wording.headline) : wording.headline,
    details: [...caveats.map(({ message }) => message), ...details],
    remedies: [
      ...caveats.flatMap(({ remedies }) => remedies),
      ...(refitted?.remedies ?? []),
      ...(wording.remedies ?? spoken?.remedies ?? []),
      ...offers.flatMap((code) => note(code)?.remedies ?? []),
    ],
    notes: [...new Set([...standing, ...(spoken ? [spoken.code] : [])])],
    offers,
  };
}

/** Puts into words the findings and the verdict, of which the core gives only the facts. */
export function addWords(report: Report, model: Model): void {
  for (const finding of findingsOf(model)) {
    Object.assign(finding, findingWords(finding, model, report));
  }
  model.verdict = verdictWords(report, model);
}
