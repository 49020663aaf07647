export function svgElement(
  document: Document,
  name: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, String(value));
  element.append(...children);
  return element;
}

/** A bold title, whose lines are 15 pixels apart. */
export function titleElement(document: Document, lines: string[], x: number | string, y: number) {
  const spans = lines.map((line, at) => svgElement(document, "tspan", { x, y: y + 15 * at }, line));
  return svgElement(document, "text", { "font-weight": "bold", "data-mark": "title" }, ...spans);
}

/** Moves all that a plot holds into a group so many pixels lower, to make room for a title. */
export function lowered(plot: SVGSVGElement, pixels: number, document: Document): SVGElement {
  return svgElement(document, "g", { transform: `translate(0,${pixels})` }, ...plot.childNodes);
}
