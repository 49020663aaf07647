import type { DataSummary, Finding, Model, Report, Verdict } from "../api/report.ts";
import { isAvailable, type Test, type TestKey } from "../api/results.ts";
import { capitalized, formatFixed, listed, pPhrase } from "./format.ts";
import { testTerms } from "./glossary.ts";
import { departureClauses, recalibration } from "./miscalibration.ts";
import { testOf, testResult } from "./test_result.ts";

interface Case {
  model: Model;
  data: DataSummary;
  alpha: number;
  noted(code: string): boolean;
}

interface AdvisedTest {
  key: TestKey;
  test: Test;
  rejects: boolean;
}

const goodAuc = 0.7;
const fewestEvents = 10;

function noVerdict(why: string, ...sentences: string[]): Verdict {
  return { finding: "none", headline: `No verdict: ${why}`, details: [sentences.join(" ")] };
}

/** Data on which a p-value, large or small, would mislead. */
function awkwardVerdict({ model, noted }: Case): Verdict | undefined {
  if (noted("one-class")) {
    return noVerdict(
      "the outcome takes only one value",
      "Predictions can be judged only on data with both events and non-events.",
    );
  }
  if (model.fit && model.fit.status !== "converged") {
    return noVerdict(
      "the model could not be fitted",
      model.fit.status === "separation"
        ? "Some terms predict the outcome perfectly, so their coefficients have no finite estimate."
        : "The fit did not converge, so there are no predictions to test.",
    );
  }
  if (noted("doubtful-roles")) {
    return noVerdict(
      "the columns may not be what they were taken for",
      "Check which column is the outcome and which the predictions, and name them.",
    );
  }
  if (noted("hard-classes")) {
    return noVerdict(
      "these are classes, not probabilities",
      "Every prediction is 0 or 1. Export the model's probabilities instead of its decisions.",
    );
  }
  if (noted("reversed")) {
    return {
      finding: "misfit",
      headline: "The predictions run the wrong way",
      details: [
        "Higher predictions go with fewer events. They may be the probabilities of the other " +
          "level: check which level is the event before reading on.",
      ],
    };
  }
  return undefined;
}

function advisedTests({ model, alpha }: Case): AdvisedTest[] {
  return model.advice.tests.flatMap((key) => {
    const test = testOf(model, key);
    return test && test.p !== null ? { key, test, rejects: test.p < alpha } : [];
  });
}

function testSentence({ key, test, rejects }: AdvisedTest, alpha: number): string {
  const found = `${rejects ? "" : "no "}evidence of misfit`;
  const beyond = key === "largeSample" ? " beyond its tolerance" : "";
  return `${testTerms[key].phrase} finds ${found}${beyond} (${testResult(key, test, alpha)}).`;
}

/** The Hosmer–Lemeshow p-value either way, until the user has said which sample this is. */
function bothSamples({ model, alpha }: Case) {
  const key = model.advice.tests[0] === "largeSample" ? "largeSample" : "hosmerLemeshow";
  const { phrase } = testTerms[key];
  const test = model.tests[key];
  if (!isAvailable(test) || !test.otherSample || test.p === null) return undefined;
  const p = { [model.sample]: test.p, [test.otherSample.sample]: test.otherSample.p };
  const { development = test.p, external = test.p } = p;
  const [ifSo, ifNot] = [pPhrase(development, alpha), pPhrase(external, alpha)];
  return {
    differ: development < alpha !== external < alpha,
    sentence:
      ifSo === ifNot
        ? `${capitalized(phrase)} gives ${ifSo} whether or not the model was fitted on these rows.`
        : `Was the model fitted on these rows? If so, ${phrase} gives ${ifSo}; ` +
          `if not, ${ifNot}.`,
  };
}

/** An ordered model can pass the advised test and fail this one, which sees other faults. */
function rejectingLipsitz({ model, alpha }: Case): AdvisedTest | undefined {
  const test = testOf(model, "lipsitz");
  const rejects = test && test.p !== null && test.p < alpha && !test.caution;
  return rejects ? { key: "lipsitz", test, rejects } : undefined;
}

function testsParagraph(given: Case, lead: AdvisedTest, others: AdvisedTest[]): string[] {
  const { model, alpha } = given;
  const sentences = [capitalized(testSentence(lead, alpha)), ...model.advice.reasons];
  if (lead.test.caution) sentences.push(lead.test.caution);
  for (const other of others) {
    const opening = other.rejects === lead.rejects ? "Likewise," : "The advised tests disagree:";
    sentences.push(`${opening} ${testSentence(other, alpha)}`);
    if (other.test.caution) sentences.push(other.test.caution);
  }
  const lipsitz = lead.key === "hosmerLemeshow" && !lead.rejects && rejectingLipsitz(given);
  if (lipsitz) sentences.push(`But ${testSentence(lipsitz, alpha)}`);
  const both = bothSamples(given);
  if (both) sentences.push(both.sentence);
  return sentences;
}

/** So few rows lie outside the commonest outcome that a test would pass nearly any model. */
function isTooSmall({ n, events, levels }: DataSummary): boolean {
  const counts = events === null ? levels.map((level) => level.n) : [events, n - events];
  return n - Math.max(0, ...counts) < fewestEvents;
}

function conclusion(given: Case, lead: AdvisedTest): Omit<Verdict, "details"> {
  const { model, noted } = given;
  const mixed = (why: string) =>
    ({ finding: "mixed", headline: `Mixed evidence: ${why}` }) as const;
  if (!lead.rejects && noted("impossible-outcome")) {
    return mixed("some outcomes were predicted to be impossible");
  }
  if (!lead.rejects && isTooSmall(given.data) && !recalibration(model)) {
    return { finding: "none", headline: "No verdict: too few events or non-events to tell" };
  }
  if (bothSamples(given)?.differ) {
    return mixed("it depends on whether the model was fitted on these rows");
  }
  // In a large sample every exact hypothesis fails, so nothing outweighs the tolerance.
  if (lead.key === "largeSample") {
    return lead.rejects
      ? { finding: "misfit", headline: "Evidence of misfit beyond the tolerance" }
      : { finding: "no-evidence", headline: "No evidence of misfit beyond the tolerance" };
  }
  if (model.advice.disagree) return mixed("the advised tests disagree");
  if (lead.rejects) return { finding: "misfit", headline: "Evidence of misfit" };
  if (rejectingLipsitz(given)) return mixed("the Lipsitz test disagrees");
  if (recalibration(model)) return mixed("the calibration intercept or slope is off");
  return { finding: "no-evidence", headline: "No evidence of misfit" };
}

function whereSentences({ model }: Case, finding: Finding, lead?: AdvisedTest): string[] {
  const clauses = departureClauses(model);
  if (clauses.length === 0) return [];
  if (finding === "misfit" || finding === "mixed" || lead?.key === "largeSample") {
    return clauses.map((clause) => `${capitalized(clause)}.`);
  }
  // Somewhere along a true model's curve, a pointwise band often leaves the diagonal.
  return [`The curve hints that ${clauses.join("; and that ")}. This may be chance.`];
}

function calibrationParagraph(given: Case, finding: Finding, lead?: AdvisedTest): string[] {
  const { model, noted } = given;
  const sentences = whereSentences(given, finding, lead);
  const off = recalibration(model);
  if (off) sentences.push(`Overall, the predictions are ${listed(off.faults)}.`);
  if (off?.formula) sentences.push(`To recalibrate them: ${off.formula}.`);
  const { auc } = model.measures;
  if (finding === "misfit" && isAvailable(auc) && auc.estimate >= goodAuc) {
    sentences.push(
      `The good AUC (${formatFixed(auc.estimate, 2)}) is no sign of good calibration: it says ` +
        "only that the predictions rank the rows well.",
    );
  }
  if (noted("few-events") && isAvailable(model.curves?.calibration)) {
    sentences.push("With fewer than 200 events or non-events, the calibration curve is imprecise.");
  }
  return sentences;
}

const paragraphsOf = (...paragraphs: string[][]) =>
  paragraphs.map((sentences) => [...new Set(sentences)].join(" ")).filter(Boolean);

/** What one model's results come to, in plain words. It never says that a model fits. */
export function verdict(report: Report, model: Model): Verdict {
  const given: Case = {
    model,
    data: report.data,
    alpha: report.settings.alpha,
    noted: (code) =>
      report.notes.some((note) => note.code === code && (note.model ?? model.name) === model.name),
  };
  const awkward = awkwardVerdict(given);
  if (awkward) return awkward;

  const [lead, ...others] = advisedTests(given);
  if (!lead) {
    const classic = model.tests.hosmerLemeshow;
    const why = [...model.advice.reasons, ...(isAvailable(classic) ? [] : [classic.unavailable])];
    return {
      ...noVerdict("no test can be relied on here"),
      details: paragraphsOf(why, calibrationParagraph(given, "none")),
    };
  }
  const { finding, headline } = conclusion(given, lead);
  return {
    finding,
    headline,
    details: paragraphsOf(
      testsParagraph(given, lead, others),
      calibrationParagraph(given, finding, lead),
    ),
  };
}
