import type { Model, Report } from "../api/report.ts";
import { isAvailable, type MeasureKey, type TestKey } from "../api/results.ts";
import { counted, formatCount, formatLevel, formatSignificant, listed } from "./format.ts";
import { groupingTerms, testTerms } from "./glossary.ts";
import { type ReferenceKey, references } from "./references.ts";
import { testOf } from "./test_result.ts";

export interface Methods {
  text: string;
  /** In full, in the order first cited. */
  references: string[];
}

/** Gives " (Author year)", and adds the work to the list. */
type Cite = (key: ReferenceKey) => string;

const modelNames = {
  binary: "logistic regression",
  nominal: "multinomial logistic regression",
  ordinal: "proportional-odds (cumulative logit) regression",
  adjacent: "adjacent-category logistic regression",
};

function dataSentences({ data, settings, models }: Report): string[] {
  const events = data.events === null ? "" : ` with ${counted(data.events, "event")}`;
  const rows = `${counted(data.n, "observation")}${events}`;
  const namesOf = (some: Model[]) => listed(some.map(({ name }) => `"${name}"`));
  const supplied = models.filter(({ kind }) => kind !== "formula");
  const fitted = models.filter(({ fit }) => fit?.status === "converged");
  const failed = models.filter(({ fit }) => fit && fit.status !== "converged");
  const how = data.survey ? "weighted pseudo-likelihood" : "maximum likelihood";
  const sample = {
    external: "external to the model's development",
    development: "those on which the model was developed",
  }[supplied[0]?.sample ?? "development"];
  const what = {
    statistic: `reassessed a published statistic of ${settings.statistic}, from`,
    table: "assessed a table of observed and expected events, from",
  }[supplied[0]?.kind as string];
  return [
    supplied.length > 0 &&
      `We ${what ?? `assessed the predictions ${namesOf(supplied)} in`} ${rows}.`,
    supplied.length > 0 &&
      (settings.defaulted.includes("sample")
        ? "It was not stated whether the model was developed on these data."
        : `These data were ${sample}.`),
    fitted.length > 0 &&
      `We fitted ${namesOf(fitted)} by ${modelNames[settings.family ?? "binary"]} (${how}) to ${rows}.`,
    failed.length > 0 && `No finite estimates were found for ${namesOf(failed)} in ${rows}.`,
    data.rowsDropped > 0 && `We left out ${counted(data.rowsDropped, "row")} with missing values.`,
    data.rowsSetAside !== undefined &&
      `We set aside ${counted(data.rowsSetAside, "observation")} whose outcome was predicted perfectly.`,
  ].filter((sentence) => sentence !== false);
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

function testSentences(report: Report, cite: Cite): string[] {
  const { models, settings } = report;
  const phrasesOf = (model: Model) =>
    [...new Set<TestKey>([...model.advice.tests, "hosmerLemeshow", "lipsitz"])]
      .filter((key) => testOf(model, key))
      .map((key) => testPhrase(key, report, model, cite));
  const phrases = [...new Set(models.flatMap(phrasesOf))];
  if (phrases.length === 0) return [];
  const sentences = [`Goodness of fit was tested with ${phrases.join("; and with ")}.`];
  if (settings.binEps) {
    sentences.push(`Predictions were rounded to multiples of ${settings.binEps} for grouping.`);
  }
  const resampled = models.filter(({ tests }) =>
    Object.values(tests).some((test) => "bootstrapP" in test),
  );
  if (settings.bootstrap && resampled.length > 0) {
    const whose =
      resampled.length < models.length
        ? ` for ${listed(resampled.map(({ name }) => `"${name}"`))}`
        : "";
    const failures = report.notes.some(({ code }) => code === "bootstrap-failures")
      ? ", less those in which the refit failed"
      : "";
    const runs = counted(settings.bootstrap, "run");
    sentences.push(
      `Parametric bootstrap p-values${whose} rest on ${runs} (seed ${settings.seed})${failures}.`,
    );
  }
  return sentences;
}

function measureSentences({ models, settings }: Report, cite: Cite): string[] {
  const has = (key: MeasureKey) =>
    models.some(({ measures }) => isAvailable(measures[key]) && !measures[key].byConstruction);
  const curve =
    settings.smooth === "lowess"
      ? "a lowess calibration curve"
      : "a calibration curve (a restricted cubic spline in the logit of the prediction)";
  const calibration = [
    has("intercept") && "the calibration intercept",
    has("slope") && `the calibration slope${cite("calibration")}`,
    has("oeRatio") && "the ratio of observed to expected events",
    has("ici") && `${curve} with its integrated calibration index${cite("ici")}`,
  ].filter((part) => part !== false);
  return [
    calibration.length > 0 && `Calibration was described by ${listed(calibration)}.`,
    has("auc") && `Discrimination was measured by the AUC, with DeLong's interval${cite("auc")}.`,
    has("brier") && "Overall accuracy was measured by the Brier score.",
  ].filter((sentence) => sentence !== false);
}

function comparisonSentences({ comparisons, settings, models }: Report): string[] {
  const tests = [
    comparisons.some((one) => isAvailable(one.likelihoodRatio)) && "the likelihood-ratio test",
    comparisons.some(({ auc }) => isAvailable(auc) && auc.p !== null) && "DeLong's paired test",
  ].filter((test) => test !== false);
  return [
    tests.length > 0 && `Models were compared with the first by ${listed(tests)}.`,
    models.some(({ subgroups }) => subgroups) &&
      `Each subgroup of "${settings.by}" was also assessed on its own.`,
  ].filter((sentence) => sentence !== false);
}

/** What was done, to paste into a paper. */
export function methodsParagraph(report: Report): Methods {
  const cited = new Set<string>();
  const cite: Cite = (key) => {
    cited.add(references[key].full);
    return ` (${references[key].short})`;
  };
  const { alpha, version } = report.settings;
  const sentences = [
    ...dataSentences(report),
    ...testSentences(report, cite),
    ...measureSentences(report, cite),
    ...comparisonSentences(report),
    `The significance level was ${alpha}, and confidence intervals are at ${formatLevel(alpha)}.`,
    `The analysis used lackfit ${version}.`,
  ];
  return { text: sentences.join(" "), references: [...cited] };
}
