import * as Plot from "@observablehq/plot";
import { type Canvas, referenceStyle } from "./canvas.ts";
import { arrowheads, drawPlot, innerWidth } from "./draw_plot.ts";
import { textWidth, wrapped } from "./labels.ts";

export interface IntervalRow {
  label: string;
  estimate: number;
  lower: number;
  upper: number;
  /** Its numbers in words. */
  text: string;
  /** A pooled value is a diamond, and a range is a bar with no point. */
  role?: "pooled" | "range";
}

interface IntervalAxis {
  scale: Plot.ScaleOptions & { domain: [number, number] };
  reference: { value: number; label: string };
  /** Write each row's numbers beside it, if there is room. */
  texts?: boolean;
}

const narrowestAxis = 130;

/**
 * One named estimate a line, with its interval. One beyond the axis is hollow, at the edge, and an
 * interval that runs off it ends in an arrow.
 */
export function intervalRows(given: IntervalRow[], axis: IntervalAxis, canvas: Canvas) {
  const { scale, reference, texts } = axis;
  const { palette } = canvas;
  const [low, high] = scale.domain;
  const within = (value: number) => Math.min(high, Math.max(low, value));
  const widest = (words: (row: IntervalRow) => string) =>
    Math.max(...given.map((row) => textWidth(words(row))));
  const room = Math.min(
    (texts ? 0.3 : 0.45) * canvas.width,
    widest(({ label }) => label),
  );
  // In rows of one line. A name of several lines makes its own row taller.
  let depth = 0;
  const rows = given.map((row) => {
    const lines = wrapped(row.label, room);
    const height = 1 + 0.6 * Math.max(0, lines.length - 1);
    depth += height;
    return { ...row, lines, y: depth - height / 2 - 0.5 };
  });
  const withRole = (role?: IntervalRow["role"]) => rows.filter((row) => row.role === role);
  const marginLeft = Math.round(room) + 16;
  // Digits and spaces are narrower than the mean character.
  const textRoom = 0.85 * widest(({ text }) => text) + 8;
  const showsTexts = texts && innerWidth(canvas, marginLeft) - textRoom >= narrowestAxis;
  const span = {
    y: "y",
    x1: (row: IntervalRow) => within(row.lower),
    x2: (row: IntervalRow) => within(row.upper),
  };
  const diamond = withRole("pooled").flatMap(({ lower, estimate, upper, y }) => [
    [within(lower), y],
    [within(estimate), y - 0.3],
    [within(upper), y],
    [within(estimate), y + 0.3],
  ]);
  const arrows = rows.flatMap(({ lower, upper, y, role }) => {
    const fill = role ? palette.text : palette.accent;
    return [
      ...(lower < low ? [{ x: low, y, rotate: -90, fill }] : []),
      ...(upper > high ? [{ x: high, y, rotate: 90, fill }] : []),
    ];
  });
  return drawPlot(canvas, {
    innerHeight: 24 * depth,
    marginLeft,
    x: { ...scale, insetRight: showsTexts ? textRoom : 0 },
    y: { type: "linear", domain: [depth - 0.5, -0.5], axis: null },
    legend: [{ label: reference.label, line: referenceStyle(palette) }],
    marks: [
      Plot.ruleY([depth - 0.5], { x1: () => low, x2: () => high, stroke: palette.border }),
      Plot.ruleY(rows, { y: "y", x1: () => low, x2: () => high, stroke: palette.rule }),
      Plot.ruleX([reference.value], { className: "reference", ...referenceStyle(palette) }),
      Plot.text(rows, {
        className: "labels",
        y: "y",
        text: (row) => row.lines.join("\n"),
        frameAnchor: "left",
        textAnchor: "end",
        lineHeight: 1.2,
        dx: -10,
      }),
      Plot.ruleY(withRole(), {
        className: "intervals",
        ...span,
        stroke: palette.accent,
        strokeWidth: 2,
      }),
      Plot.line(diamond, { className: "pooled", curve: "linear-closed", fill: palette.text }),
      Plot.ruleY(withRole("range"), {
        className: "range",
        ...span,
        stroke: palette["series-2"],
        strokeWidth: 6,
      }),
      Plot.dot(arrows, { className: "arrows", ...arrowheads, fill: "fill", r: 3.5 }),
      Plot.dot(withRole(), {
        className: "estimates",
        y: "y",
        x: (row) => within(row.estimate),
        r: 3.5,
        stroke: palette.accent,
        fill: (row) =>
          within(row.estimate) === row.estimate ? palette.accent : palette.background,
      }),
      showsTexts
        ? Plot.text(rows, {
            className: "texts",
            y: "y",
            text: "text",
            frameAnchor: "right",
            dx: 16,
          })
        : null,
    ],
    tips: rows.map(({ estimate, y, label, text }) => ({
      x: within(estimate),
      y,
      lines: [label, text],
    })),
  });
}
