import * as Plot from "@observablehq/plot";
import { formatRisk } from "../../wasm/words/digits.ts";
import { formatEstimate } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { backdrop, clipBox, drawPlot, innerWidth } from "./draw_plot.ts";
import { percentTick } from "./labels.ts";
import { referenceStyle, seriesStyle } from "./series.ts";

export interface DecisionSeries {
  label: string;
  points: { threshold: number; model: number; all: number }[];
  /** The thresholds that were asked for. */
  chosen?: { threshold: number; netBenefit: number }[];
}

/** Net benefit against the threshold for acting, beside treating all and treating none. */
export function decisionPlot(series: DecisionSeries[], canvas: Canvas): SVGSVGElement {
  const { palette } = canvas;
  const points = series.flatMap((each) => each.points).sort((a, b) => a.threshold - b.threshold);
  const best = Math.max(0, ...points.flatMap(({ model, all }) => [model, all])) || 0.01;
  // Treating all plunges without bound; a little of the harm below zero is enough to see.
  const benefit: [number, number] = [-0.15 * best, 1.05 * best];
  const thresholds: [number, number] = [0, points.at(-1)?.threshold ?? 1];
  const chosen = series
    .flatMap(({ chosen = [] }, index) =>
      chosen.map((one) => ({ ...one, colour: seriesStyle(index, palette).stroke })),
    )
    .filter(({ threshold }) => threshold <= thresholds[1]);
  const clip = clipBox(thresholds, benefit);
  const none = { stroke: palette.text, strokeWidth: 1 };
  return drawPlot(canvas, {
    innerHeight: innerWidth(canvas),
    x: { label: "Threshold for acting (%)", domain: thresholds, tickFormat: percentTick },
    y: { label: "Net benefit", domain: benefit },
    legend: [
      ...series.map(({ label }, index) => ({ label, line: seriesStyle(index, palette) })),
      { label: "Treat all", line: referenceStyle(palette) },
      { label: "Treat none", line: none },
    ],
    marks: [
      backdrop(canvas),
      Plot.ruleY([0], { className: "none", ...none }),
      Plot.line(points, {
        className: "all",
        x: "threshold",
        y: "all",
        ...referenceStyle(palette),
        clip,
      }),
      series.map((each, index) =>
        Plot.line(each.points, {
          className: "curve",
          x: "threshold",
          y: "model",
          ...seriesStyle(index, palette),
          clip,
        }),
      ),
      Plot.ruleX(new Set(chosen.map(({ threshold }) => threshold)), {
        className: "threshold",
        stroke: palette.border,
      }),
      Plot.dot(
        chosen.filter(({ netBenefit }) => netBenefit >= benefit[0]),
        { className: "chosen", x: "threshold", y: "netBenefit", r: 4, fill: "colour" },
      ),
    ],
    tips: series.flatMap((each) =>
      each.points.map(({ threshold, model, all }) => ({
        x: threshold,
        y: Math.max(model, benefit[0]),
        lines: [
          `Threshold: ${formatRisk(threshold)}`,
          `${each.label}: ${formatEstimate(model)}`,
          `Treat all: ${formatEstimate(all)}`,
        ],
      })),
    ),
  });
}
