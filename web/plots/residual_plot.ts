import * as Plot from "@observablehq/plot";
import type { BinnedResiduals } from "../../wasm/api/curves.ts";
import { formatCount, formatEstimate } from "../../wasm/words/format.ts";
import { type Canvas, referenceStyle } from "./canvas.ts";
import { drawPlot, innerWidth } from "./draw_plot.ts";
import { levelAxis, percentTick, shortened } from "./labels.ts";
import { type Bin, beyondChance, placeName } from "./points.ts";

/** Mean residuals in bins, within the bounds that chance allows. */
export function residualPlot({ against, bins }: BinnedResiduals, canvas: Canvas): SVGSVGElement {
  const { palette } = canvas;
  const width = innerWidth(canvas);
  const points = bins.map((bin, index) => ({
    ...bin,
    at: typeof bin.x === "string" ? index : bin.x,
  }));
  const levels = bins.some(({ x }) => typeof x === "string");
  const names = bins.map(({ x }) => String(x));
  const reach =
    1.1 * Math.max(...bins.flatMap(({ residual, bound }) => [Math.abs(residual), bound])) || 1;
  const bounds = {
    className: "bounds",
    x: "at",
    y1: (bin: Bin) => -bin.bound,
    y2: "bound",
    opacity: 0.16,
  };
  const at = { x: "at", y: "residual" };
  return drawPlot(canvas, {
    innerHeight: Math.round(Math.min(0.8 * width, 170)),
    x: {
      label: against === null ? "Predicted risk (%)" : shortened(against, width),
      inset: 8,
      ...(against === null && { tickFormat: percentTick }),
      ...(levels && levelAxis(names, width)),
    },
    y: { label: "Mean residual", domain: [-reach, reach], tickSpacing: 30 },
    marks: [
      Plot.frame({ anchor: "bottom", stroke: palette.border }),
      levels || bins.length < 6
        ? Plot.ruleX(points, {
            ...bounds,
            stroke: palette.accent,
            strokeWidth: Math.min(16, (0.7 * width) / bins.length),
          })
        : Plot.areaY(points, { ...bounds, fill: palette.accent }),
      Plot.ruleY([0], referenceStyle(palette)),
      Plot.dot(
        points.filter((bin) => !beyondChance(bin)),
        { className: "within", ...at, r: 2.5, fill: palette.text },
      ),
      Plot.dot(points.filter(beyondChance), {
        className: "beyond",
        ...at,
        r: 3.5,
        symbol: "diamond",
        fill: palette["series-2"],
      }),
    ],
    tips: points.map((bin) => ({
      x: bin.at,
      y: bin.residual,
      lines: [
        `${placeName(bin.x, against)}, n = ${formatCount(bin.n)}`,
        `Residual: ${formatEstimate(bin.residual)}`,
        `Chance: ± ${formatEstimate(bin.bound)}`,
      ],
    })),
  });
}
