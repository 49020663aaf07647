import * as Plot from "@observablehq/plot";
import type { FindingPlot, FindingPoint } from "../../wasm/api/search.ts";
import { formatSize } from "../../wasm/words/digits.ts";
import { formatLevel } from "../../wasm/words/format.ts";
import { logFloor } from "./calibration_axis.ts";
import { type Canvas, seriesStyle, seriesSymbol } from "./canvas.ts";
import { backdrop, drawPlot, innerWidth } from "./draw_plot.ts";
import { levelAxis, logTicks, percentTick, shortened } from "./labels.ts";
import type { LegendItem } from "./legend.ts";
import { placeName, riskLines } from "./points.ts";

export interface FindingData extends FindingPlot {
  /** The level at fault, which is picked out. */
  level?: string;
  alpha: number;
}

/** Logarithmic for classes whose risks span orders of magnitude. A risk of 0 then rests on the floor. */
function riskScale(points: FindingPoint[], areLevels: boolean) {
  const predicted = points.map((point) => point.predicted);
  const high = Math.min(
    1,
    1.05 * Math.max(1e-6, ...predicted, ...points.map(({ upper }) => upper)),
  );
  const least = Math.min(...predicted);
  if (!areLevels || least < 1e-7 || Math.max(...predicted) < 30 * least) {
    return { floor: 0, ticks: undefined, scale: { label: "Risk (%)", domain: [0, high] } };
  }
  const floor = logFloor([...predicted, ...points.map(({ lower }) => lower)]);
  const ticks = logTicks(floor, high, 7);
  return {
    floor,
    ticks,
    scale: { label: "Risk (%, log scale)", type: "log" as const, domain: [floor, high], ticks },
  };
}

function legend({ series, by, alpha }: FindingData, { palette }: Canvas): LegendItem[] {
  const several = series.length > 1;
  const line = { ...seriesStyle(0, palette), ...(several && { stroke: palette.muted }) };
  const names = series.map(({ label = "" }, index) => ({
    label: by === undefined || label.includes(by) ? label : `${by}: ${label}`,
    line: seriesStyle(index, palette),
  }));
  return [
    { label: `Observed, ${formatLevel(alpha)} CI`, dot: several ? palette.muted : palette.text },
    { label: "Predicted", line },
    ...(several ? names : []),
  ];
}

/** Observed risk as points and predicted risk as lines, along the column that a finding names. */
export function findingPlot(data: FindingData, canvas: Canvas): SVGSVGElement {
  const { against, series, level, alpha } = data;
  const { palette } = canvas;
  const width = innerWidth(canvas);
  const all = series.flatMap(({ points }) => points);
  const levels = [...new Set(all.flatMap(({ x }) => (typeof x === "string" ? x : [])))];
  const { floor, ticks, scale } = riskScale(all, levels.length > 0);
  const at = ({ x }: FindingPoint) => (typeof x === "string" ? levels.indexOf(x) : x);
  const risk = (name: "predicted" | "observed" | "lower" | "upper") => (point: FindingPoint) =>
    Math.max(floor, point[name]);
  const step = levels.length > 0 ? Math.min(26, (0.8 * width) / levels.length / series.length) : 4;
  const half = (0.45 * step * levels.length) / width;

  const marks = series.map(({ points }, index) => {
    const style = seriesStyle(index, palette);
    // Side by side, so that one series' intervals do not hide another's.
    const dx = (index - (series.length - 1) / 2) * step;
    const own = series.length > 1 ? style.stroke : palette.text;
    const colour = ({ x }: FindingPoint) => (x === level ? palette["series-2"] : own);
    const predicted = { className: "curve", y: risk("predicted"), ...style, dx };
    return [
      levels.length > 0
        ? Plot.ruleY(points, {
            ...predicted,
            x1: (point) => at(point) - half,
            x2: (point) => at(point) + half,
            strokeDasharray: "none",
          })
        : Plot.line(points, { ...predicted, x: at }),
      Plot.ruleX(points, {
        className: "intervals",
        x: at,
        y1: risk("lower"),
        y2: risk("upper"),
        stroke: colour,
        strokeOpacity: 0.6,
        dx,
      }),
      Plot.dot(points, {
        className: "points",
        x: at,
        y: risk("observed"),
        r: 3.5,
        symbol: seriesSymbol(index),
        fill: (point) => (point.observed < floor ? palette.background : colour(point)),
        stroke: colour,
        strokeWidth: 1,
        dx,
      }),
    ];
  });
  return drawPlot(canvas, {
    innerHeight: Math.round(Math.min(0.7 * width, 220)),
    x: {
      label: against === null ? "Predicted risk (%)" : shortened(against, width),
      ...(against === null && { tickFormat: percentTick }),
      ...(levels.length > 0
        ? levelAxis(levels, width, Math.max(0, levels.indexOf(level ?? "")))
        : { inset: 12 }),
    },
    y: { ...scale, tickFormat: percentTick },
    legend: legend(data, canvas),
    marks: [backdrop(canvas, ticks), marks],
    tips: series.flatMap(({ label, points }) =>
      points.map((point) => ({
        x: at(point),
        y: risk("observed")(point),
        lines: [
          [placeName(point.x, against), label, `n = ${formatSize(point.n)}`]
            .filter(Boolean)
            .join(", "),
          ...riskLines(point, alpha),
        ],
      })),
    ),
  });
}
