import * as Plot from "@observablehq/plot";
import { formatRisk } from "../../wasm/words/digits.ts";
import { formatEstimate } from "../../wasm/words/format.ts";
import { type Canvas, referenceStyle, seriesStyle } from "./canvas.ts";
import { backdrop, clipBox, diagonal, drawPlot, innerWidth, seriesCurves } from "./draw_plot.ts";
import { percentTick } from "./labels.ts";

interface RocSeries {
  label: string;
  points: { threshold: number; falsePositiveRate: number; truePositiveRate: number }[];
}

export function rocPlot(series: RocSeries[], canvas: Canvas): SVGSVGElement {
  const { palette } = canvas;
  const ticks = [0, 0.2, 0.4, 0.6, 0.8, 1];
  const scale = { domain: [0, 1], ticks, tickFormat: percentTick };
  const curves = seriesCurves(series, { x: "falsePositiveRate", y: "truePositiveRate" }, canvas);
  return drawPlot(canvas, {
    innerHeight: innerWidth(canvas),
    x: { ...scale, label: "False positive rate (%)" },
    y: { ...scale, label: "True positive rate (%)" },
    legend: [...curves.keys, { label: "Chance", line: referenceStyle(palette) }],
    marks: [backdrop(canvas, ticks), diagonal(canvas), curves.lines],
    tips: series.flatMap(({ label, points }) =>
      points.map(({ threshold, falsePositiveRate, truePositiveRate }) => ({
        x: falsePositiveRate,
        y: truePositiveRate,
        lines: [
          label,
          `Threshold: ${formatRisk(threshold)}`,
          `True positives: ${formatRisk(truePositiveRate)}`,
          `False positives: ${formatRisk(falsePositiveRate)}`,
        ],
      })),
    ),
  });
}

interface DecisionSeries {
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
  const along = { x: "threshold", clip: clipBox(thresholds, benefit) };
  const curves = seriesCurves(series, { ...along, y: "model" }, canvas);
  const none = { stroke: palette.text, strokeWidth: 1 };
  return drawPlot(canvas, {
    innerHeight: innerWidth(canvas),
    x: { label: "Threshold for acting (%)", domain: thresholds, tickFormat: percentTick },
    y: { label: "Net benefit", domain: benefit },
    legend: [
      ...curves.keys,
      { label: "Treat all", line: referenceStyle(palette) },
      { label: "Treat none", line: none },
    ],
    marks: [
      backdrop(canvas),
      Plot.ruleY([0], { className: "none", ...none }),
      Plot.line(points, { className: "all", ...along, y: "all", ...referenceStyle(palette) }),
      curves.lines,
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
