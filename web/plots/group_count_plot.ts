import * as Plot from "@observablehq/plot";
import type { Canvas } from "./canvas.ts";
import { drawPlot } from "./draw_plot.ts";
import { pAxis } from "./p_axis.ts";

interface GroupCountData {
  points: { groups: number; p: number }[];
  chosen: number;
  alpha: number;
}

/** The Hosmer–Lemeshow p-value against the number of groups asked for. */
export function groupCountPlot({ points, chosen, alpha }: GroupCountData, canvas: Canvas) {
  const { palette } = canvas;
  const axis = pAxis(points, alpha, canvas);
  const at = { x: "groups", y: axis.place };
  const own = points.filter(({ groups }) => groups === chosen);
  return drawPlot(canvas, {
    marginLeft: axis.marginLeft,
    x: { label: "Number of groups", inset: 10, tickFormat: (tick) => (tick % 1 ? "" : `${tick}`) },
    y: axis.scale,
    legend: [...own.map(() => ({ label: "This report", dot: palette.text })), axis.legend],
    marks: [
      axis.marks,
      Plot.line(points, { ...at, stroke: palette.accent, strokeWidth: 1 }),
      Plot.dot(points, { className: "points", ...at, r: 2.5, fill: palette.accent }),
      Plot.dot(own, { className: "chosen", ...at, r: 4.5, fill: palette.text }),
    ],
    tips: points.map((point) => axis.tip(point, point.groups, `${point.groups} groups`)),
  });
}
