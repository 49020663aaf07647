import * as Plot from "@observablehq/plot";
import type { SimulatedTest } from "../../wasm/api/simulation.ts";
import { threeDigits } from "../../wasm/words/digits.ts";
import { formatEstimate } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { backdrop, drawPlot } from "./draw_plot.ts";

type Bin = NonNullable<SimulatedTest["histogram"]>[number];

export interface StatisticData {
  histogram: Bin[];
  df?: number;
}

const middle = ({ from, to }: Bin) => (from + to) / 2;

/** The simulated statistic's density against the law that its p-value assumes. */
export function statisticPlot({ histogram, df }: StatisticData, canvas: Canvas): SVGSVGElement {
  const { palette } = canvas;
  const line = { stroke: palette.text, strokeWidth: 1.5 };
  return drawPlot(canvas, {
    x: { label: "Statistic" },
    y: { label: "Density", zero: true, nice: true },
    legend: [
      { label: "Simulated", band: palette.accent },
      { label: df === undefined ? "Reference" : `χ² on ${df} df`, line },
    ],
    marks: [
      backdrop(canvas),
      Plot.rectY(histogram, {
        className: "bars",
        x1: "from",
        x2: "to",
        y2: "density",
        y1: 0,
        insetRight: 0.5,
        fill: palette.accent,
        fillOpacity: 0.45,
      }),
      Plot.line(histogram, {
        className: "reference",
        x: middle,
        y: "reference",
        curve: "monotone-x",
        ...line,
      }),
    ],
    tips: histogram.map((bin) => ({
      x: middle(bin),
      y: bin.density,
      lines: [
        `${threeDigits(bin.from)} to ${threeDigits(bin.to)}`,
        `Simulated: ${formatEstimate(bin.density)}`,
        `Reference: ${formatEstimate(bin.reference)}`,
      ],
    })),
  });
}
