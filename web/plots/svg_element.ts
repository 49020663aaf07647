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

/** Moves all that a plot holds into a group so many pixels lower, to make room for a title. */
export function lowered(plot: SVGSVGElement, pixels: number, document: Document): SVGElement {
  return svgElement(document, "g", { transform: `translate(0,${pixels})` }, ...plot.childNodes);
}
