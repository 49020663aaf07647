import * as Plot from "@observablehq/plot";
import type { LargeSamplePlots, LargeSampleTest } from "../../wasm/api/results.ts";
import { threeDigits } from "../../wasm/words/digits.ts";
import { formatCount, formatLevel } from "../../wasm/words/format.ts";
import { type Canvas, seriesStyle } from "./canvas.ts";
import { backdrop, drawPlot } from "./draw_plot.ts";
import { countAxis } from "./labels.ts";

interface ToleranceData extends Pick<LargeSampleTest, "epsilon" | "interval" | "epsilon0"> {
  tolerance: LargeSamplePlots["tolerance"];
  n: number;
  alpha: number;
}

/** The misfit and its interval, at N, over the misfit that is just significant at each size. */
export function tolerancePlot(data: ToleranceData, canvas: Canvas): SVGSVGElement {
  const { tolerance, n, epsilon, interval, epsilon0, alpha } = data;
  const { palette } = canvas;
  const ends = interval.map(threeDigits).join(" to ");
  const line = seriesStyle(0, palette);
  const inUse = { ...seriesStyle(1, palette), strokeWidth: 1.25 };
  return drawPlot(canvas, {
    marginLeft: 72,
    x: { ...countAxis([n, ...tolerance.map(({ n0 }) => n0)]), label: "Sample size", inset: 8 },
    y: { label: "Epsilon", labelOffset: 68, zero: true, nice: true },
    legend: [
      { label: `These data, ${formatLevel(alpha)} CI`, dot: palette.text },
      { label: "Just significant", line },
      { label: "Tolerance", line: inUse },
    ],
    marks: [
      backdrop(canvas),
      Plot.line(tolerance, { className: "curve", x: "n0", y: "epsilon0", ...line }),
      Plot.ruleY([epsilon0], { className: "tolerance", ...inUse }),
      Plot.ruleX([n], {
        className: "interval",
        y1: interval[0],
        y2: interval[1],
        strokeWidth: 1.5,
      }),
      Plot.dot([[n, epsilon]], { className: "epsilon", r: 4, fill: palette.text }),
    ],
    tips: [
      { x: n, y: epsilon, lines: [`Epsilon: ${threeDigits(epsilon)}`, `Interval: ${ends}`] },
      ...tolerance.map(({ n0: x, epsilon0: y }) => ({
        x,
        y,
        lines: [`${formatCount(x)} rows`, `Just significant: ${threeDigits(y)}`],
      })),
    ],
  });
}
