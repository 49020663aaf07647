import * as Plot from "@observablehq/plot";
import { formatCount, formatSignificant } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { drawPlot, seriesCurves } from "./draw_plot.ts";
import { countAxis } from "./labels.ts";

interface Point {
  n: number;
  width: number;
}

interface SizeSeries {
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
  const curves = seriesCurves(shown, at, canvas);
  const targets = series.map(({ target }) => target);
  return drawPlot(canvas, {
    x: {
      ...countAxis(shown.flatMap(({ points, target }) => [target, ...points].map(({ n }) => n))),
      label: "Rows",
    },
    y: { label: "Width of the interval", domain: [0, top] },
    legend: [...curves.keys, { label: "Width wanted", dot: palette.text }],
    marks: [
      curves.lines,
      Plot.dot(targets, { className: "chosen", ...at, r: 4, fill: palette.text }),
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
