import { type Content, fold, isEmpty, subheading } from "../document/content.ts";
import type { ModelPart, ReportPart } from "./scene.ts";
import { fullName } from "./short_name.ts";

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
