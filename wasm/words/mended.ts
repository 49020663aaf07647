import type { Remedy } from "../api/options.ts";
import type { Model, Report } from "../api/report.ts";
import { isAvailable } from "../api/results.ts";

export const findingsOf = ({ search }: Model) => (isAvailable(search) ? search.findings : []);

const unspaced = (text = "") => text.replace(/\s+/g, "");

/** The formula or equation that a remedy adds after those that are there, without its spaces. */
function addedBy({ options }: Remedy): string {
  return unspaced([options.formula ?? options.equation ?? []].flat().at(-1));
}

const modelTexts = ({ settings }: Report) =>
  (settings.formula ?? settings.equation ?? []).map((text) => unspaced(text));

export const addsModel = (remedy: Remedy) => addedBy(remedy) !== "";

/** Whether the model that it would add is in the report already. */
export const isTaken = (remedy: Remedy, report: Report) =>
  addsModel(remedy) && modelTexts(report).includes(addedBy(remedy));

/** Whether this model is the remedy for a finding in an earlier one, and so was chosen on these data. */
export function isMended(model: Model, report: Report): boolean {
  const index = report.models.indexOf(model);
  const text = modelTexts(report)[index];
  return report.models
    .slice(0, index)
    .flatMap(findingsOf)
    .some(({ remedies }) =>
      remedies.some((remedy) => addsModel(remedy) && addedBy(remedy) === text),
    );
}
