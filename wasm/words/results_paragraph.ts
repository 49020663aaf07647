import type { Comparison, Model, Report } from "../api/report.ts";
import type { Measure, MeasureKey, TestKey } from "../api/results.ts";
import { evidence, isAvailable } from "../api/results.ts";
import { testTerms } from "../api/test_table.ts";
import { formatRisk } from "./digits.ts";
import { byHorizon, followUpCounts, isApparent } from "./facts.ts";
import {
  briefFormat,
  capitalized,
  counted,
  formatCount,
  formatFixed,
  formatInterval,
  formatLevel,
  formatPoints,
  formatSignificant,
  inPoints,
  listed,
  type MaybeText,
  pPhrase,
  present,
} from "./format.ts";
import { isMended } from "./mended.ts";
import { outcomeName } from "./miscalibration.ts";
import { findingPhrase } from "./search_terms.ts";
import { ifKnownThen } from "./sets.ts";
import { reportedTests, testResult } from "./test_result.ts";

/** Gives "0.57 (0.50 to 0.65)", naming the intervals' level the first time. */
type Estimate = (measure: Measure, format?: (value: number) => string) => string;

const mostSubgroups = 6;

const formatLoss = (loss: number) => (loss < 1e-5 ? "0.00000" : formatSignificant(loss));

function estimates(alpha: number): Estimate {
  let level = `${formatLevel(alpha)} CI `;
  return (measure, format = briefFormat(measure)) => {
    const interval = formatInterval(measure, format);
    if (!interval) return format(measure.estimate);
    const text = `${format(measure.estimate)} (${level}${interval})`;
    level = "";
    return text;
  };
}

function dataSentence(report: Report): MaybeText {
  const { data, settings } = report;
  const { n, events, levels } = data;
  const opening = `The analysis included ${counted(n, "observation")}`;
  if (data.censored !== undefined) return `${opening}. ${followUpCounts(report)}`;
  if (events !== null)
    return `${opening}, with ${counted(events, "event")} (${formatRisk(events / n)}${settings.weight === undefined ? "" : ", unweighted"}).`;
  if (levels.length === 0) return `${opening}.`;
  return `${opening}: ${listed(levels.map(({ level, n }) => `${formatCount(n)} "${level}"`))}.`;
}

function measureSentences(model: Model, report: Report, estimate: Estimate): MaybeText[] {
  const apparent = isApparent(model, report) ? "apparent " : "";
  const clause = (name: string, key: MeasureKey, format?: (value: number) => string) => {
    const measure = evidence(model.measures[key]);
    return measure && `the ${name} was ${estimate(measure, format)}`;
  };
  const sentence = (...clauses: MaybeText[]) => {
    const text = listed(present(clauses));
    return text && `${capitalized(text)}.`;
  };
  const { validation, fit } = model;
  const shrinkage = fit?.shrinkage;
  const [ici, bound] = [evidence(model.measures.ici), evidence(model.measures.iciBound)];
  return [
    sentence(clause(`observed risk${byHorizon(report)}`, "observedRisk", formatRisk)),
    sentence(
      clause("ratio of observed to expected events", "oeRatio"),
      clause("calibration intercept", "intercept"),
      clause("calibration slope", "slope"),
    ),
    ici &&
      bound &&
      `Predicted risk lay on average ${inPoints(ici.estimate)} from the calibration curve (at most ${formatPoints(bound.estimate)}, by its confidence band).`,
    sentence(
      clause(`${apparent}AUC`, "auc"),
      clause(`${apparent}Brier score`, "brier", formatLoss),
    ),
    sentence(
      clause("slope in Cox's model", "coxSlope"),
      clause("concordance (Harrell's C)", "concordance"),
    ),
    isAvailable(validation)
      ? `Corrected for optimism, the AUC was ${formatFixed(validation.auc.corrected)}, the calibration slope ${formatFixed(validation.slope.corrected)} and the Brier score ${formatLoss(validation.brier.corrected)}.`
      : isAvailable(shrinkage) && `The expected shrinkage factor was ${formatFixed(shrinkage)}.`,
    model.verdict.finding === "overfitted" &&
      "The model was overfitted, so its apparent figures will not hold on new data.",
  ];
}

const faultsTested: Partial<Record<TestKey, string>> = {
  largeSample: "misfit beyond its tolerance",
  brant: "non-proportional odds",
  defaultLevel: "a wrong level",
  defaultShape: "a wrong shape",
};

function testSentences(model: Model, alpha: number): MaybeText[] {
  return reportedTests(model).flatMap(({ key, test }) => {
    if (test.p === null) return [];
    const name = capitalized(testTerms[key].phrase);
    const rejects = test.p < alpha;
    const other = test.otherSample;
    const either = other
      ? `; ${pPhrase(other.p, alpha)} if the model was ${other.sample === "external" ? "not " : ""}fitted on these data`
      : "";
    const result = testResult(key, test, alpha) + either;
    if (other && other.p < alpha !== rejects) return `${name} was inconclusive (${result}).`;
    const though =
      key === "hosmerLemeshow" && rejects && model.advice.tests[0] === "largeSample"
        ? ", though in so large a sample it detects even a trivial one"
        : "";
    return [
      `${name} gave ${rejects ? "" : "no "}evidence of ${faultsTested[key] ?? "misfit"} (${result})${though}.`,
      test.caution,
    ];
  });
}

function searchSentences(model: Model, report: Report): MaybeText[] {
  const { alpha } = report.settings;
  const { search } = model;
  if (!isAvailable(search) || search.checked === 0) return [];
  const [first, ...others] = search.findings.map(
    (finding) => `${findingPhrase(finding, model, report)} (adjusted ${pPhrase(finding.p, alpha)})`,
  );
  const opening = `A directed search for misfit (${counted(search.checked, "check")})`;
  return [
    first
      ? `${opening} found ${search.findings[0]?.hint ? "weak " : ""}evidence of ${first}.`
      : `${opening} found no significant fault.`,
    search.findings[0] && ifKnownThen(search.findings[0]),
    others.length > 0 && `It also flagged ${listed(others)}, which may reflect the same fault.`,
  ];
}

function subgroupSentences(
  { subgroups = [], pooled }: Model,
  { settings }: Report,
  estimate: Estimate,
): MaybeText[] {
  const ratios = subgroups.flatMap(({ level, measures }) => {
    const ratio = evidence(measures.oeRatio);
    return ratio ? { level, ratio } : [];
  });
  if (ratios.length === 0) return [];
  const worded = ({ level, ratio }: (typeof ratios)[number]) => `${estimate(ratio)} for "${level}"`;
  const ranked = [...ratios].sort((a, b) => a.ratio.estimate - b.ratio.estimate);
  const ends = ranked.filter((_, index) => index === 0 || index === ranked.length - 1);
  const values =
    ratios.length > mostSubgroups
      ? `ranged from ${ends.map(worded).join(" to ")}`
      : `was ${listed(ratios.map(worded))}`;
  // A few subgroups are most often a complete set, for which a pooled figure means little.
  const overall = ratios.length > mostSubgroups && isAvailable(pooled?.oeRatio) && pooled.oeRatio;
  return [
    `By "${settings.by}", the ratio of observed to expected events ${values}.`,
    overall &&
      `Pooled, it was ${estimate(overall)}, with a prediction interval of ${overall.prediction.map((end) => formatFixed(end)).join(" to ")}.`,
  ];
}

function outcomeSentence(
  { outcomes = [] }: Model,
  { settings }: Report,
  estimate: Estimate,
): MaybeText {
  const slopes = outcomes.flatMap(({ level, measures }) => {
    const slope = evidence(measures.slope);
    return slope ? `${estimate(slope)} for ${outcomeName(level, settings)}` : [];
  });
  return slopes.length > 0 && `By outcome, the calibration slopes were ${listed(slopes)}.`;
}

function thresholdSentences(model: Model, report: Report, estimate: Estimate): MaybeText[] {
  const apparent = isApparent(model, report) ? "apparent " : "";
  return (isAvailable(model.thresholds) ? model.thresholds : []).map(
    ({ threshold, sensitivity, specificity }) =>
      isAvailable(sensitivity) &&
      isAvailable(specificity) &&
      `At a threshold of ${formatRisk(threshold)}, the ${apparent}sensitivity was ${estimate(sensitivity, formatRisk)} and the specificity ${estimate(specificity, formatRisk)}.`,
  );
}

/** Where the verdict puts the figures themselves in doubt, a paper should have none of them. */
function isDoubtful({ name, fit }: Model, { notes }: Report): boolean {
  const codes = /^(doubtful-roles|reversed|hard-classes|one-class|own-rates|possible-imputations)$/;
  return (
    (fit !== undefined && fit.status !== "converged") ||
    notes.some(({ code, model = name }) => model === name && codes.test(code))
  );
}

function modelSentences(model: Model, report: Report, estimate: Estimate): string[] {
  const several = report.models.length > 1;
  if (isDoubtful(model, report))
    return [`${several ? `"${model.name}"` : "The model"} could not be assessed.`];
  const { alpha } = report.settings;
  // A report that was saved without a verdict has no reason, and its tests stand.
  const concluded = model.verdict.finding !== "none" || model.verdict.reason === undefined;
  const [first = "", ...rest] = present([
    ...measureSentences(model, report, estimate),
    outcomeSentence(model, report, estimate),
    ...(concluded
      ? [...testSentences(model, alpha), ...searchSentences(model, report)]
      : ["These data allowed no conclusion on goodness of fit."]),
    ...subgroupSentences(model, report, estimate),
    ...thresholdSentences(model, report, estimate),
    isMended(model, report) &&
      "This model was chosen on these data, and needs checking on new data.",
  ]);
  return [
    several
      ? `For "${model.name}", ${first.replace(/^(These|The|A)\b/, (word) => word.toLowerCase())}`
      : first,
    ...rest,
  ];
}

/** That of the model of this name, if its fit converged. */
export const aicOf = (name: string, models: Model[]) =>
  models.find((model) => model.name === name && model.fit?.status === "converged")?.fit?.aic;

function comparisonSentence(
  { model, against, likelihoodRatio, auc, brier }: Comparison,
  { models, settings }: Report,
  estimate: Estimate,
): MaybeText {
  const [aic, firstAic] = [model, against].map((name) => aicOf(name, models));
  const clauses = present([
    aic !== undefined &&
      firstAic !== undefined &&
      `an AIC of ${formatFixed(aic, 1)} against ${formatFixed(firstAic, 1)}`,
    isAvailable(likelihoodRatio) &&
      likelihoodRatio.p !== null &&
      `a likelihood-ratio χ² of ${formatFixed(likelihoodRatio.statistic ?? Infinity)} on ${likelihoodRatio.df} df (${pPhrase(likelihoodRatio.p, settings.alpha)})`,
    isAvailable(auc) &&
      `a difference in AUC of ${estimate({ ...auc, estimate: auc.difference }, (value) => formatFixed(value, 3))}${auc.p === null ? "" : `, ${pPhrase(auc.p, settings.alpha)}`}`,
    isAvailable(brier) &&
      brier.p !== null &&
      `a difference in Brier score of ${estimate({ ...brier, estimate: brier.difference }, (value) => formatSignificant(value, 2))}, ${pPhrase(brier.p, settings.alpha)}`,
  ]);
  return clauses.length > 0 && `Compared with "${against}", "${model}" had ${listed(clauses)}.`;
}

/** What was found, to paste into a paper. Empty where no model could be assessed. */
export function resultsParagraph(report: Report): string {
  if (report.models.every((model) => isDoubtful(model, report))) return "";
  const estimate = estimates(report.settings.alpha);
  return present([
    dataSentence(report),
    ...report.models.flatMap((model) => modelSentences(model, report, estimate)),
    ...report.comparisons.map((comparison) => comparisonSentence(comparison, report, estimate)),
  ]).join(" ");
}
