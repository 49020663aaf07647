import { pooledKeys, type Summary } from "../api/pooling.ts";
import { refuse } from "../api/refusal.ts";
import type { Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";
import type { VerdictReason } from "../api/verdict.ts";
import { totalOf } from "../words/miscalibration.ts";

const externalModels = ({ models }: Report) => models.filter(({ sample }) => sample === "external");

/** The verdicts that put a report's own figures in doubt. */
const disowning: Partial<Record<VerdictReason, string>> = {
  "doubtful-roles":
    "its columns were guessed, and look wrong. Name them, and analyse the data again",
  "possible-imputations": "its rows seem to be stacked imputed copies",
  "possible-censoring": "its outcome was guessed, and may be censored",
  "hard-classes": "its predictions are classes, not probabilities",
  "own-rates": "its predictions are the observed rates themselves",
  reversed: "its predictions run the wrong way. Check which level is the event",
};

/** Why the report cannot be pooled with others, as a clause. */
function obstacleIn(report: Report): string | undefined {
  const { data, models, settings } = report;
  if (models[0]?.kind === "statistic") return "it holds only a published statistic";
  if (data.events === null) return "its outcome has more than two levels";

  if (settings.correlation !== undefined)
    return "its defaults move together, so that its O:E has no interval";
  const external = externalModels(report);
  if (external.length === 0) {
    const wasAssumed = settings.defaulted.includes("sample") && models[0]?.kind !== "formula";
    return wasAssumed
      ? "it does not say that its rows are new to the model, so they count as development data. " +
          'If the model was fitted elsewhere, analyse them again with the sample set to "external"'
      : "it is of development data, the rows that the model was fitted on, where calibration " +
          "looks better than it is. Only external validations are pooled";
  }
  // The first release's reports have notes, but no verdict.
  const reasons = [
    ...external.map(({ verdict }) => verdict?.reason),
    ...report.notes.map(({ code }) => code).filter((code) => code !== "possible-censoring"),
  ];
  const disowned = reasons.map((reason) => disowning[reason as VerdictReason]).find(Boolean);
  if (disowned) return disowned;
  const hasMeasure = external.some(({ measures }) =>
    pooledKeys.some((key) => isAvailable(measures[key])),
  );
  return hasMeasure ? undefined : "it has none of the measures that are pooled";
}

export const canShare = (report: Report) => obstacleIn(report) === undefined;

/** The totals and the four measures that pooling takes. `name` is for a refusal. */
export function summaryOf(report: Report, name = "This report"): Summary {
  const obstacle = obstacleIn(report);
  if (obstacle) {
    refuse("not-poolable", `${name} cannot be pooled: ${obstacle}.`);
  }
  const { version, outcome, event, alpha, horizon } = report.settings;
  const { timeUnit } = report.data;
  return {
    schema: 1,
    kind: "summary",
    version,
    outcome,
    event,
    n: report.data.n,
    events: report.data.events ?? 0,
    ...(horizon !== undefined && { horizon }),
    ...(timeUnit && { timeUnit }),
    alpha,
    models: externalModels(report).map((model) => {
      const { name, sample, kind } = model;
      const { intercept, slope, oeRatio, auc } = model.measures;
      const place = report.data.equations?.findIndex((one) => one.model === name) ?? -1;
      const equation =
        kind === "equation"
          ? (report.data.equations?.[place]?.reading ?? report.settings.equation?.[place])
          : report.settings.risks;
      return {
        name,
        sample,
        ...(equation && { equation }),
        ...(report.data.survey || report.data.imputations || horizon !== undefined
          ? { design: true }
          : model.curves && { expected: totalOf(model, "expected") }),
        measures: { intercept, slope, oeRatio, auc },
      };
    }),
  };
}
