import type { Report } from "../../wasm/api/report.ts";
import { findingsOf } from "../../wasm/words/mended.ts";
import { fold } from "../document/content.ts";
import { calibration } from "./calibration.ts";
import { findingFigure } from "./findings.ts";
import { byPeriod } from "./periods.ts";
import type { ReportPart, Scene } from "./scene.ts";

/** What the verdict speaks of, where the calibration plot would not show it. */
export function leadingOf({ models }: Report): Scene["leading"] {
  const [model, ...others] = models;
  if (!model || others.length > 0) return undefined;
  const { reason, claims = [] } = model.verdict;
  if (reason === "defaults") return claims[0]?.kind === "default-shape" ? undefined : "periods";
  const kind = claims[0]?.kind === "finding" && findingsOf(model)[0]?.kind;
  if (kind === "drift") return "periods";
  if (kind === "pocket") return "columns";
  return kind === "bend" || kind === "interaction" || kind === "effect" ? "finding" : undefined;
}

/** The plot beside the verdict, with the calibration plot one click away if it is another. */
export const leadingPlot: ReportPart = (scene) => {
  const { report, leading } = scene;
  const [model] = report.models;
  const [finding] = model ? findingsOf(model) : [];
  if (!leading || !model) return calibration(scene);
  return [
    finding ? findingFigure(finding, 0, model, scene) : byPeriod(model, report),
    fold({ summary: "The calibration plot" }, calibration(scene)),
  ];
};
