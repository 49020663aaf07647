import { pooledKeys, type Summary } from "../api/pooling.ts";
import { Refusal } from "../api/refusal.ts";
import type { Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";

const externalModels = ({ models }: Report) => models.filter(({ sample }) => sample === "external");

/** Why the report cannot be pooled with others, as a clause. */
function obstacleIn(report: Report): string | undefined {
  const { data, models, settings } = report;
  if (models[0]?.kind === "statistic") return "it holds only a published statistic";
  if (data.events === null) return "its outcome has more than two levels";
  if (data.survey) return "it is of a survey, whose measures have no intervals";
  const external = externalModels(report);
  if (external.length === 0) {
    const wasAssumed = settings.defaulted.includes("sample") && models[0]?.kind !== "formula";
    return wasAssumed
      ? "it does not say that its rows are new to the model, so they count as development data. " +
          'If the model was fitted elsewhere, analyse them again with the sample set to "external"'
      : "it is of development data, the rows that the model was fitted on, where calibration " +
          "looks better than it is. Only external validations are pooled";
  }
  if (report.notes.some(({ code }) => code === "doubtful-roles")) {
    return "its columns were guessed, and look wrong. Name them, and analyse the data again";
  }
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
    const message = `${name} cannot be pooled: ${obstacle}.`;
    throw new Refusal({ code: "not-poolable", message, remedies: [] });
  }
  const { version, outcome, event, alpha } = report.settings;
  return {
    schema: 1,
    kind: "summary",
    version,
    outcome,
    event,
    n: report.data.n,
    events: report.data.events ?? 0,
    alpha,
    models: externalModels(report).map(({ name, sample, measures }) => {
      const { intercept, slope, oeRatio, auc } = measures;
      return { name, sample, measures: { intercept, slope, oeRatio, auc } };
    }),
  };
}
