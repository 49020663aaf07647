import * as Plot from "@observablehq/plot";
import type { LargeSamplePlots } from "../../wasm/api/results.ts";
import { formatCount } from "../../wasm/words/format.ts";
import type { Canvas } from "./canvas.ts";
import { drawPlot } from "./draw_plot.ts";
import { countAxis } from "./labels.ts";
import { pAxis } from "./p_axis.ts";
import { seriesStyle } from "./series.ts";

type Point = LargeSamplePlots["pAgainstN0"][number];

interface N0Data {
  points: Point[];
  own: Point;
  alpha: number;
}

/** The large-sample p-value against n0, which sets the tolerance. */
export function n0Plot({ points, own, alpha }: N0Data, canvas: Canvas): SVGSVGElement {
  const all = [own, ...points];
  const axis = pAxis(all, alpha, canvas);
  const at = { x: "n0", y: axis.place };
  return drawPlot(canvas, {
    marginLeft: axis.marginLeft,
    x: { ...countAxis(all.map(({ n0 }) => n0)), label: "n0 (larger is stricter)" },
    y: axis.scale,
    legend: [{ label: "This report", dot: canvas.palette.text }, axis.legend],
    marks: [
      axis.marks,
      Plot.line(points, { className: "curve", ...at, ...seriesStyle(0, canvas.palette) }),
      Plot.dot([own], { className: "chosen", ...at, r: 4, fill: canvas.palette.text }),
    ],
    tips: all.map((point) => axis.tip(point, point.n0, `n0 = ${formatCount(point.n0)}`)),
  });
}
