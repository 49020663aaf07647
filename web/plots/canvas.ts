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
