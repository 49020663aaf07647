import type { Remedy } from "../api/options.ts";
import type { Model, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";

export const findingsOf = ({ search }: Model) => (isAvailable(search) ? search.findings : []);

const unspaced = (text = "") => text.replace(/\s+/g, "");

/** The formula that a remedy adds after those that are there, without its spaces. */
const addedBy = ({ options }: Remedy) => unspaced([options.formula ?? []].flat().at(-1));

const isAdded = (remedy: Remedy, { kind, name }: Model) =>
  kind === "formula" && unspaced(name) === addedBy(remedy);

/** Whether the model that it would add is in the report already. */
export const isTaken = (remedy: Remedy, { models }: Report) =>
  models.some((model) => isAdded(remedy, model));

/** Whether this model is the remedy for a finding in an earlier one, and so was chosen on these data. */
export function isMended(model: Model, report: Report): boolean {
  return report.models
    .slice(0, report.models.indexOf(model))
    .flatMap(findingsOf)
    .some(
      ({ mended, remedies }) =>
        mended === model.name || remedies.some((remedy) => isAdded(remedy, model)),
    );
}
