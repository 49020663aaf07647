import type { Fit, Model } from "../../wasm/api/report.ts";
import { ifAvailable, isAvailable } from "../../wasm/api/results.ts";
import { twoPlaces } from "../../wasm/words/digits.ts";
import {
  counted,
  formatEstimate,
  formatStatistic,
  listed,
  pPhrase,
} from "../../wasm/words/format.ts";
import { type Content, fold, sentences, small, span } from "../document/content.ts";

const rSquaredNames = {
  nagelkerke: "Nagelkerke",
  coxSnell: "Cox and Snell",
  mcFadden: "McFadden",
  tjur: "Tjur",
};

const line = (name: string, words: string) => small(span("bold", `${name}:`), ` ${words}`);

function likelihoodWords({ logLik, aic, parameters, patterns, firth }: Fit): string {
  return sentences(
    `${counted(parameters, "parameter")}; ${counted(patterns, "distinct combination")} of the predictors.`,
    aic === undefined && !firth
      ? `Weighted log pseudo-likelihood ${twoPlaces(logLik)}; standard errors allow for the design.`
      : `Log likelihood ${twoPlaces(logLik)}${aic === undefined ? "" : `; AIC ${twoPlaces(aic)} (between models on the same rows, lower is better)`}.`,
    firth && "By Firth's penalised likelihood, whose profile gives the intervals and p-values.",
  );
}

/** The figures of the fit as a whole. */
export function fitSummary(fit: Fit, alpha: number): Content {
  const { aliased, shrinkage } = fit;
  const omnibus = ifAvailable(fit.omnibus);
  const rSquared = ifAvailable(fit.rSquared);
  const shares = Object.entries(rSquaredNames).flatMap(([key, name]) => {
    const value = rSquared?.[key as keyof typeof rSquaredNames];
    return value === undefined ? [] : `${name} ${formatEstimate(value)}`;
  });
  return [
    line("Fit", likelihoodWords(fit)),
    aliased.length > 0 && line("Left out", `${listed(aliased)}, which earlier terms determine.`),
    fit.separated &&
      line(
        "Not estimated",
        `${listed(fit.separated)}, which the outcome follows with certainty in the rows that were set aside.`,
      ),
    omnibus &&
      omnibus.p !== null &&
      line(
        "Omnibus test",
        `χ² = ${formatStatistic(omnibus.statistic)} on ${omnibus.df} df, ${pPhrase(omnibus.p, alpha)}, against the intercept alone.`,
      ),
    shares.length > 0 && line("R², apparent", `${shares.join(", ")}.`),
    isAvailable(shrinkage) &&
      line(
        "Expected shrinkage",
        `${formatEstimate(shrinkage)}, about the calibration slope to expect on new data. 1 is no overfitting.`,
      ),
  ];
}

export function equationView({ equation, fit }: Model): Content {
  if (equation === undefined) return undefined;
  return fold({ summary: "The equation", hint: "To use the model on other data" }, [
    { kind: "code", text: equation },
    small(
      "This gives the log-odds. It was fitted on these rows, so it needs checking on new data: open them, and paste it as a published equation.",
      fit?.separated &&
        span(
          "caution",
          ` It has no term for ${listed(fit.separated)}, and is wrong for such rows. Firth's fit gives one.`,
        ),
    ),
    { kind: "copy", what: "the equation", text: equation },
  ]);
}
