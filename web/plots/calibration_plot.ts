import * as Plot from "@observablehq/plot";
import type { CalibrationCurve, Curves } from "../../wasm/api/curves.ts";
import type { Group } from "../../wasm/api/results.ts";
import { formatRisk, formatSize } from "../../wasm/words/digits.ts";
import { capitalized, formatLevel } from "../../wasm/words/format.ts";
import { roundTicks, type Span } from "./calibration_axis.ts";
import { classLabels, cornerTable, type Stroke } from "./calibration_labels.ts";
import type { Canvas } from "./canvas.ts";
import { distributionStrip } from "./distribution_strip.ts";
import { clipBox, drawPlot, innerWidth, type Tip } from "./draw_plot.ts";
import { percentTick } from "./labels.ts";
import type { LegendItem } from "./legend.ts";
import { referenceStyle, seriesStyle, seriesSymbol } from "./series.ts";

export interface CalibrationSeries {
  name: string;
  groups: Group[];
  curve?: CalibrationCurve;
  isotonic?: Curves["isotonic"];
}

export interface CalibrationData {
  series: CalibrationSeries[];
  histogram?: Curves["histogram"];
  axis: Span;
  alpha: number;
  /** Names and values for a corner, so that the picture can stand alone in a paper. */
  measures?: [string, string][];
  /** What the histogram's two sides count. */
  outcomes?: [string, string];
  /** The legend names the models, though only one could be drawn. */
  named?: boolean;
  /** One of several small panels, whose caption stands in for a legend. */
  panel?: boolean;
}

/** Beyond so many, the groups' intervals would hide the curve. */
const mostIntervals = 50;

function showsIntervals({ series }: CalibrationData): boolean {
  return series.length === 1 && series.every(({ groups }) => groups.length <= mostIntervals);
}

function curveMarks(
  { curve, isotonic = [] }: CalibrationSeries,
  index: number,
  data: CalibrationData,
  { palette }: Canvas,
) {
  const style = seriesStyle(index, palette);
  const clip = clipBox(data.axis, data.axis);
  const points = curve?.points ?? [];
  const steps = isotonic.flatMap(({ from, to, observed }) => [
    [from, observed],
    [to, observed],
  ]);
  const alone = data.series.length === 1;
  return [
    Plot.areaY(
      points.filter((point) => point.lower !== undefined),
      {
        className: "band",
        x: "predicted",
        y1: "lower",
        y2: "upper",
        fill: style.stroke,
        fillOpacity: alone ? 0.16 : 0.1,
        clip,
      },
    ),
    Plot.line(steps, {
      className: "isotonic",
      stroke: alone ? palette["series-2"] : style.stroke,
      strokeWidth: 1.25,
      clip,
    }),
    Plot.line(points, { className: "curve", x: "predicted", y: "observed", ...style, clip }),
  ];
}

function groupMarks(
  { groups }: CalibrationSeries,
  index: number,
  data: CalibrationData,
  { palette }: Canvas,
) {
  const colour = data.series.length === 1 ? palette.text : seriesStyle(index, palette).stroke;
  const [low, high] = data.axis;
  const crowded = groups.length > mostIntervals;
  return [
    Plot.ruleX(showsIntervals(data) ? groups : [], {
      className: "intervals",
      x: "predicted",
      y1: (group: Group) => Math.max(low, group.lower),
      y2: (group: Group) => Math.min(high, group.upper),
      stroke: colour,
      strokeOpacity: 0.6,
    }),
    Plot.dot(groups, {
      className: "groups",
      x: "predicted",
      y: "rate",
      r: crowded ? 1.75 : data.panel ? 3 : 3.75,
      symbol: seriesSymbol(index),
      fill: colour,
      fillOpacity: crowded ? 0.5 : 1,
      stroke: crowded ? "none" : palette.background,
      strokeWidth: 0.75,
    }),
  ];
}

function seriesTips(
  { name, groups, curve }: CalibrationSeries,
  { series, axis, alpha }: CalibrationData,
): Tip[] {
  const tip = (title: string, x: number, y: number, lower?: number, upper?: number): Tip => ({
    x,
    y,
    lines: [
      ...(series.length > 1 ? [name] : []),
      title,
      `Predicted: ${formatRisk(x)}`,
      `Observed: ${formatRisk(y)}`,
      ...(lower === undefined || upper === undefined
        ? []
        : [`${formatLevel(alpha)} interval: ${formatRisk(lower)} to ${formatRisk(upper)}`]),
    ],
  });
  const ofGroups = groups.map(({ label, n, predicted, rate, lower, upper }, index) =>
    tip(`${label ?? `Group ${index + 1}`}, n = ${formatSize(n)}`, predicted, rate, lower, upper),
  );
  // The curve's many points would otherwise take the pointer from a group beside them.
  const near = 0.04 * (axis[1] - axis[0]);
  const ofCurve = (curve?.points ?? [])
    .filter(({ predicted, observed }) => Math.max(predicted, observed) <= axis[1])
    .filter(({ predicted, observed }) =>
      ofGroups.every(({ x, y }) => Math.hypot(x - predicted, y - observed) > near),
    )
    .map(({ predicted, observed, lower, upper }) =>
      tip("Curve", predicted, observed, lower, upper),
    );
  return [...ofGroups, ...ofCurve];
}

function legend(data: CalibrationData, { palette }: Canvas): LegendItem[] {
  const ideal = { label: "Ideal", line: referenceStyle(palette) };
  const [only, ...others] = data.series;
  if (!only || others.length > 0 || data.named) {
    return [
      ...data.series.map(({ name }, index) => ({ label: name, line: seriesStyle(index, palette) })),
      ideal,
    ];
  }
  const level = formatLevel(data.alpha);
  const line = seriesStyle(0, palette);
  const items: LegendItem[] = [];
  const banded = only.curve?.points.some(({ lower }) => lower !== undefined);
  if (banded) items.push({ label: `Spline, ${level} band`, line, band: line.stroke });
  else if (only.curve) items.push({ label: `${capitalized(only.curve.smooth)} curve`, line });
  items.push(
    { label: showsIntervals(data) ? `Groups, ${level} CI` : "Groups", dot: palette.text },
    ideal,
  );
  if (only.isotonic) {
    items.push({ label: "Isotonic fit", line: { stroke: palette["series-2"], strokeWidth: 1.25 } });
  }
  return items;
}

function inkOf({ groups, curve, isotonic = [] }: CalibrationSeries): Stroke[] {
  return [
    ...groups.map(({ predicted, lower, upper }) => ({ x: predicted, lower, upper })),
    ...(curve?.points ?? []).map(({ predicted, observed, lower = observed, upper = observed }) => ({
      x: predicted,
      lower,
      upper,
    })),
    ...isotonic.flatMap(({ from, to, observed }) =>
      [from, to].map((x) => ({ x, lower: observed, upper: observed })),
    ),
  ];
}

/** Observed against predicted risk in a square, with the predictions' distribution beneath. */
export function calibrationPlot(data: CalibrationData, canvas: Canvas): SVGSVGElement {
  const { series, histogram, axis, panel, measures = [], outcomes } = data;
  const { palette } = canvas;
  const [low, high] = axis;
  const side = innerWidth(canvas);
  const height = histogram ? (panel ? 40 : 64) : 0;
  const beneath = (pixels: number) => low - (pixels / side) * (high - low);
  const strip =
    histogram && distributionStrip(histogram, { axis, height, beneath, outcomes }, canvas);
  const ticks = roundTicks(axis);
  const scale = { domain: axis, ticks, tickFormat: percentTick };
  const square = { x1: low, x2: high, y1: low, y2: high };
  return drawPlot(canvas, {
    innerHeight: side + height,
    x: { ...scale, label: "Predicted risk (%)" },
    y: { ...scale, label: "Observed risk (%)", insetBottom: height, labelOffset: 50 },
    legend: panel ? [] : legend(data, canvas),
    marks: [
      Plot.ruleY(ticks, { stroke: palette.rule }),
      Plot.ruleX(ticks, { y1: low, y2: high, stroke: palette.rule }),
      cornerTable(measures, series.flatMap(inkOf), { axis, side }, canvas),
      Plot.rect([square], { className: "square", ...square, fill: "none", stroke: palette.border }),
      Plot.line(
        [
          [low, low],
          [high, high],
        ],
        { className: "diagonal", ...referenceStyle(palette) },
      ),
      series.map((each, index) => curveMarks(each, index, data, canvas)),
      series.map((each, index) => groupMarks(each, index, data, canvas)),
      showsIntervals(data) ? classLabels(series[0]?.groups ?? [], { axis, side }, canvas) : null,
      strip?.marks,
    ],
    tips: [...series.flatMap((each) => seriesTips(each, data)), ...(strip?.tips ?? [])],
  });
}
