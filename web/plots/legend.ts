import type { Canvas } from "./canvas.ts";
import { textWidth, wrapped } from "./labels.ts";
import { svgElement } from "./svg_element.ts";

export interface LegendItem {
  label: string;
  line?: { stroke: string; strokeWidth: number; strokeDasharray?: string };
  /** The colours of a band, drawn faintly, and of a dot. */
  band?: string;
  dot?: string;
}

const rowHeight = 18;
const keyWidth = 22;
const labelStart = keyWidth + 6;
const gap = 12;

function entry({ line, band, dot }: LegendItem, lines: string[], document: Document): SVGElement[] {
  const texts = lines.map((words, at) =>
    svgElement(document, "text", { x: labelStart, y: 4 + at * rowHeight }, words),
  );
  const keys = [
    band &&
      svgElement(document, "rect", {
        y: -5,
        width: keyWidth,
        height: 10,
        fill: band,
        opacity: 0.2,
      }),
    line &&
      svgElement(document, "line", {
        x2: keyWidth,
        stroke: line.stroke,
        "stroke-width": line.strokeWidth,
        "stroke-dasharray": line.strokeDasharray ?? "none",
      }),
    dot && svgElement(document, "circle", { cx: keyWidth / 2, r: 3.5, fill: dot }),
  ];
  return [...keys.filter((key) => typeof key === "object"), ...texts];
}

/** Plot's own legends are HTML. This one is in the SVG, so that a saved plot explains itself. */
export function drawLegend(items: LegendItem[], left: number, { document, width }: Canvas) {
  const element = svgElement(document, "g", { "data-mark": "legend", "text-anchor": "start" });
  let x = left;
  let rows = Math.min(items.length, 1);
  for (const item of items) {
    // Long names tend to differ at the end, so they wrap.
    const lines = wrapped(item.label, width - left - labelStart, 3);
    const { label } = item;
    // Most keys are short words with spaces, which are narrower than the mean.
    const itemWidth =
      labelStart + (label.length < 24 && label.includes(" ") ? 0.95 : 1) * textWidth(label);
    if (x > left && x + itemWidth > width + 4) {
      x = left;
      rows += 1;
    }
    const place = { transform: `translate(${x},${(rows - 0.5) * rowHeight})` };
    element.append(svgElement(document, "g", place, ...entry(item, lines, document)));
    rows += Math.max(0, lines.length - 1);
    x += itemWidth + gap;
  }
  return { element, height: rows * rowHeight };
}
