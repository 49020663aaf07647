import type { Model, Report } from "../../wasm/api/report.ts";
import { recalibrates } from "../../wasm/words/mended.ts";

const longestName = 16;

/** For a narrow place. A long name, or one formula among several, gives way to a number. */
export function shortName(model: Model, report: Report): string {
  const { models } = report;
  const isFormula = ({ kind }: Model) => kind === "formula";
  const source = recalibrates(model, report);
  const hasRivals = models.filter((one) => !isFormula(one)).length > 1;
  if (source) return hasRivals ? `${shortName(source, report)} recalibrated` : "Recalibrated";
  const isNumbered =
    model.name.length > longestName || (isFormula(model) && models.filter(isFormula).length > 1);
  return isNumbered ? `Model ${models.indexOf(model) + 1}` : model.name;
}

/** For a place with room. Only a recalibration's formula gives way, as it says little to a reader. */
export function fullName(name: string, report: Report): string {
  const model = report.models.find((one) => one.name === name);
  return model && recalibrates(model, report) ? shortName(model, report) : name;
}
