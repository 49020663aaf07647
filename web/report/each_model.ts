import { type Content, fold, isEmpty } from "../document/content.ts";
import type { ModelPart, ReportPart } from "./scene.ts";

/** The part for each model. Of several, each has a fold under its name, and the first is open. */
export function eachModel(part: ModelPart): ReportPart {
  return (scene) => {
    const all = scene.report.models.map((model, index) => ({
      name: model.name,
      filePrefix: `model-${index + 1}-`,
      body: part(model, scene),
    }));
    if (all.length === 1) return all[0]?.body;
    const folds = all
      .filter(({ body }) => !isEmpty(body))
      .map(
        ({ name, ...group }, index): Content =>
          fold(
            { summary: { kind: "heading", level: 4, body: name }, open: index === 0 },
            { kind: "group", ...group },
          ),
      );
    return folds.length > 0 && { kind: "group", style: "models", body: folds };
  };
}
