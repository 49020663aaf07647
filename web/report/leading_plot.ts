import type { Report } from "../../wasm/api/report.ts";
import { isOfClass } from "../../wasm/words/findings.ts";
import { findingsOf } from "../../wasm/words/mended.ts";
import { fold } from "../document/content.ts";
import { calibration } from "./calibration.ts";
import { findingFigure } from "./findings.ts";
import { byPeriod } from "./periods.ts";
import type { ReportPart, Scene } from "./scene.ts";

/** The plot that shows what the verdict speaks of. */
export function leadingOf({ models, settings }: Report): Scene["leading"] {
  const [model, ...others] = models;
  if (!model || others.length > 0) return undefined;
  const { reason, claims = [] } = model.verdict;
  if (reason === "defaults") return claims[0]?.kind === "default-shape" ? undefined : "periods";
  const [finding] = claims[0]?.kind === "finding" && !model.levels ? findingsOf(model) : [];
  if (!finding) return undefined;
  if (finding.kind === "drift") return "periods";
  if (finding.kind === "pocket") return "columns";
  return finding.plot.against === null || isOfClass(finding, settings) ? "calibration" : "finding";
}

/** The plot beside the verdict, with the calibration plot one click away if it is another. */
export const leadingPlot: ReportPart = (scene) => {
  const { report, leading } = scene;
  const [model] = report.models;
  const [finding] = model ? findingsOf(model) : [];
  if (!leading || leading === "calibration" || !model) return calibration(scene);
  return [
    finding ? findingFigure(finding, 0, model, scene) : byPeriod(model, report),
    fold({ summary: "The calibration plot" }, calibration(scene)),
  ];
};
