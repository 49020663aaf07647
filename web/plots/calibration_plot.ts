import * as Plot from "@observablehq/plot";
import { formatSize } from "../../wasm/words/digits.ts";
import {
  type Axis,
  axisTitles,
  isLog,
  mostIntervals,
  placeOn,
  roundTicks,
} from "./calibration_axis.ts";
import {
  type CalibrationData,
  type CalibrationSeries,
  calibrationLegend,
  correctedStyle,
  isotonicStyle,
  showsIntervals,
} from "./calibration_data.ts";
import { classLabels, cornerTable, type Stroke } from "./calibration_labels.ts";
import { type Canvas, seriesStyle, seriesSymbol } from "./canvas.ts";
import { distributionStrip } from "./distribution_strip.ts";
import { arrowheads, clipBox, diagonal, drawPlot, innerWidth, type Tip } from "./draw_plot.ts";
import { percentTick } from "./labels.ts";
import { type RiskPoint, riskLines } from "./points.ts";

/** A series in the unit square, whatever the axes' range and scale. */
function placed({ groups, curve, isotonic = [], corrected = [] }: CalibrationSeries, axis: Axis) {
  const at = placeOn(axis);
  const place = <Given extends RiskPoint>(point: Given) => {
    const { predicted, observed, lower = observed, upper = observed } = point;
    return { given: point, x: at(predicted), y: at(observed), lower: at(lower), upper: at(upper) };
  };
  // Nothing stands for 0 on a logarithmic axis, so a curve breaks off before it.
  const line = (points: RiskPoint[]) =>
    points
      .filter(({ predicted, observed }) => !isLog(axis) || (predicted > 0 && observed > 0))
      .map(place);
  return {
    groups: groups.map((group, index) => ({
      ...place({ ...group, observed: group.rate }),
      label: group.label,
      index,
    })),
    curve: line(curve?.points ?? []),
    corrected: line(corrected),
    steps: isotonic.flatMap(({ from, to, observed }) =>
      [from, to].map((predicted) => place({ predicted, observed })),
    ),
  };
}

type Placed = ReturnType<typeof placed>;

const within = (place: number) => place > -1e-9 && place < 1 + 1e-9;
const inSquare = ({ x, y }: { x: number; y: number }) => within(x) && within(y);

function curveMarks(series: Placed, index: number, data: CalibrationData, { palette }: Canvas) {
  const { curve, corrected, steps } = series;
  const style = seriesStyle(index, palette);
  const along = { x: "x", y: "y", clip: clipBox([0, 1], [0, 1]) };
  const alone = data.series.length === 1;
  const banded = curve.filter(({ given }) => given.lower !== undefined);
  const shade = { fill: style.stroke, fillOpacity: alone ? 0.16 : 0.1, clip: along.clip };
  return [
    Plot.areaY(banded, { className: "band", x: "x", y1: "lower", y2: "upper", ...shade }),
    Plot.line(steps, {
      className: "isotonic",
      ...along,
      ...isotonicStyle(palette),
      ...(!alone && { stroke: style.stroke }),
    }),
    Plot.line(curve, { className: "curve", ...along, ...style }),
    alone
      ? Plot.line(corrected, { className: "corrected", ...along, ...correctedStyle(palette) })
      : null,
  ];
}

function groupMarks({ groups }: Placed, index: number, data: CalibrationData, { palette }: Canvas) {
  const colour = data.series.length === 1 ? palette.text : seriesStyle(index, palette).stroke;
  const crowded = groups.length > mostIntervals;
  const barred = showsIntervals(data)
    ? groups.filter(({ x, lower, upper }) => within(x) && lower < 1 && upper > 0)
    : [];
  // Only a range that the reader has narrowed cuts an interval.
  const cuts = barred.flatMap(({ x, lower, upper }) => [
    ...(within(upper) ? [] : [{ x, y: 1, rotate: 0 }]),
    ...(within(lower) ? [] : [{ x, y: 0, rotate: 180 }]),
  ]);
  const isOffScale = ({ given }: Placed["groups"][number]) =>
    isLog(data.axis) && given.observed === 0;
  const dots = {
    x: "x",
    y: "y",
    r: crowded ? 1.75 : data.panel ? 3 : 3.75,
    symbol: seriesSymbol(index),
  };
  const shown = groups.filter(inSquare);
  const onScale = shown.filter((group) => !isOffScale(group));
  return [
    Plot.ruleX(barred, {
      className: "intervals",
      x: "x",
      y1: ({ lower }) => Math.max(0, lower),
      y2: ({ upper }) => Math.min(1, upper),
      stroke: colour,
      strokeOpacity: 0.6,
    }),
    Plot.dot(cuts, { className: "cuts", ...arrowheads, r: 2.5, fill: colour }),
    Plot.dot(onScale, {
      className: "groups",
      ...dots,
      fill: colour,
      fillOpacity: crowded ? 0.5 : 1,
      stroke: crowded ? "none" : palette.background,
      strokeWidth: 0.75,
    }),
    Plot.dot(shown.filter(isOffScale), {
      className: "eventless",
      ...dots,
      fill: palette.background,
      stroke: colour,
    }),
  ];
}

function seriesTips({ groups, curve }: Placed, name: string[], alpha: number): Tip[] {
  const tip = (title: string, { x, y, given }: Placed["curve"][number]): Tip => ({
    x,
    y,
    lines: [...name, title, ...riskLines(given, alpha)],
  });
  const ofGroups = groups.map((group) =>
    tip(`${group.label ?? `Group ${group.index + 1}`}, n = ${formatSize(group.given.n)}`, group),
  );
  // The curve's many points would otherwise take the pointer from a group beside them.
  const ofCurve = curve
    .filter((point) => ofGroups.every(({ x, y }) => Math.hypot(x - point.x, y - point.y) > 0.04))
    .map((point) => tip("Curve", point));
  return [...ofGroups, ...ofCurve].filter(inSquare);
}

const inkOf = (series: Placed): Stroke[] => Object.values<Stroke[]>(series).flat();

/** Observed against predicted risk in a square, with the predictions' distribution beneath. */
export function calibrationPlot(data: CalibrationData, canvas: Canvas): SVGSVGElement {
  const { histogram, axis, panel, measures = [], outcomes, titles = {} } = data;
  const { palette } = canvas;
  const series = data.series.map((each) => placed(each, axis));
  const side = innerWidth(canvas);
  const height = histogram ? (side < 400 ? 40 : 64) : 0;
  const strip = histogram && distributionStrip(histogram, { axis, height, side, outcomes }, canvas);
  const risks = roundTicks(axis, side / 38);
  const ticks = risks.map(placeOn(axis));
  const scale = {
    domain: [0, 1],
    ticks,
    tickFormat: (tick: number) => percentTick(risks[ticks.indexOf(tick)] ?? 0),
  };
  const square = { x1: 0, x2: 1, y1: 0, y2: 1 };
  const nameOf = (index: number) => (series.length > 1 ? [data.series[index]?.name ?? ""] : []);
  return drawPlot(canvas, {
    innerHeight: side + height,
    x: { ...scale, label: titles.x ?? axisTitles(axis).x },
    y: {
      ...scale,
      label: titles.y ?? axisTitles(axis).y,
      insetBottom: height,
      labelOffset: 54,
    },
    legend: panel ? [] : calibrationLegend(data, palette),
    marks: [
      Plot.ruleY(ticks, { stroke: palette.rule }),
      Plot.ruleX(ticks, { y1: 0, y2: 1, stroke: palette.rule }),
      cornerTable(measures, series.flatMap(inkOf), side, canvas),
      Plot.rect([square], { className: "square", ...square, fill: "none", stroke: palette.border }),
      diagonal(canvas),
      series.map((each, index) => curveMarks(each, index, data, canvas)),
      series.map((each, index) => groupMarks(each, index, data, canvas)),
      showsIntervals(data)
        ? classLabels(series[0]?.groups.filter(inSquare) ?? [], side, canvas)
        : null,
      strip?.marks,
    ],
    tips: [
      ...series.flatMap((each, index) => seriesTips(each, nameOf(index), data.alpha)),
      ...(strip?.tips ?? []),
    ],
  });
}
