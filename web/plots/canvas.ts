import { type ColourName, colours } from "../theme/theme.ts";

export type Palette = Record<ColourName, string>;

/** Where a plot is drawn. Every plot is a function from its data and a Canvas to an SVG. */
export interface Canvas {
  document: Document;
  width: number;
  palette: Palette;
  /** Whether pointing at a mark gives its numbers. */
  hover: boolean;
}

function paletteOf(colour: (name: ColourName) => string): Palette {
  const names = Object.keys(colours) as ColourName[];
  return Object.fromEntries(names.map((name) => [name, colour(name)])) as Palette;
}

/** Follows the page's theme without being redrawn. */
export const themedPalette = paletteOf((name) => `var(--lf-${name})`);

/** Literal colours, for files that are opened outside a browser. */
export const paperPalette = paletteOf((name) => colours[name][0]);

const hues = ["accent", "series-2", "series-3", "series-4"] as const;
const dashes = ["none", "7 3", "2 2.5", "9 3 2 3", "12 5"];

/** The line of the index-th of several things. Dashes tell them apart where colour cannot. */
export function seriesStyle(index: number, palette: Palette) {
  return {
    stroke: palette[hues[index % hues.length] ?? "accent"],
    strokeDasharray: dashes[index % dashes.length] ?? "none",
    strokeWidth: 2,
  };
}

const symbols = ["circle", "square", "triangle", "diamond"] as const;

export const seriesSymbol = (index: number) => symbols[index % symbols.length];

/** The line of what is expected or neutral: the diagonal, alpha, zero. */
export function referenceStyle(palette: Palette) {
  return { stroke: palette.muted, strokeDasharray: "4 4", strokeWidth: 1 };
}
