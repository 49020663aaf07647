import type { Model, Report } from "../../wasm/api/report.ts";

const longestName = 16;

/** For a narrow place. A long name, or one formula among several, gives way to a number. */
export function shortName(model: Model, { models }: Report): string {
  const isFormula = ({ kind }: Model) => kind === "formula";
  const isNumbered =
    model.name.length > longestName || (isFormula(model) && models.filter(isFormula).length > 1);
  return isNumbered ? `Model ${models.indexOf(model) + 1}` : model.name;
}
