import * as Plot from "@observablehq/plot";
import type { Canvas } from "./canvas.ts";
import { shortened, textWidth } from "./labels.ts";

// Places here are shares of the square's side, which is `side` pixels long.

/** A vertical stretch of the square that holds ink. */
export interface Stroke {
  x: number;
  lower: number;
  upper: number;
}

interface Labelled {
  x: number;
  y: number;
  label?: string;
}

const lineHeight = 17;
const padding = 10;
/** A smaller plot stands beside the table of key measures. */
const narrowestSide = 410;

/** A few named values in a corner of the square; nothing, if they would cover the data. */
export function cornerTable(
  rows: [string, string][],
  ink: Stroke[],
  side: number,
  { palette }: Canvas,
): Plot.Markish {
  if (rows.length === 0) return null;
  // Digits and spaces are narrower than the mean character.
  const widest = (column: 0 | 1) =>
    (column ? 0.85 : 0.95) * Math.max(...rows.map((row) => textWidth(row[column])));
  const width = (widest(0) + widest(1) + 2.5 * padding) / side;
  const height = (rows.length * lineHeight + padding) / side;
  const corner = [
    { x1: 0, x2: width, y1: 1 - height, y2: 1 },
    { x1: 1 - width, x2: 1, y1: 0, y2: height },
  ].find(
    ({ x1, x2, y1, y2 }) =>
      !ink.some(({ x, lower, upper }) => x >= x1 && x <= x2 && upper >= y1 && lower <= y2),
  );
  if (!corner || side < narrowestSide || width + height > 0.8) return null;

  const y = (_: unknown, index: number) =>
    corner.y2 - (padding / 2 + (index + 0.5) * lineHeight) / side;
  const column = (index: 0 | 1, dx: number, fill: string) =>
    Plot.text(rows, {
      className: "measures",
      x: corner.x1,
      y,
      dx,
      text: (row) => row[index],
      textAnchor: "start",
      fontSize: 11,
      fill,
    });
  return [
    Plot.rect([corner], { ...corner, fill: palette.background, stroke: palette.rule }),
    column(0, padding, palette.muted),
    column(1, 2 * padding + widest(0), palette.text),
  ];
}

/** The names of the user's own classes, on whichever side of each point has room for one. */
export function classLabels(points: Labelled[], side: number, { palette }: Canvas): Plot.Markish {
  const text = ({ label = "" }: Labelled) => shortened(label, 80);
  const fits = (point: Labelled, towards: number) => {
    const reach = (textWidth(text(point)) + 10) / side;
    const end = point.x + towards * reach;
    const inTheWay = (other: Labelled) => {
      const along = towards * (other.x - point.x);
      return (
        other !== point && Math.abs(other.y - point.y) * side < 11 && along >= 0 && along < reach
      );
    };
    return end > 0 && end < 1 && !points.some(inTheWay);
  };
  const named = points.filter(({ label }) => label !== undefined);
  const right = named.filter((point) => fits(point, 1));
  const left = named.filter((point) => !right.includes(point) && fits(point, -1));
  const labels = (some: Labelled[], dx: number) =>
    Plot.text(some, {
      className: "classes",
      x: "x",
      y: ({ y }) => Math.max(y, 8 / side),
      text,
      dx,
      textAnchor: dx > 0 ? "start" : "end",
      fontSize: 11,
      fill: palette.text,
      stroke: palette.background,
    });
  return [labels(right, 8), labels(left, -8)];
}
