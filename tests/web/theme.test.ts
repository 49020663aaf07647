import { expect, test } from "vitest";
import { colours } from "../../web/theme/theme.ts";

/** Relative luminance and contrast ratio, as WCAG 2.1 defines them. */
function luminance(hex: string): number {
  const [red, green, blue] = [1, 3, 5]
    .map((start) => Number.parseInt(hex.slice(start, start + 2), 16) / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

function contrast(...pair: string[]): number {
  const [darker, lighter] = pair.map(luminance).sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

// axe measures neither text within an SVG nor the marks of a plot.
test.each([
  ["light", 0],
  ["dark", 1],
])("text and marks stand out in the %s theme", (_, theme) => {
  const between = (one: string, other: string) =>
    contrast(colours[one][theme], colours[other][theme]);
  for (const ground of ["background", "surface", "accent-soft", "warning-soft", "danger-soft"]) {
    for (const text of ["text", "muted", "accent", "warning", "danger"]) {
      expect(between(text, ground), `${text} on ${ground}`).toBeGreaterThanOrEqual(4.5);
    }
  }
  for (const mark of ["border", "series-2", "series-3", "series-4"]) {
    expect(between(mark, "background"), mark).toBeGreaterThanOrEqual(3);
  }
});
