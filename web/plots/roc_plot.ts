import { formatRisk } from "../../wasm/words/digits.ts";
import type { Canvas } from "./canvas.ts";
import { backdrop, diagonal, drawPlot, innerWidth, seriesCurves } from "./draw_plot.ts";
import { percentTick } from "./labels.ts";
import { referenceStyle } from "./series.ts";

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
