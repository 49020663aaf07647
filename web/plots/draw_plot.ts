import * as Plot from "@observablehq/plot";
import { type Canvas, referenceStyle, seriesStyle } from "./canvas.ts";
import { numberTick } from "./labels.ts";
import { drawLegend, type LegendItem } from "./legend.ts";

export interface Drawing extends Pick<Plot.PlotOptions, "x" | "y" | "r" | "marks" | "marginLeft"> {
  /** Of the area inside the axes. Without it, two thirds of that area's width. */
  innerHeight?: number;
  /** Room under the axis. */
  beneath?: number;
  legend?: LegendItem[];
  tips?: Tip[];
}

/** What pointing near (x, y) shows. */
export interface Tip {
  x: number;
  y: number;
  lines: string[];
}

const margin = { top: 12, right: 18, left: 60 };

export function innerWidth(canvas: Canvas, marginLeft = margin.left): number {
  return canvas.width - marginLeft - margin.right;
}

/** The square or other box of data coordinates to which a mark is clipped. */
export function clipBox([left, right]: [number, number], [bottom, top]: [number, number]) {
  const corners = [
    [left, bottom],
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
  return { type: "Polygon" as const, coordinates: [corners] };
}

function tipMark(tips: Tip[], { palette, width }: Canvas): Plot.Markish {
  return Plot.tip(
    tips,
    Plot.pointer({
      x: "x",
      y: "y",
      title: (tip: Tip) => tip.lines.join("\n"),
      fill: palette.background,
      stroke: palette.border,
      lineHeight: 1.25,
      // In ems. Within half the plot's width, it fits on one side of any point.
      lineWidth: Math.min(24, (width / 2 - 24) / 12),
      ariaHidden: "true",
      className: "tip",
    }),
  );
}

/** On a logarithmic scale, Plot's own axis leaves some of the ticks that it was given unnamed. */
function logAxis(mark: (options: object) => Plot.Markish, scale: Plot.ScaleOptions): Plot.Markish {
  if (scale.type !== "log") return null;
  const { ticks, tickFormat: text, tickSize, label, labelAnchor, labelArrow, labelOffset } = scale;
  return mark({ ticks, text, tickSize, label, labelAnchor, labelArrow, labelOffset });
}

/** Plot labels its groups for screen readers, to which our plots are one image and a table. */
function tidy(svg: SVGSVGElement): SVGSVGElement {
  for (const group of svg.querySelectorAll("[aria-label]")) {
    const name = group.getAttribute("class") || group.getAttribute("aria-label");
    group.setAttribute("data-mark", name ?? "");
    group.removeAttribute("aria-label");
  }
  // A host's policy may forbid style elements.
  svg.querySelector("style")?.remove();
  svg.removeAttribute("class");
  svg.setAttribute("font-size", "12");
  return svg;
}

/** Observable Plot in the house style. A mark's `className` becomes its `data-mark`. */
export function drawPlot(canvas: Canvas, drawing: Drawing): SVGSVGElement {
  const { legend = [], tips = [], marginLeft = margin.left, marks = [] } = drawing;
  const innerHeight = drawing.innerHeight ?? Math.round((2 / 3) * innerWidth(canvas, marginLeft));
  const key = drawLegend(
    legend,
    canvas.width < 420 ? 4 : Math.min(marginLeft, margin.left),
    canvas,
  );
  const axis = {
    labelAnchor: "center",
    labelArrow: "none",
    tickSize: 4,
    tickFormat: numberTick,
  } as const;
  const x = { ...axis, tickSpacing: 70, labelOffset: 38, ...drawing.x };
  const y = { ...axis, tickSpacing: 45, ...drawing.y };
  const marginBottom = Math.max(38, x.labelOffset ?? 0) + 4 + (drawing.beneath ?? 0);
  const svg = Plot.plot({
    document: canvas.document,
    width: canvas.width,
    height: key.height + margin.top + innerHeight + marginBottom,
    marginTop: key.height + margin.top,
    marginRight: margin.right,
    marginBottom,
    marginLeft,
    x,
    y,
    r: drawing.r,
    marks: [
      logAxis(Plot.axisX, x),
      logAxis(Plot.axisY, y),
      ...marks,
      () => key.element,
      canvas.hover ? tipMark(tips, canvas) : null,
    ],
  });
  return tidy(svg as SVGSVGElement);
}

/** Light lines across the plot, and an axis line beneath. */
export function backdrop({ palette }: Canvas, ticks?: number[]): Plot.Markish {
  return [
    Plot.gridY({ ticks, tickSpacing: 45, stroke: palette.rule, strokeOpacity: 1 }),
    Plot.frame({ anchor: "bottom", stroke: palette.border }),
  ];
}

/** A line for each series, in its own style; and their keys for the legend. */
export function seriesCurves(
  series: { label: string; points: object[] }[],
  along: Plot.LineOptions,
  { palette }: Canvas,
) {
  return {
    keys: series.map(({ label }, index) => ({ label, line: seriesStyle(index, palette) })),
    lines: series.map(({ points }, index) =>
      Plot.line(points, { className: "curve", ...along, ...seriesStyle(index, palette) }),
    ),
  };
}

/** Across the unit square. */
export function diagonal({ palette }: Canvas): Plot.Markish {
  const ends = [0, 1].map((end) => [end, end]);
  return Plot.line(ends, { className: "diagonal", ...referenceStyle(palette) });
}

/** Dots as the heads of arrows, which point up until they are rotated. */
export const arrowheads = { x: "x", y: "y", rotate: "rotate", symbol: "triangle" };
