// The words of the verdict that the core gave. They never say that a model fits.
import type { Remedy } from "../api/options.ts";
import type { Model, Note, Report, Verdict, VerdictReason } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import { testTerms } from "../api/test_table.ts";
import { findingWords, levelWords } from "./findings.ts";
import { capitalized, counted, formatFixed, type MaybeText, pPhrase, present } from "./format.ts";
import { findingsOf } from "./mended.ts";
import {
  departureWords,
  hasClasses,
  overallWords,
  recalibrationFormula,
  type Words,
} from "./miscalibration.ts";
import { testOf } from "./test_result.ts";
import { assurance, rarerOutcome, type Said } from "./verdict_assurance.ts";

const mostWords = 60;

interface Case {
  report: Report;
  model: Model;
  finding: Verdict["finding"];
  note(code: string): Note | undefined;
}

/** `note` is one that it speaks for, and whose remedies it offers. */
type Wording = (given: Case) => Said & { remedies?: Remedy[]; note?: string };

const fixed =
  (headline: string, detail: string, note?: string): Wording =>
  () => ({ headline, details: [detail], note });
const uncapitalized = (text: string) => text.charAt(0).toLowerCase() + text.slice(1);

/** A fault, as sure or as a hint. */
function fault({ finding }: Case, { title, sentence }: Words, ...more: MaybeText[]): Said {
  return finding === "misfit"
    ? { headline: title, details: [sentence, ...more] }
    : {
        headline: `Mixed evidence: a hint that ${uncapitalized(title)}`,
        details: [sentence, "This may be chance."],
      };
}

const fromSearch: Wording = (given) => {
  const findings = findingsOf(given.model);
  const [first] = findings;
  if (!first) return fromGroups(given);
  const isRecalibration = first.kind === "recalibration";
  const formula = isRecalibration && recalibrationFormula(given.model);
  const others =
    findings.length > 1 &&
    `This is the likeliest of ${findings.length} findings, which may share one cause.`;
  // No term mends a link, but a dominant predictor's bend looks just like it.
  const bend = first.kind === "link" && findings.find(({ kind }) => kind === "bend");
  if (bend)
    return {
      ...fault(given, first, `A bend in ${bend.plot.against} may be the cause.`),
      remedies: bend.remedies,
    };
  // Naming one subgroup must not suggest that the rest are right.
  const whole =
    first.kind === "level" &&
    !hasClasses(given.model) &&
    findings.find(({ kind }) => kind === "recalibration");
  const overall = whole && `Over all rows, ${uncapitalized(whole.title)}.`;
  // Unless they are said to be external, supplied predictions are not tested as a whole.
  const asExternal = given.note("looks-external")?.remedies ?? [];
  return {
    ...fault(given, first, formula, overall, others),
    remedies: [...asExternal, ...first.remedies],
  };
};

/** The class that is furthest off, if it makes up over this share of the statistic. */
function worstClass({ model, report: { settings } }: Case, leastShare: number): Words | undefined {
  if (!hasClasses(model)) return undefined;
  const [worst] = (model.curves?.groups ?? []).toSorted((a, b) => (b.share ?? 0) - (a.share ?? 0));
  if (!worst || (worst.share ?? 0) <= leastShare) return undefined;
  const point = {
    n: worst.n,
    events: worst.observed,
    predicted: worst.predicted,
    observed: worst.rate,
  };
  return levelWords(
    settings.groupBy ?? (settings.risks && settings.prob?.[0]) ?? "group",
    worst.label ?? "",
    point,
    true,
  );
}

function fromGroups(given: Case): Said {
  const { model } = given;
  const [key = "hosmerLemeshow"] = model.advice.tests;
  const searched =
    isAvailable(model.search) && model.search.checked > 0 && "The search found no single cause.";
  const words =
    worstClass(given, 0.7) ||
    (!model.fit && overallWords(model)) ||
    worstClass(given, 0) ||
    departureWords(model);
  if (words) return fault(given, words, searched);
  return {
    headline: "Observed and predicted outcomes differ by more than chance",
    details: [`${capitalized(testTerms[key].phrase)} finds evidence of misfit.`, searched],
  };
}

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

const fromBrant: Wording = (given) => {
  const { brant } = given.model.tests;
  const slopes = isAvailable(brant) ? brant.coefficients : [];
  const [first] = [...slopes].sort((a, b) => (b.statistic ?? 0) - (a.statistic ?? 0));
  // The slopes can differ together though none stands out.
  const standsOut = first && (first.p ?? 1) * slopes.length < given.report.settings.alpha;
  return {
    ...fault(given, {
      title: standsOut
        ? `The effect of ${first.term} differs between the outcome's levels`
        : "The predictors' effects differ between the outcome's levels",
      sentence:
        "An ordinal model takes each effect to be the same at every cut between levels; Brant's test finds otherwise.",
    }),
    remedies: [{ label: "Fit the levels without an order", options: { family: "nominal" } }],
  };
};

const overfitted: Wording = ({ report, model: { fit, measures, validation } }) => {
  const { auc } = measures;
  const apparent = isAvailable(auc) && formatFixed(auc.estimate);
  const expect = isAvailable(validation)
    ? `expect an AUC ${validation.caution ? "of at most about" : "near"} ${formatFixed(validation.auc.corrected)} on new data, not ${apparent}`
    : `${apparent ? `its AUC of ${apparent}` : "its figures"} will not hold on new data`;
  const slopes = (fit?.parameters ?? 0) - (report.data.levels.length - 1);
  const isNoise = isAvailable(fit?.omnibus) && (fit.omnibus.p ?? 0) >= report.settings.alpha;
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

const nothingFound: Wording = ({ report, model, note }) => {
  const { headline, details } = assurance(report, model);
  const looksExternal = note("looks-external");
  if (looksExternal) {
    return {
      headline: `${headline}, if the model was fitted on these rows`,
      details: [
        "It seems not to have been, as its predictions miss the total. Predictions for new rows get a sharper check.",
      ],
      remedies: looksExternal.remedies,
    };
  }
  if (note("overfitting") && model.fit?.firth) {
    return {
      headline: `${headline}, but the model is probably overfitted`,
      details: [note("overfitting")?.message, ...details],
      note: "overfitting",
    };
  }
  const caveat = note("overfitting") && "It is somewhat overfitted, so its figures flatter it.";
  return { headline, details: [caveat, ...details] };
};

const wordings: Record<VerdictReason, Wording> = {
  "one-outcome": fixed(
    "No verdict: the outcome takes only one value",
    "Predictions can be judged only on data with both events and non-events.",
  ),
  "failed-fit": ({ model, note }) => ({
    headline: "No verdict: the model could not be fitted",
    details: [
      model.fit?.status === "separation"
        ? "Some terms predict the outcome perfectly, so their coefficients have no finite estimate."
        : "The fit did not converge, so there are no predictions to test.",
    ],
    remedies: note(model.fit?.status ?? "")?.remedies,
  }),
  "doubtful-roles": ({ note }) => ({
    headline: "No verdict: the columns may not be what they were taken for",
    details: [note("doubtful-roles")?.message],
    note: "doubtful-roles",
  }),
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
    "Higher predictions go with fewer events. They may be the probabilities of the other level: check which level is the event before reading on.",
    "reversed",
  ),
  search: fromSearch,
  "advised-test": (given) =>
    given.finding === "misfit" ? fromSearch(given) : testsDisagree(given),
  brant: fromBrant,
  lipsitz: (given) =>
    fault(given, {
      title: "The model misplaces some risk groups among the levels",
      sentence: "The Lipsitz test finds that knowing a row's risk group would improve it.",
    }),
  "sparse-groups": fixed(
    "Mixed evidence: the test rejects, but on very few events",
    "Some groups expect under one event or non-event. There the Hosmer–Lemeshow test often rejects true predictions, and nothing else confirms it.",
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

function verdictWords(report: Report, model: Model): Verdict {
  const { finding, reason = "no-test" } = model.verdict;
  const note = (code: string) =>
    report.notes.find((one) => one.code === code && (one.model ?? model.name) === model.name);
  const refitted = note("refitted-equation");
  const plain = wordings[reason]({ report, model, finding, note });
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
  return {
    finding,
    reason,
    headline: wording.headline,
    details,
    remedies: [...(refitted?.remedies ?? []), ...(wording.remedies ?? spoken?.remedies ?? [])],
    notes: spoken ? [spoken.code] : [],
  };
}

/** Puts into words the findings and the verdict, of which the core gives only the facts. */
export function addWords(report: Report, model: Model): void {
  for (const finding of findingsOf(model)) {
    Object.assign(finding, findingWords(finding, model, report.settings));
  }
  model.verdict = verdictWords(report, model);
}
