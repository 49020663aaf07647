import * as Plot from "@observablehq/plot";
import { formatCount, formatSignificant } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { drawPlot } from "./draw_plot.ts";
import { countAxis } from "./labels.ts";
import { seriesStyle } from "./series.ts";

interface Point {
  n: number;
  width: number;
}

export interface SizeSeries {
  label: string;
  points: Point[];
  /** Where it reaches the width that is wanted. */
  target: Point;
}

/** Each interval's width against the rows. */
export function sizePlot(series: SizeSeries[], canvas: Canvas): SVGSVGElement {
  const { palette } = canvas;
  const top = 2.5 * Math.max(...series.map(({ target }) => target.width));
  const at = { x: "n", y: "width" };
  const shown = series.map((one) => ({
    ...one,
    points: one.points.filter(({ width }) => width <= top),
  }));
  return drawPlot(canvas, {
    x: {
      ...countAxis(shown.flatMap(({ points, target }) => [target, ...points].map(({ n }) => n))),
      label: "Rows",
    },
    y: { label: "Width of the interval", domain: [0, top] },
    legend: [
      ...series.map(({ label }, index) => ({ label, line: seriesStyle(index, palette) })),
      { label: "Width wanted", dot: palette.text },
    ],
    marks: [
      shown.map(({ points }, index) =>
        Plot.line(points, { className: "curve", ...at, ...seriesStyle(index, palette) }),
      ),
      Plot.dot(
        series.map(({ target }) => target),
        { className: "chosen", ...at, r: 4, fill: palette.text },
      ),
    ],
    tips: shown.flatMap(({ label, points, target }) =>
      [target, ...points].map(({ n, width }) => ({
        x: n,
        y: width,
        lines: [`${formatCount(n)} rows`, `${label}: ${formatSignificant(width)} wide`],
      })),
    ),
  });
}
