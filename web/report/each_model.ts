import type { Model, Report } from "../../wasm/api/report.ts";
import { recalibrates } from "../../wasm/words/mended.ts";
import { type Content, fold, isEmpty, subheading } from "../document/content.ts";
import type { ModelPart, ReportPart } from "./scene.ts";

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

/** The part for each model. Of several, each has a fold under its name, and so many are open. */
export function eachModel(part: ModelPart, opened = 1): ReportPart {
  return (scene) => {
    const all = scene.report.models.map((model, index) => ({
      name: fullName(model.name, scene.report),
      filePrefix: `model-${index + 1}-`,
      body: part(model, scene),
    }));
    if (all.length === 1) return all[0]?.body;
    const folds = all
      .filter(({ body }) => !isEmpty(body))
      .map(
        ({ name, ...group }, index): Content =>
          fold(
            { summary: subheading(name), open: index < opened, essential: true },
            { kind: "group", ...group },
          ),
      );
    return folds.length > 0 && { kind: "group", style: "models", body: folds };
  };
}
