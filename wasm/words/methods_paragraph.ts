import type { Model, Report, Settings } from "../api/report.ts";
import type { MeasureKey, TestKey } from "../api/results.ts";
import { evidence, ifAvailable, isAvailable } from "../api/results.ts";
import { testTerms } from "../api/test_table.ts";
import { designFacts, isApparent, whyLeftOut } from "./facts.ts";
import {
  capitalized,
  counted,
  formatCount,
  formatLevel,
  formatSignificant,
  formatTrimmed,
  listed,
  type MaybeText,
  present,
} from "./format.ts";
import { groupingTerms } from "./glossary.ts";
import { isMended } from "./mended.ts";
import { type Cite, citation, type ReferenceKey, references } from "./references.ts";
import { searchedFor } from "./search_terms.ts";
import { followUpSentences, periodSentences } from "./study_methods.ts";
import { reportedTests } from "./test_result.ts";

const modelNames = {
  binary: "logistic regression",
  nominal: "multinomial logistic regression",
  ordinal: "proportional-odds (cumulative logit) regression",
  adjacent: "adjacent-category logistic regression",
};

const namesOf = (some: Model[]) => listed(some.map(({ name }) => `"${name}"`));

function sourceSentences(supplied: Model[], { equation, risks }: Settings): MaybeText[] {
  const they = (kind: Model["kind"]) => {
    const some = supplied.filter((model) => model.kind === kind);
    return some.length < supplied.length ? `The predictions ${namesOf(some)}` : "They";
  };
  return [
    risks === "none"
      ? `${they("predictions")} are a points score without risks, so only their discrimination was assessed.`
      : risks !== undefined && `Each score was given its published risk (${risks}).`,
    equation &&
      `${they("equation")} were worked out from the equation${equation.length > 1 ? "s" : ""} ${listed(equation.map((text) => `"${text}"`))}, with no refitting.`,
  ];
}

function suppliedSentences({ settings, models }: Report, rows: string): MaybeText[] {
  const supplied = models.filter(({ kind }) => kind !== "formula");
  const [first] = supplied;
  if (!first) return [];
  const what =
    first.kind === "statistic"
      ? `reassessed a published statistic of ${settings.statistic}, from`
      : first.kind === "table"
        ? "assessed a table of observed and expected events, from"
        : `assessed the predictions ${namesOf(supplied)} in`;
  const development = settings.defaulted.includes("sample")
    ? "It was not stated whether the model was developed on these data."
    : "These data were those on which the model was developed.";
  return [
    `We ${what} ${rows}.`,
    ...sourceSentences(supplied, settings),
    first.sample === "external"
      ? "These data were external to the model's development."
      : development,
  ];
}

function fitSentences({ settings, models }: Report, rows: string, cite: Cite): MaybeText[] {
  const fitted = models.filter(({ fit }) => fit?.status === "converged");
  const failed = models.filter(({ fit }) => fit && fit.status !== "converged");
  const likelihood =
    settings.weight !== undefined ? "weighted pseudo-likelihood" : "maximum likelihood";
  const firth = fitted.some(({ fit }) => fit?.firth);
  const how = firth ? "Firth's penalised likelihood" : likelihood;
  return [
    fitted.length > 0 &&
      `We fitted ${namesOf(fitted)} by ${modelNames[settings.family ?? "binary"]} (${how}) to ${rows}.`,
    firth &&
      settings.imputation === undefined &&
      `The coefficients' intervals and p-values come from the profile of the penalised likelihood${cite("firth", "profile")}.`,
    failed.length > 0 && `No finite estimates were found for ${namesOf(failed)} in ${rows}.`,
  ];
}

function designSentences(report: Report, cite: Cite): MaybeText[] {
  const { survey, imputations } = report.data;
  const parts = designFacts(report).slice(0, imputations && -1);
  const df =
    survey?.df === undefined
      ? ""
      : `, and t intervals on ${counted(survey.df, "degree")} of freedom`;
  return [
    survey &&
      `The analysis allowed for ${listed(parts)}, with linearised standard errors${cite("linearised")}${df}.`,
    imputations !== undefined &&
      `Each of ${formatCount(imputations)} imputed copies was assessed on its own. Estimates were pooled by Rubin's rules${cite("rubin")}, the AUC on the logit scale, and each test is that of the copy with the median p-value${cite("medianP")}.`,
  ];
}

function dataSentences(report: Report, cite: Cite): MaybeText[] {
  const { n, events, rowsSetAside } = report.data;
  const rows =
    counted(n, "observation") + (events === null ? "" : ` with ${counted(events, "event")}`);
  const leftOut = whyLeftOut(report);
  return [
    ...suppliedSentences(report, rows),
    ...fitSentences(report, rows, cite),
    ...designSentences(report, cite),
    ...followUpSentences(report, cite),
    ...periodSentences(report, cite),
    leftOut.length > 0 && `We left out ${listed(leftOut)}.`,
    rowsSetAside !== undefined &&
      `We set aside ${counted(rowsSetAside, "observation")} whose outcome was predicted perfectly.`,
  ];
}

function testPhrase(key: TestKey, { settings }: Report, model: Model, cite: Cite): string {
  const family = settings.family ?? "binary";
  const source = key === "hosmerLemeshow" && family !== "binary" ? family : key;
  const named = testTerms[key].phrase + (source in references ? cite(source as ReferenceKey) : "");
  const { hosmerLemeshow, largeSample, generalized } = model.tests;
  if (key === "hosmerLemeshow" && isAvailable(hosmerLemeshow)) {
    const { grouping, groups, df, otherSample } = hosmerLemeshow;
    const formed = grouping
      ? `${counted(groups.length, "group")} formed ${groupingTerms[grouping].explanation}, and `
      : "";
    return `${named}, with ${formed}${counted(df, "degree")} of freedom${otherSample ? ` (${otherSample.df} if the data are external)` : ""}`;
  }
  if (key === "generalized" && isAvailable(generalized)) {
    const { grouping, groupCount } = generalized;
    return `${named}, with ${counted(groupCount, "group")} formed ${groupingTerms[grouping].explanation}`;
  }
  if (key === "largeSample" && isAvailable(largeSample)) {
    const { epsilon0, n0 } = largeSample;
    return `${named}, with a tolerance of ${formatSignificant(epsilon0)} (n0 = ${formatCount(n0)})`;
  }
  return named;
}

function testSentences(report: Report, cite: Cite): MaybeText[] {
  const { models, settings } = report;
  const phrasesOf = (model: Model) =>
    reportedTests(model).map(({ key }) => testPhrase(key, report, model, cite));
  const phrases = [...new Set(models.flatMap(phrasesOf))];
  if (phrases.length === 0) return [];
  const resampled = models.filter(({ tests }) =>
    Object.values(tests).some((test) => "bootstrapP" in test),
  );
  const whose = resampled.length < models.length ? ` for ${namesOf(resampled)}` : "";
  const failures = report.notes.some(({ code }) => code === "bootstrap-failures")
    ? ", less those in which the refit failed"
    : "";
  const { binEps = 0, bootstrap = 0, seed } = settings;
  return [
    `Goodness of fit was tested with ${phrases.join("; and with ")}.`,
    binEps > 0 && `Predictions were rounded to multiples of ${binEps} for grouping.`,
    bootstrap > 0 &&
      resampled.length > 0 &&
      `Parametric bootstrap p-values${whose} rest on ${counted(bootstrap, "run")} (seed ${seed})${failures}.`,
  ];
}

function searchSentences(report: Report, cite: Cite): MaybeText[] {
  const searches = report.models.flatMap((model) =>
    isAvailable(model.search) && model.search.checked > 0 ? { model, ...model.search } : [],
  );
  if (searches.length === 0) return [];
  const searched = searches.map(({ model }) => model);
  const unchecked = searches.reduce((all, search) => all + (search.unchecked ?? 0), 0);
  const skipped = [
    ...new Set(searches.flatMap((one) => one.skipped ?? []).map(({ column }) => `"${column}"`)),
  ];
  const mended = report.models.filter((model) => isMended(model, report));
  return [
    `We searched for misfit with directed tests of ${searchedFor(searched, report)}.`,
    searches.some(({ findings }) => findings.some(({ kind }) => kind === "pocket")) &&
      "The set of observations that was furthest off was chosen on these data, so its size is overstated.",
    skipped.length > 0 && `The search skipped ${listed(skipped)}.`,
    `Each ${searches.some(({ columns }) => columns) ? "test " : ""}took the smaller of the score and likelihood-ratio statistics, with ${report.data.survey && report.settings.time === undefined ? `a second-order correction for the design${cite("raoScott")} and ` : ""}a Bonferroni adjustment for all that were tried.`,
    searches[0]?.tolerance !== undefined &&
      `In so large a sample they tested against a tolerance (a drop in deviance of ${formatTrimmed(1e4 * searches[0].tolerance ** 2, 3)} in 10,000 observations), and not against an exact fit.`,
    unchecked > 0 && `A further ${counted(unchecked, "candidate")} went unchecked.`,
    mended.length > 0 &&
      `${namesOf(mended)} ${mended.length > 1 ? "were" : "was"} chosen on these data, after that search; the p-values, intervals and measures do not allow for this choice.`,
  ];
}

function overfittingSentences(report: Report, cite: Cite): MaybeText[] {
  const { models, settings } = report;
  const opening = (some: Model[], word: string) =>
    some.length < models.length ? `For ${namesOf(some)}, ${word}` : capitalized(word);
  const validated = models.filter(({ validation }) => isAvailable(validation));
  const apparent = models.filter(
    (model) =>
      isApparent(model, report) && isAvailable(model.measures.auc) && !validated.includes(model),
  );
  const uncorrected =
    apparent.length > 0 &&
    `${opening(apparent, "these")} measures are apparent: they were not corrected for optimism.`;
  if (validated.length === 0) {
    return [
      uncorrected,
      models.some(({ fit }) => isAvailable(fit?.shrinkage)) &&
        `Overfitting was gauged by the heuristic shrinkage factor${cite("shrinkage")}.`,
    ];
  }
  const validations = models.flatMap(({ validation }) => ifAvailable(validation) ?? []);
  const failed = validations.reduce((all, one) => all + one.failed, 0);
  const runs = counted(settings.validate ?? 0, "run");
  return [
    uncorrected,
    `${opening(validated, "the")} AUC, the Brier score and the calibration slope and curve were corrected for optimism by the bootstrap${cite("validation")}, with ${runs} (seed ${settings.seed})${failed > 0 ? `, less ${formatCount(failed)} in which a refit failed` : ""}.`,
    validations.some(({ penalised }) => penalised) &&
      `Runs in which the data were separated were refitted with Firth's penalty${cite("firth")}.`,
    report.data.survey &&
      `Each run drew ${settings.cluster === undefined ? "rows" : "whole clusters"}${settings.strata === undefined ? "" : " within strata"}${cite("clusterBootstrap")}.`,
    "The same terms were refitted in each run, so the correction does not allow for any selection of predictors.",
  ];
}

function measureSentences({ models, settings, data }: Report, cite: Cite): MaybeText[] {
  const has = (key: MeasureKey) => models.some(({ measures }) => evidence(measures[key]));
  const curve =
    settings.smooth === "lowess"
      ? "a lowess calibration curve"
      : "a calibration curve (a restricted cubic spline in the logit of the prediction)";
  const isLinearised = data.survey || settings.time !== undefined;
  const calibration = present([
    has("intercept") && "the calibration intercept",
    has("slope") && `the calibration slope${cite("calibration")}`,
    has("oeRatio") && "the ratio of observed to expected events",
    has("ici") && `${curve} with its integrated calibration index${cite("ici")}`,
  ]);
  return [
    calibration.length > 0 && `Calibration was described by ${listed(calibration)}.`,
    has("auc") &&
      `Discrimination was measured by the AUC${isLinearised ? "" : `, with DeLong's ${data.imputations ? "variance" : "interval"}${cite("auc")}`}.`,
    models.some(({ outcomes }) => outcomes) &&
      `${settings.family === "nominal" ? "Each level against the rest" : "The outcome being above each level"} was described by its calibration intercept, slope and curve, its ratio of observed to expected events and its AUC.`,
    has("brier") && "Overall accuracy was measured by the Brier score.",
    models.some(({ thresholds }) => isAvailable(thresholds) && thresholds.length > 0) &&
      `Predictions at or above a threshold counted as positive; sensitivity and specificity have ${isLinearised || data.imputations ? "logit" : "Clopper–Pearson"} intervals.`,
  ];
}

function comparisonSentences({ comparisons, settings, models, data }: Report): MaybeText[] {
  const tests = present([
    comparisons.length > 0 &&
      models.filter(({ fit }) => fit?.aic !== undefined).length > 1 &&
      "the AIC",
    comparisons.some((one) => isAvailable(one.likelihoodRatio)) && "the likelihood-ratio test",
    comparisons.some(({ auc }) => isAvailable(auc) && auc.p !== null) &&
      (data.survey || settings.time !== undefined
        ? "the difference in AUC"
        : "DeLong's paired test"),
    comparisons.some(({ brier }) => isAvailable(brier) && brier.p !== null) &&
      "the paired difference in Brier score",
  ]);
  return [
    tests.length > 0 && `Models were compared with the first by ${listed(tests)}.`,
    models.some(({ subgroups }) => subgroups) &&
      `Each subgroup of "${settings.by}" was also assessed on its own.`,
    models.some(({ pooled }) => pooled && isAvailable(pooled.oeRatio)) &&
      "Their measures were pooled by random-effects meta-analysis (REML, with Hartung and Knapp's intervals).",
    models.some(({ pooled }) => isAvailable(pooled?.oeRatio) && pooled.oeRatio.plainScale) &&
      "As they had few events, O:E was pooled on its own scale, with variances from the expected counts.",
  ];
}

/** What was done, to paste into a paper; and its references in full, in the order first cited. */
export function methodsParagraph(report: Report): { text: string; references: string[] } {
  const cited = new Set<string>();
  const cite: Cite = (...keys) => {
    for (const key of keys) cited.add(references[key]);
    return ` (${keys.map(citation).join("; ")})`;
  };
  const { alpha, version } = report.settings;
  const sentences = present([
    ...dataSentences(report, cite),
    ...testSentences(report, cite),
    ...searchSentences(report, cite),
    ...measureSentences(report, cite),
    ...overfittingSentences(report, cite),
    ...comparisonSentences(report),
    `The significance level was ${alpha}, and confidence intervals are at ${formatLevel(alpha)}.`,
    `The analysis used lackfit ${version}.`,
  ]);
  return { text: sentences.join(" "), references: [...cited] };
}
