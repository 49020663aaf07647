import * as Plot from "@observablehq/plot";
import type { RowInfluence } from "../../wasm/api/report.ts";
import { formatRisk, threeDigits, twoPlaces } from "../../wasm/words/digits.ts";
import { type Canvas, referenceStyle } from "./canvas.ts";
import { backdrop, drawPlot } from "./draw_plot.ts";

type Point = Omit<RowInfluence, "line" | "deviance"> & { line?: number };

export interface InfluenceData {
  cloud: Point[];
  /** The most influential rows, first to last. */
  leading: RowInfluence[];
}

const mostNamed = 5;

/** Rows that lie close together share one label, above the highest of them. */
function sharedLabels(named: RowInfluence[], all: Point[]) {
  const across = 0.15 * Math.max(...all.map(({ leverage }) => leverage));
  const up = 0.15 * Math.max(...all.map(({ pearson }) => Math.abs(pearson)));
  const labels: { leverage: number; pearson: number; lines: number[] }[] = [];
  for (const { leverage, pearson, line } of named.toSorted((a, b) => b.pearson - a.pearson)) {
    const near = labels.find(
      (label) => Math.abs(label.leverage - leverage) <= across && label.pearson - pearson <= up,
    );
    if (near) near.lines.push(line);
    else labels.push({ leverage, pearson, lines: [line] });
  }
  return labels;
}

/** Residual against leverage; a circle's area is the row's Cook's distance. */
export function influencePlot({ cloud, leading }: InfluenceData, canvas: Canvas): SVGSVGElement {
  const { palette } = canvas;
  const named = leading.slice(0, mostNamed);
  const all: Point[] = [...leading, ...cloud];
  const most = Math.max(...all.map(({ cook }) => cook ?? 0)) || 1;
  const at = { x: "leverage", y: "pearson" };
  const r = ({ cook }: Point) => cook ?? most;
  return drawPlot(canvas, {
    x: { label: "Leverage", zero: true, insetRight: 40 },
    y: { label: "Pearson residual", zero: true, inset: 22 },
    r: { domain: [0, most], range: [1, 9] },
    legend: [{ label: "Most influential, with line numbers", dot: palette["series-2"] }],
    marks: [
      backdrop(canvas),
      Plot.ruleY([0], referenceStyle(palette)),
      Plot.dot(cloud, {
        className: "rows",
        ...at,
        r,
        stroke: palette.accent,
        strokeWidth: 1,
        strokeOpacity: 0.6,
      }),
      Plot.dot(named, { className: "leading", ...at, r, fill: palette["series-2"] }),
      Plot.text(sharedLabels(named, all), {
        ...at,
        text: ({ lines }) => lines.join(", "),
        dy: -16,
        fill: palette.text,
        stroke: palette.background,
      }),
    ],
    tips: all.map(({ line, predicted, leverage, pearson, cook }) => ({
      x: leverage,
      y: pearson,
      lines: [
        ...(line === undefined ? [] : [`Line ${line}`]),
        `Predicted: ${formatRisk(predicted)}`,
        `Leverage: ${threeDigits(leverage)}`,
        `Residual: ${twoPlaces(pearson)}`,
        ...(cook === null ? [] : [`Cook's distance: ${threeDigits(cook)}`]),
      ],
    })),
  });
}
