import * as Plot from "@observablehq/plot";
import type { Curves } from "../../wasm/api/curves.ts";
import { formatCount, formatPercent, formatPoints } from "../../wasm/words/format.ts";
import { type Axis, placeOn } from "./calibration_axis.ts";
import type { Canvas } from "./canvas.ts";
import type { Tip } from "./draw_plot.ts";

/** One with no width is a class whose rows share one prediction. */
type Bin = Curves["histogram"][number];

export interface StripPlace {
  axis: Axis;
  /** Of the strip, and of the square above it, in pixels. */
  height: number;
  side: number;
  outcomes?: [string, string];
}

const classWidth = 6;

/** Events upwards and non-events downwards, each on its own scale, so that the rarer shows too. */
export function distributionStrip(histogram: Bin[], place: StripPlace, { palette }: Canvas) {
  const { axis, height, side, outcomes: [yes, no] = ["Event", "No event"] } = place;
  const at = placeOn(axis);
  const bins = histogram
    .filter((bin) => bin.to >= axis[0] && bin.from <= axis[1] && bin.events + bin.nonEvents > 0)
    .map((bin) => {
      const width = Math.max(0, at(bin.to) - at(bin.from));
      const spare = Math.max(0, (bin.from === bin.to ? classWidth : 1) / side - width) / 2;
      return {
        ...bin,
        width: width + 2 * spare,
        x1: Math.max(0, at(bin.from) - spare),
        x2: Math.min(1, at(bin.to) + spare),
      };
    })
    .filter(({ x1, x2 }) => x2 > x1);
  const beneath = (pixels: number) => -pixels / side;
  const middle = height / 2 + 3;
  const reach = height / 2 - 7;
  const half = (outcome: "events" | "nonEvents", label: string, sign: number, fill: string) => {
    // On a logarithmic axis the bins differ in width, and a bar's area must be its count.
    const density = (bin: (typeof bins)[number]) => bin[outcome] / bin.width;
    const most = Math.max(...bins.map(density));
    return [
      Plot.rect(
        bins.filter((bin) => bin[outcome] > 0),
        {
          className: outcome,
          x1: "x1",
          x2: "x2",
          y1: beneath(middle + sign / 2),
          y2: (bin) =>
            beneath(middle + sign * (0.5 + Math.max(1.5, (reach * density(bin)) / most))),
          insetRight: 0.5,
          fill,
        },
      ),
      Plot.text([label], {
        frameAnchor: "left",
        y: beneath(middle + sign * 7),
        dx: -6,
        textAnchor: "end",
        fontSize: 11,
        fill: palette.muted,
      }),
    ];
  };
  const range = ({ from, to }: Bin) => {
    if (from === to) return formatPercent(from);
    return to === histogram.at(-1)?.to
      ? `${formatPercent(from)} or more`
      : `${formatPoints(from)} to ${formatPercent(to)}`;
  };
  const tips: Tip[] = bins.map((bin) => ({
    x: (bin.x1 + bin.x2) / 2,
    y: beneath(middle),
    lines: [
      `Predicted ${range(bin)}`,
      `${yes}: ${formatCount(bin.events)}`,
      `${no}: ${formatCount(bin.nonEvents)}`,
    ],
  }));
  const marks = [half("events", yes, -1, palette.accent), half("nonEvents", no, 1, palette.border)];
  return { marks, tips };
}
